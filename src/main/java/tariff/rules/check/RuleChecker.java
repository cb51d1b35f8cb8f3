package tariff.rules.check;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.Location;
import tariff.model.DeliveryYear;
import tariff.model.YearSpan;
import tariff.rules.ast.Bound;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.ast.RuleSet;
import tariff.rules.ast.Type;
import tariff.rules.contract.EngineContract;
import tariff.rules.selection.FilingFilter;
import tariff.rules.selection.ProvisionSelector;
import tariff.rules.selection.Selection;
import tariff.rules.types.TypeChecker;

/** Checks a rule set as it stood at every effective date, for every delivery year. */
public final class RuleChecker {
  private final RuleSet rules;
  private final Diagnostics diagnostics;
  private final Set<Diagnostic> reported = new HashSet<>();
  private final Map<ProvisionKey, Typed> firstTypes = new HashMap<>();

  private record Typed(Provision provision, Type type) {}

  /** How much was checked. */
  public record Summary(int dates, int examples) {}

  private RuleChecker(RuleSet rules, Diagnostics diagnostics) {
    this.rules = rules;
    this.diagnostics = diagnostics;
  }

  /**
   * Adds every fault to the problems.
   *
   * @param base the filings to take in or leave out throughout, and the last date to check
   */
  public static Summary run(RuleSet rules, FilingFilter base, Diagnostics diagnostics) {
    RuleChecker check = new RuleChecker(rules, diagnostics);
    Set<FilingFilter> queries = queries(rules, base);
    queries.forEach(filter -> check.check(new ProvisionSelector(rules, filter)));
    return new Summary(queries.size(), ExampleRunner.run(rules, base, diagnostics));
  }

  private static Set<FilingFilter> queries(RuleSet rules, FilingFilter base) {
    Set<FilingFilter> queries = new LinkedHashSet<>();
    LocalDate until = Objects.requireNonNullElse(base.asOf(), LocalDate.MAX);
    for (Filing filing : rules.filings()) {
      if (!filing.isPractice()
          && !filing.rankingDate().isAfter(until)
          && !base.without().contains(filing.docket())) {
        queries.add(when(filing, rules, base));
      }
    }
    if (queries.isEmpty() || !base.with().isEmpty()) {
      queries.add(base);
    }
    return queries;
  }

