package tariff.review.audit;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tariff.rules.ast.Provision;

/**
 * Compares a provision's delivery years with those of its passages. A text may be later than the
 * filing, so the years from which a later filing takes over are left out.
 */
final class YearComparison {
  private final AuditContext context;
  private final Provision provision;

  YearComparison(AuditContext context, Provision provision) {
    this.context = context;
    this.provision = provision;
  }

  /** Returns whether a passage's years include some in which the provision is still in force. */
  boolean governs(StatedYears years) {
    int end =
        later()
            .mapToInt(each -> each.years().first().startYear() - 1)
            .filter(year -> year >= first())
            .min()
            .orElse(StatedYears.NO_END);
    return years.overlaps(first(), Math.min(end, provision.years().lastStartYear()));
  }

  /**
   * Describes how the provision's years depart from those of the passages that govern it.
   *
   * @param all the passages that state the value, for any years; at least one governs
   * @param section the cited section
   */
  List<String> differences(List<Passage> all, List<Prose.Range> section) {
    List<StatedYears> spans = all.stream().map(Passage::years).filter(this::governs).toList();
    StatedYears stated =
        new StatedYears(
            spans.stream().mapToInt(StatedYears::first).min().orElseThrow(),
            spans.stream().mapToInt(StatedYears::last).max().orElseThrow());
    int last = provision.years().lastStartYear();
    boolean startsEarly = first() < stated.first();
    // A filing that changes one row of a table restates the others, which began earlier.
    boolean isRestated = all.stream().allMatch(each -> each.row() != null);
    boolean startsLate =
        !isRestated
            && stated.first() != StatedYears.NO_START
            && first() > stated.first()
            && own().noneMatch(each -> Formulas.governs(each, first() - 1));
    boolean endsLate =
        last > stated.last()
            && (last != StatedYears.NO_END
                || later().noneMatch(each -> each.years().last() == null));
    boolean isUnfollowed =
        last != StatedYears.NO_END
            && Stream.concat(own(), later()).noneMatch(each -> Formulas.governs(each, last + 1));
    boolean endsEarly =
        isUnfollowed
            && last < stated.last()
            && !stated.equals(StatedYears.ANY)
            && !context.outline().firstYearsIn(section).contains(last + 1);
    if (startsEarly || startsLate || endsLate || endsEarly) {
      return List.of(
          "The passage is for %s, and the provision for %s.".formatted(stated, provision.years()));
    }
    int lastRun = spans.stream().mapToInt(StatedYears::first).max().orElseThrow();
    OptionalInt gap =
        IntStream.range(first(), lastRun)
            .filter(year -> spans.stream().noneMatch(span -> span.contains(year)))
            .findFirst();
    if (gap.isPresent()) {
      return List.of("The text does not state it for " + StatedYears.name(gap.getAsInt()) + ".");
    }
    if (isUnfollowed
        && all.stream().anyMatch(each -> each.agrees() && each.years().first() == last + 1)) {
      return List.of(
          "The text states the same from %s, when the provision has ended."
              .formatted(StatedYears.name(last + 1)));
    }
    return List.of();
  }

  private int first() {
    return provision.years().first().startYear();
  }

  /** Returns the provisions for the same value in the same file. */
  private Stream<Provision> own() {
    return context.ranked().stream()
        .filter(
            each -> each.key().equals(provision.key()) && each.filing().equals(provision.filing()));
  }

  /** Returns the provisions for the same value in files that outrank this one. */
  private Stream<Provision> later() {
    return context.ranked().stream()
        .dropWhile(each -> !each.equals(provision))
        .filter(
            each ->
                each.key().equals(provision.key()) && !each.filing().equals(provision.filing()));
  }
}
