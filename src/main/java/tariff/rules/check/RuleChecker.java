package tariff.rules.check;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.Location;
import tariff.model.DeliveryYear;
import tariff.model.YearSpan;
import tariff.rules.ast.Bound;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.ast.RuleSet;
import tariff.rules.ast.Type;
import tariff.rules.contract.ContractChecker;
import tariff.rules.contract.ContractEntry;
import tariff.rules.contract.EngineContract;
import tariff.rules.selection.FilingFilter;
import tariff.rules.selection.ProvisionSelector;
import tariff.rules.selection.Selection;
import tariff.rules.types.DraftBlame;
import tariff.rules.types.TypeChecker;

/**
 * Checks a rule set as it stood on every filing's effective date, for every delivery year. It
 * checks types and units, looks for years left without a curve, and runs the examples. It needs no
 * parameters file.
 */
public final class RuleChecker {
  private final RuleSet rules;
  private final Diagnostics diagnostics;
  private final Set<Diagnostic> reported = new HashSet<>();
  private final Map<ProvisionKey, TypedProvision> firstTypes = new HashMap<>();

  private final TypeChecker types;

  /**
   * The rules as of the date that is being checked, with their spans of years and those that have
   * an auction.
   */
  private ProvisionSelector selector;

  private List<YearSpan> spans = List.of();
  private List<YearSpan> auctionSpans = List.of();

  private record TypedProvision(Provision provision, Type type) {}

  /** The number of effective dates that were checked and of examples that were run. */
  public record Summary(int dates, int examples) {}

  private RuleChecker(RuleSet rules, ProvisionSelector first, Diagnostics diagnostics) {
    this.rules = rules;
    this.diagnostics = diagnostics;
    selector = first;
    types =
        new TypeChecker(
            year -> selector.provisionIndex(year), rules.provisions(), this::reportTypeError);
  }

  /**
   * Runs all the checks and adds each error to {@code diagnostics}.
   *
   * @param base the filings to include or leave out throughout, and the last date to check
   */
  public static Summary run(RuleSet rules, FilingFilter base, Diagnostics diagnostics) {
    RuleChecker checker = new RuleChecker(rules, new ProvisionSelector(rules, base), diagnostics);
    Set<FilingFilter> filters = CheckedDates.all(rules, base);
    filters.forEach(filter -> checker.check(new ProvisionSelector(rules, filter)));
    return new Summary(filters.size(), ExampleRunner.run(rules, base, diagnostics));
  }

  /**
   * Checks the years that differ from those of the date before, and all later ones, which may look
   * back at them.
   */
  private void check(ProvisionSelector next) {
    List<YearSpan> nextSpans = next.spans();
    List<YearSpan> nextAuctions =
        nextSpans.stream()
            .filter(span -> EngineContract.hasAuction(next.provisionIndex(span.first())))
            .toList();
    boolean isAllNew = spans.isEmpty() || auctionSpans.isEmpty() != nextAuctions.isEmpty();
    DeliveryYear firstChanged =
        Stream.concat(spans.stream(), nextSpans.stream())
            .map(YearSpan::first)
            .sorted()
            .filter(
                year ->
                    isAllNew
                        || !selector
                            .provisionIndex(year)
                            .hasSameProvisions(next.provisionIndex(year)))
            .findFirst()
            .orElse(null);
    selector = next;
    spans = nextSpans;
    auctionSpans = nextAuctions;
    if (firstChanged == null) {
      return;
    }
    types.forgetFrom(firstChanged);
    for (YearSpan span : spans) {
      // The rules are the same throughout a span, so two years are enough: the first, in which
      // 'prior' refers to the previous span's rules, and the second, in which it refers to these.
      DeliveryYear from = span.contains(firstChanged) ? firstChanged : span.first();
      for (DeliveryYear year : List.of(from, from.plus(1))) {
        if (span.contains(year) && year.compareTo(firstChanged) >= 0) {
          ProvisionIndex provisionIndex = selector.provisionIndex(year);
          types.check(provisionIndex);
          checkUnitsUnchanged(provisionIndex);
          checkContract(year);
        }
      }
    }
    if (rules.isComplete()) {
      reportGaps();
    }
  }