  /** The filings that counted on the day that this one took effect, or would have. */
  static FilingFilter when(Filing filing, RuleSet rules, FilingFilter base) {
    LocalDate date = filing.effective();
    if (filing.isPractice()) {
      date =
          rules.filings().stream()
              .filter(each -> each.status() == Filing.Status.ACCEPTED)
              .map(Filing::effective)
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null);
    }
    Set<String> with = new TreeSet<>(base.with());
    with.removeIf(
        docket -> rules.file(docket).filing().rankingDate().isAfter(filing.rankingDate()));
    if (filing.status() != Filing.Status.ACCEPTED && !with.contains(filing.docket())) {
      // A proposal that was not asked for is no rival to a draft that was.
      with.clear();
    }
    FilingFilter filter = new FilingFilter(date, with, base.without());
    return filing.status() == Filing.Status.ACCEPTED ? filter : filter.including(filing.docket());
  }

  private void check(ProvisionSelector selector) {
    List<YearSpan> stretches =
        YearSpan.partition(rules.provisions().stream().map(Provision::years).toList());
    List<YearSpan> covered =
        stretches.stream()
            .filter(span -> EngineContract.hasAuction(selector.provisionIndex(span.first())))
            .toList();
    TypeChecker types =
        new TypeChecker(
            selector::provisionIndex,
            rules.provisions(),
            (diagnostic, year, absence) -> {
              // In a year with no auction, or behind a syntax error, much is absent as a matter of
              // course.
              boolean excused =
                  !rules.isComplete()
                      || (!covered.isEmpty()
                          && !EngineContract.hasAuction(selector.provisionIndex(year)));
              if (!absence || !excused) {
                report(diagnostic, absence ? context(year, selector) : "");
              }
            });
    for (YearSpan span : stretches) {
      // A stretch's second year is the first whose prior year has the same rules.
      for (DeliveryYear year : List.of(span.first(), span.first().plus(1))) {
        if (span.contains(year)) {
          ProvisionIndex provisionIndex = selector.provisionIndex(year);
          types.check(provisionIndex);
          requireSteadyUnits(provisionIndex, types);
        }
      }
    }
    if (rules.isComplete()) {
      findGaps(covered, selector);
    }
  }

  /** Points at the filing that slipped, where a mismatch further on would point at older rules. */
  private void requireSteadyUnits(ProvisionIndex provisionIndex, TypeChecker types) {
    for (String scope : provisionIndex.geography().scopes().keySet()) {
      for (Provision provision : provisionIndex.values(scope)) {
        Type type = types.typeOf(provisionIndex, provision);
        Typed first =
            type instanceof Type.NumberType
                ? firstTypes.putIfAbsent(provision.key(), new Typed(provision, type))
                : null;
        if (type instanceof Type.NumberType) {
          checkExpectedRange(provisionIndex, provision.key(), first == null ? type : first.type);
        }
        if (first != null && !first.type.equals(type) && !first.provision.equals(provision)) {
          String message =
              "This makes '%s' %s, but %s has it as %s. Correct the unit, or use a new name."
                  .formatted(
                      provision.key().name(), type, first.provision.filing().docket(), first.type);
          report(
              new Diagnostic(provision.location(), message)
                  .withNote(first.provision.location(), "That is here."),
              "");
        }
      }
    }
  }

  private void checkExpectedRange(ProvisionIndex provisionIndex, ProvisionKey value, Type type) {
    Diagnostics faults = new Diagnostics();
    for (Bound bound : provisionIndex.expectedRange(value.scope(), value.name())) {
      faults.tryRead(bound.location(), () -> bound.limit().amountIn(type.unit()));
    }
    faults.toList().forEach(fault -> report(fault, ""));
  }

  private void findGaps(List<YearSpan> covered, ProvisionSelector selector) {
    for (int i = 1; i < covered.size(); i++) {
      DeliveryYear lastCovered = requireNonNull(covered.get(i - 1).last());
      DeliveryYear resumed = covered.get(i).first();
      if (!lastCovered.plus(1).equals(resumed)) {
        YearSpan gap = new YearSpan(lastCovered.plus(1), resumed.plus(-1));
        report(
            new Diagnostic(
                    repealOfCurve(selector.select(gap.first()))
                        .orElse(curveOf(selector.provisionIndex(resumed))),
                    "No rule gives a curve for "
                        + gap
                        + ". Widen the years on one side of the gap.")
                .withNote(
                    curveOf(selector.provisionIndex(lastCovered)),
                    "This one ends with " + lastCovered + "."),
            context(gap.first(), selector));
      }
    }
  }

  private static Optional<Location> repealOfCurve(Selection selection) {
    return selection.inForce().stream()
        .filter(
            each -> each.key().equals(ProvisionKey.value(ProvisionKey.AREA, EngineContract.CURVE)))
        .map(Provision::location)
        .findFirst();
  }

  private static Location curveOf(ProvisionIndex provisionIndex) {
    return provisionIndex.resolve(ProvisionKey.AREA, EngineContract.CURVE).orElseThrow().location();
  }

  private static String context(DeliveryYear year, ProvisionSelector selector) {
    String asked = selector.filter().describe();
    return " (First met in " + year + (asked.isEmpty() ? "" : ", " + asked) + ".)";
  }

  private void report(Diagnostic diagnostic, String context) {
    if (reported.add(diagnostic)) {
      diagnostics.add(
          new Diagnostic(
              diagnostic.location(), diagnostic.message() + context, diagnostic.notes()));
    }
  }
}
