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
import tariff.rules.ast.RuleSet;
import tariff.rules.ast.Rulebook;
import tariff.rules.ast.Subject;
import tariff.rules.ast.Type;
import tariff.rules.contract.Outputs;
import tariff.rules.selection.Query;
import tariff.rules.selection.Selection;
import tariff.rules.selection.Selector;
import tariff.rules.types.TypeChecker;

/** Checks a rule set as it stood at every effective date, for every delivery year. */
public final class RuleCheck {
  private final RuleSet rules;
  private final Diagnostics diagnostics;
  private final Set<Diagnostic> reported = new HashSet<>();
  private final Map<Subject, Typed> firstTypes = new HashMap<>();

  private record Typed(Provision provision, Type type) {}

  /** How much was checked. */
  public record Extent(int dates, int examples) {}

  private RuleCheck(RuleSet rules, Diagnostics diagnostics) {
    this.rules = rules;
    this.diagnostics = diagnostics;
  }

  /**
   * Adds every fault to the problems.
   *
   * @param base the filings to take in or leave out throughout, and the last date to check
   */
  public static Extent run(RuleSet rules, Query base, Diagnostics diagnostics) {
    RuleCheck check = new RuleCheck(rules, diagnostics);
    Set<Query> queries = queries(rules, base);
    queries.forEach(query -> check.check(new Selector(rules, query)));
    return new Extent(queries.size(), Examples.run(rules, base, diagnostics));
  }

  private static Set<Query> queries(RuleSet rules, Query base) {
    Set<Query> queries = new LinkedHashSet<>();
    LocalDate until = Objects.requireNonNullElse(base.asOf(), LocalDate.MAX);
    for (Filing filing : rules.filings()) {
      if (!filing.practice()
          && !filing.rank().isAfter(until)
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
  static Query when(Filing filing, RuleSet rules, Query base) {
    LocalDate date = filing.effective();
    if (filing.practice()) {
      date =
          rules.filings().stream()
              .filter(each -> each.status() == Filing.Status.ACCEPTED)
              .map(Filing::effective)
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null);
    }
    Set<String> with = new TreeSet<>(base.with());
    with.removeIf(docket -> rules.file(docket).filing().rank().isAfter(filing.rank()));
    if (filing.status() != Filing.Status.ACCEPTED && !with.contains(filing.docket())) {
      // A proposal that was not asked for is no rival to a draft that was.
      with.clear();
    }
    Query query = new Query(date, with, base.without());
    return filing.status() == Filing.Status.ACCEPTED ? query : query.including(filing.docket());
  }

  private void check(Selector selector) {
    List<YearSpan> stretches =
        YearSpan.partition(rules.provisions().stream().map(Provision::years).toList());
    List<YearSpan> covered =
        stretches.stream().filter(span -> Outputs.covers(selector.book(span.first()))).toList();
    TypeChecker types =
        new TypeChecker(
            selector::book,
            rules.provisions(),
            (diagnostic, year, absence) -> {
              // In a year with no auction, or behind a syntax error, much is absent as a matter of
              // course.
              boolean excused =
                  !rules.whole() || (!covered.isEmpty() && !Outputs.covers(selector.book(year)));
              if (!absence || !excused) {
                report(diagnostic, absence ? context(year, selector) : "");
              }
            });
    for (YearSpan span : stretches) {
      // A stretch's second year is the first whose prior year has the same rules.
      for (DeliveryYear year : List.of(span.first(), span.first().plus(1))) {
        if (span.contains(year)) {
          Rulebook book = selector.book(year);
          types.check(book);
          requireSteadyUnits(book, types);
        }
      }
    }
    if (rules.whole()) {
      findGaps(covered, selector);
    }
  }

  /** Points at the filing that slipped, where a mismatch further on would point at older rules. */
  private void requireSteadyUnits(Rulebook book, TypeChecker types) {
    for (String scope : book.geography().scopes().keySet()) {
      for (Provision provision : book.values(scope)) {
        Type type = types.typeOf(book, provision);
        Typed first =
            type instanceof Type.Amount
                ? firstTypes.putIfAbsent(provision.subject(), new Typed(provision, type))
                : null;
        if (type instanceof Type.Amount) {
          checkExpectedRange(book, provision.subject(), first == null ? type : first.type);
        }
        if (first != null && !first.type.equals(type) && !first.provision.equals(provision)) {
          String message =
              "This makes '%s' %s, but %s has it as %s. Correct the unit, or use a new name."
                  .formatted(
                      provision.subject().name(),
                      type,
                      first.provision.filing().docket(),
                      first.type);
          report(
              new Diagnostic(provision.at(), message)
                  .withNote(first.provision.at(), "That is here."),
              "");
        }
      }
    }
  }

  private void checkExpectedRange(Rulebook book, Subject value, Type type) {
    Diagnostics faults = new Diagnostics();
    for (Bound bound : book.expectedRange(value.scope(), value.name())) {
      faults.tryRead(bound.at(), () -> bound.limit().amountIn(type.unit()));
    }
    faults.toList().forEach(fault -> report(fault, ""));
  }

  private void findGaps(List<YearSpan> covered, Selector selector) {
    for (int i = 1; i < covered.size(); i++) {
      DeliveryYear lastCovered = requireNonNull(covered.get(i - 1).last());
      DeliveryYear resumed = covered.get(i).first();
      if (!lastCovered.plus(1).equals(resumed)) {
        YearSpan gap = new YearSpan(lastCovered.plus(1), resumed.plus(-1));
        report(
            new Diagnostic(
                    repealOfCurve(selector.select(gap.first()))
                        .orElse(curveOf(selector.book(resumed))),
                    "No rule gives a curve for "
                        + gap
                        + ". Widen the years on one side of the gap.")
                .withNote(
                    curveOf(selector.book(lastCovered)), "This one ends with " + lastCovered + "."),
            context(gap.first(), selector));
      }
    }
  }

  private static Optional<Location> repealOfCurve(Selection selection) {
    return selection.inForce().stream()
        .filter(each -> each.subject().equals(Subject.value(Subject.AREA, Outputs.CURVE)))
        .map(Provision::at)
        .findFirst();
  }

  private static Location curveOf(Rulebook book) {
    return book.resolve(Subject.AREA, Outputs.CURVE).orElseThrow().at();
  }

  private static String context(DeliveryYear year, Selector selector) {
    String asked = selector.query().words();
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
