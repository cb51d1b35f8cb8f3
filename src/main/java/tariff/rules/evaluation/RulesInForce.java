package tariff.rules.evaluation;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.InvalidValueException;
import tariff.diagnostic.Location;
import tariff.model.DeliveryYear;
import tariff.rules.ast.Body;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.ast.RuleSet;
import tariff.rules.ast.Type;
import tariff.rules.contract.EngineContract;
import tariff.rules.selection.ProvisionSelector;
import tariff.rules.selection.SelectionStatus;
import tariff.rules.types.DraftBlame;
import tariff.rules.types.TypeChecker;
import tariff.util.NameMatcher;
import tariff.util.Texts;

/**
 * The provisions in force for one delivery year, type-checked and ready to evaluate. It also holds
 * the user's choice for each reading, which is a place where the tariff's text has more than one
 * interpretation.
 */
public final class RulesInForce {
  private final ProvisionSelector selector;
  private final DeliveryYear year;
  private final Map<String, String> readings;
  private final TypeChecker types;

  private RulesInForce(
      ProvisionSelector selector,
      DeliveryYear year,
      Map<String, String> readings,
      TypeChecker types) {
    this.selector = selector;
    this.year = year;
    this.readings = readings;
    this.types = types;
  }

  /**
   * Selects the provisions in force for a year, and type-checks them.
   *
   * @param askedAt where the user gave the year, for use in an error
   * @param readings the user's choices, by the name of the reading
   * @throws InvalidInputException if no rule gives a demand curve for the year, the rules have
   *     errors, or a reading or its choice is unknown
   */
  public static RulesInForce select(
      ProvisionSelector selector,
      DeliveryYear year,
      Location askedAt,
      Map<String, Body.NameReference> readings) {
    Diagnostics diagnostics = new Diagnostics();
    Map<String, String> choices = validateReadings(selector.ruleSet(), readings, diagnostics);
    TypeChecker types =
        new TypeChecker(
            selector::provisionIndex,
            selector.ruleSet().provisions(),
            (diagnostic, faultyYear, isMissing) ->
                diagnostics.add(
                    isMissing
                        ? diagnostic
                        : DraftBlame.apply(
                            diagnostic,
                            selector.provisionIndex(faultyYear),
                            filing -> selector.filter().with().contains(filing.docket()))));
    if (!EngineContract.hasAuction(selector.provisionIndex(year))) {
      throw new InvalidInputException(askedAt, noCurveMessage(selector, year));
    }
    types.check(selector.provisionIndex(year));
    diagnostics.throwIfAny();
    return new RulesInForce(selector, year, choices, types);
  }

  /** Explains why the year has no curve: its filings were excluded, or none covers the year. */
  private static String noCurveMessage(ProvisionSelector selector, DeliveryYear year) {
    ProvisionKey curve = ProvisionKey.value(ProvisionKey.AREA, EngineContract.CURVE);
    String asked = selector.filter().describe();
    String what =
        "No rule in force gives a curve for " + year + (asked.isEmpty() ? "" : " " + asked);
    Map<Provision, SelectionStatus> statuses = selector.select(year).statuses();
    String exclusions =
        statuses.keySet().stream()
            .filter(provision -> provision.key().equals(curve))
            .map(
                provision ->
                    provision.filing().docket()
                        + (provision.body() instanceof Body.Repeal
                            ? " repeals it"
                            : " is " + requireNonNull(statuses.get(provision)).describe()))
            .collect(joining(", "));
    if (!exclusions.isEmpty()) {
      return what
          + ": "
          + exclusions
          + ". Change the as-of date, or the filings that are counted or left out.";
    }
    List<String> covered =
        selector.ruleSet().provisions().stream()
            .filter(provision -> provision.key().equals(curve))
            .map(provision -> provision.years().toString())
            .distinct()
            .toList();
    return "%s. The rule files have one for: %s. Choose such a year, or add a rule file."
        .formatted(what, covered.isEmpty() ? "no year" : String.join("; ", covered));
  }

  private static Map<String, String> validateReadings(
      RuleSet rules, Map<String, Body.NameReference> asked, Diagnostics diagnostics) {
    Map<String, Set<String>> declared = new TreeMap<>();
    for (Provision provision : rules.provisions()) {
      if (provision.body() instanceof Body.Reading reading) {
        declared
            .computeIfAbsent(provision.key().name(), name -> new TreeSet<>())
            .addAll(reading.choices().keySet());
      }
    }
    Map<String, String> chosen = new HashMap<>();
    asked.forEach(
        (name, choice) -> {
          Set<String> choices = declared.get(name);
          if (choices == null) {
            diagnostics.add(
                choice.location(),
                "There is no reading %s.%s"
                    .formatted(
                        Texts.quote(name),
                        NameMatcher.suggestionOrChoices(name, declared.keySet())));
          } else if (!choices.contains(choice.name())) {
            diagnostics.add(
                choice.location(),
                "The reading %s has no choice %s. Choose from: %s."
                    .formatted(name, Texts.quote(choice.name()), String.join(", ", choices)));
          }
          chosen.put(name, choice.name());
        });
    return chosen;
  }

  public ProvisionSelector selector() {
    return selector;
  }

  public DeliveryYear year() {
    return year;
  }

  public ProvisionIndex provisionIndex() {
    return selector.provisionIndex(year);
  }

  public Geography geography() {
    return provisionIndex().geography();
  }

  /** Finds the provision of a value that is visible from a scope, ignoring case and spacing. */
  public Optional<Provision> findValue(String scope, String name) {
    return provisionIndex().visibleValues(scope).stream()
        .filter(provision -> NameMatcher.matches(provision.key().name(), name))
        .findFirst();
  }

  /**
   * Returns the provision that {@link #findValue} finds.
   *
   * @throws InvalidValueException if there is none
   */
  public Provision requireValue(String scope, String name) {
    List<String> names =
        provisionIndex().visibleValues(scope).stream()
            .map(each -> each.key().name())
            .distinct()
            .sorted()
            .toList();
    return findValue(scope, name)
        .orElseThrow(
            () ->
                new InvalidValueException(
                    "The rules for %s give no %s a value %s.%s"
                        .formatted(
                            year,
                            scope,
                            Texts.quote(name),
                            NameMatcher.suggestionOrChoices(name, names))));
  }

  public Type typeOf(Provision provision) {
    return typeOf(year, provision);
  }

  Type typeOf(DeliveryYear when, Provision provision) {
    return types.typeOf(selector.provisionIndex(when), provision);
  }

  /** Returns the user's choice for a reading, or else the reading's default. */
  String choice(String name, Body.Reading reading) {
    return readings.getOrDefault(name, reading.defaultChoice());
  }

  /** Returns a value's path in a parameters file, such as {@code areas.MAAC.net_eas}. */
  public String parameterPath(ValueKey valueKey) {
    Member member = valueKey.member();
    String section = geography().scope(member.scope()).section();
    return section + (member.name().isEmpty() ? "" : "." + member.name()) + "." + valueKey.name();
  }
}