  private void reportTypeError(Diagnostic diagnostic, DeliveryYear year, boolean isMissing) {
    // Missing definitions are to be expected after a syntax error, and in a year that
    // has no auction, so they are not reported there.
    boolean missingIsExpected =
        !rules.isComplete()
            || (!auctionSpans.isEmpty()
                && !EngineContract.hasAuction(selector.provisionIndex(year)));
    if (isMissing && !missingIsExpected) {
      report(diagnostic, describeContext(year));
    } else if (!isMissing && reported.add(diagnostic)) {
      // The dates are checked in order, so an error first appears with the filing that causes it.
      diagnostics.add(DraftBlame.apply(diagnostic, selector.provisionIndex(year), filing -> true));
    }
  }

  /**
   * Reports a value whose unit differs from the one it had when first seen. This points at the
   * filing that changed the unit, whereas the resulting type errors would point at older rules.
   * Also checks the units of each value's expected range.
   */
  private void checkUnitsUnchanged(ProvisionIndex provisionIndex) {
    for (String scope : provisionIndex.geography().scopes().keySet()) {
      for (Provision provision : provisionIndex.values(scope)) {
        if (provision.filing().isBuiltIn()) {
          continue;
        }
        Type type = types.typeOf(provisionIndex, provision);
        TypedProvision first =
            type instanceof Type.NumberType
                ? firstTypes.putIfAbsent(provision.key(), new TypedProvision(provision, type))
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

  private void checkContract(DeliveryYear year) {
    ProvisionIndex provisionIndex = selector.provisionIndex(year);
    if (rules.isComplete() && EngineContract.hasAuction(provisionIndex)) {
      ContractChecker.checkAllowedValues(provisionIndex).forEach(error -> report(error, ""));
      IgnoredValues.find(selector, year, Set.of(ContractEntry.Feature.values()))
          .forEach(error -> report(error, ""));
    }
  }

  private void checkExpectedRange(ProvisionIndex provisionIndex, ProvisionKey value, Type type) {
    Diagnostics errors = new Diagnostics();
    for (Bound bound : provisionIndex.expectedRange(value.scope(), value.name())) {
      errors.tryRead(bound.location(), () -> bound.limit().amountIn(type.unit()));
    }
    errors.toList().forEach(error -> report(error, ""));
  }

  /** Reports delivery years that have no curve although earlier and later years have one. */
  private void reportGaps() {
    for (int i = 1; i < auctionSpans.size(); i++) {
      DeliveryYear lastCovered = requireNonNull(auctionSpans.get(i - 1).last());
      DeliveryYear resumed = auctionSpans.get(i).first();
      if (!lastCovered.plus(1).equals(resumed)) {
        YearSpan gap = new YearSpan(lastCovered.plus(1), resumed.plus(-1));
        report(
            new Diagnostic(
                    findCurveRepeal(selector.select(gap.first()))
                        .orElse(curveLocation(selector.provisionIndex(resumed))),
                    "No rule gives a curve for "
                        + gap
                        + ". Widen the years on one side of the gap.")
                .withNote(
                    curveLocation(selector.provisionIndex(lastCovered)),
                    "This one ends with " + lastCovered + "."),
            describeContext(gap.first()));
      }
    }
  }

  private static Optional<Location> findCurveRepeal(Selection selection) {
    return selection.inForce().stream()
        .filter(
            each -> each.key().equals(ProvisionKey.value(ProvisionKey.AREA, EngineContract.CURVE)))
        .map(Provision::location)
        .findFirst();
  }

  private static Location curveLocation(ProvisionIndex provisionIndex) {
    return provisionIndex.resolve(ProvisionKey.AREA, EngineContract.CURVE).orElseThrow().location();
  }

  /** Returns a suffix for a message that names the year and filter in which an error was found. */
  private String describeContext(DeliveryYear year) {
    String filter = selector.filter().describe();
    return " (First met in " + year + (filter.isEmpty() ? "" : ", " + filter) + ".)";
  }

  /** Adds an error unless it has already been reported for another year or date. */
  private void report(Diagnostic diagnostic, String context) {
    if (reported.add(diagnostic)) {
      diagnostics.add(
          new Diagnostic(
              diagnostic.location(), diagnostic.message() + context, diagnostic.notes()));
    }
  }
}
