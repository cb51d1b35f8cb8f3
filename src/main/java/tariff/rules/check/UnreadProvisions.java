package tariff.rules.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tariff.diagnostic.Diagnostic;
import tariff.model.DeliveryYear;
import tariff.rules.ast.Body;
import tariff.rules.ast.Dependencies;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.ast.RuleSet;
import tariff.rules.contract.ContractEntry;
import tariff.rules.contract.EngineContract;
import tariff.rules.selection.ProvisionSelector;
import tariff.util.NameMatcher;

/**
 * Finds the formulas that nothing reads in a delivery year, such as a cap that no curve uses or a
 * misspelt name. A formula is read if the engine asks for it, a {@code show} provision shows it, a
 * later year looks back at it, or a formula that is read names it.
 */
public final class UnreadProvisions {
  /** The results by the identity of a year's provisions, for as long as a selector holds those. */
  private static final Map<ProvisionIndex, List<Provision>> UNREAD =
      Collections.synchronizedMap(new WeakHashMap<>());

  private UnreadProvisions() {}

  /**
   * Returns a warning for each unread formula of the drafts, and of the newest filing in force. An
   * older filing is left out, since a later one may have rightly stopped using its formulas.
   */
  public static List<Diagnostic> ofNewestFilings(ProvisionSelector selector, DeliveryYear year) {
    ProvisionIndex index = selector.provisionIndex(year);
    Optional<Filing> newest =
        index.provisions().stream().map(Provision::filing).max(Filing.BY_RANK);
    Predicate<Provision> isOfDraft =
        provision -> selector.filter().with().contains(provision.filing().docket());
    List<Provision> unread = in(selector, year);
    List<Diagnostic> warnings = new ArrayList<>();
    unread.stream()
        .filter(isOfDraft.or(provision -> newest.equals(Optional.of(provision.filing()))))
        .filter(provision -> !provision.filing().isPractice())
        .forEach(provision -> warnings.add(describe(provision, index, year.toString())));
    warnings.addAll(
        UnreadPractice.find(
            unread.stream().filter(isOfDraft).toList(),
            selector.ruleSet(),
            selector.filter(),
            filter -> new ProvisionSelector(selector.ruleSet(), filter)));
    return warnings;
  }

  /** Returns the formulas and inputs in force that nothing reads. */
  static List<Provision> in(ProvisionSelector selector, DeliveryYear year) {
    return UNREAD.computeIfAbsent(
        selector.provisionIndex(year), index -> find(index, selector.ruleSet()));
  }

  private static List<Provision> find(ProvisionIndex index, RuleSet rules) {
    Set<Provision> read = Dependencies.reachableFrom(rootsOf(index, rules), index);
    return index.provisions().stream()
        .filter(each -> isFormulaOrInput(each) && !read.contains(each))
        .toList();
  }

  static boolean isFormulaOrInput(Provision provision) {
    return provision.body() instanceof Body.Definition || provision.body() instanceof Body.Input;
  }

  private static List<Provision> rootsOf(ProvisionIndex index, RuleSet rules) {
    List<Dependencies.Use> uses = new ArrayList<>();
    BiConsumer<String, String> read =
        (scope, name) -> uses.add(new Dependencies.Use(scope, name, null));
    EngineContract.ENTRIES.forEach(entry -> read.accept(entry.scope(), entry.name()));
    for (Provision provision : index.provisions()) {
      ProvisionKey key = provision.key();
      if (provision.body() instanceof Body.Limit) {
        read.accept(ProvisionKey.AREA, key.name());
        read.accept(ProvisionKey.AREA, EngineContract.COMMITTED_PREFIX + key.name());
      } else if (provision.body() instanceof Body.Show
          // Load is charged in whichever scope has peak loads.
          || key.name().equals(EngineContract.PEAK_LOAD)
          || isCarriedOver(key, index)) {
        read.accept(key.scope(), key.name());
      }
    }
    for (Provision provision : rules.provisions()) {
      for (Dependencies.Use use : Dependencies.usesOf(provision, index.geography())) {
        if (looksBackAt(index.year(), use, provision)) {
          uses.add(use);
        }
      }
    }
    return uses.stream().flatMap(use -> Dependencies.resolve(use, index).stream()).toList();
  }

  /** A value named {@code next_x} does something only if the next auction has an input x. */
  private static boolean isCarriedOver(ProvisionKey key, ProvisionIndex index) {
    return key.scope().equals(ProvisionKey.AREA)
        && key.name().startsWith(EngineContract.NEXT_PREFIX)
        && index
            .provision(
                ProvisionKey.value(
                    ProvisionKey.AREA, key.name().substring(EngineContract.NEXT_PREFIX.length())))
            .isPresent();
  }

  private static boolean looksBackAt(DeliveryYear year, Dependencies.Use use, Provision reader) {
    Expr.EarlierYearReference reference = use.earlierYear();
    if (reference == null) {
      return false;
    }
    return reference.year() == null
        ? reader.years().contains(year.plus(1))
        : reference.year().equals(year);
  }

  /** Returns the warning, with the name or scope that was probably meant. */
  static Diagnostic describe(Provision unread, ProvisionIndex index, String years) {
    ProvisionKey key = unread.key();
    List<String> otherNames =
        Stream.concat(
                index.provisions().stream()
                    .filter(each -> each.key().kind() == ProvisionKey.Kind.VALUE)
                    .filter(each -> !each.filing().equals(unread.filing()))
                    .map(each -> each.key().name()),
                EngineContract.ENTRIES.stream().map(ContractEntry::name))
            .distinct()
            .toList();
    String advice;
    if (key.name().startsWith("point ")) {
      advice = " No curve passes through it. Add it to one, or delete it.";
    } else {
      advice =
          index.provisions().stream()
              .map(Provision::key)
              .filter(other -> other.kind() == key.kind() && other.name().equals(key.name()))
              .filter(other -> !other.equals(key))
              .findFirst()
              .map(other -> " Did you mean '" + other + "'?")
              .orElseGet(() -> suggestOtherName(key.name(), otherNames));
    }
    return new Diagnostic(
        unread.location(),
        "Nothing reads '%s' in %s, so it has no effect.%s".formatted(key, years, advice));
  }

  private static String suggestOtherName(String name, List<String> names) {
    String suggestion = names.contains(name) ? "" : NameMatcher.suggestion(name, names);
    return suggestion.isEmpty() ? " Use it in a formula, or delete it." : suggestion;
  }
}
