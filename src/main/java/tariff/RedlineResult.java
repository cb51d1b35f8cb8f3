package tariff;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tariff.app.RunContext;
import tariff.app.job.RedlineJob;
import tariff.review.redline.ProvisionChange;
import tariff.review.redline.ValueImpact;
import tariff.rules.ast.Provision;
import tariff.rules.evaluation.Value;

/**
 * What a filing changes in the rules, and what that does to one auction.
 *
 * @param changes the provisions that differ
 * @param impacts the values that move; empty if no parameters were given
 * @param warnings about the inputs; a caller should show these to its user
 */
public record RedlineResult(
    String title, List<Change> changes, List<Impact> impacts, List<String> warnings) {

  public RedlineResult {
    changes = List.copyOf(changes);
    impacts = List.copyOf(impacts);
    warnings = List.copyOf(warnings);
  }

  /**
   * A provision that differs over a span of delivery years.
   *
   * @param provision its name, such as {@code area price_cap}
   * @param before its text before; empty if it is added
   * @param after its text after; empty if it is repealed
   * @param retroactive whether it reaches a year that had begun when its filing took effect
   */
  public record Change(
      String provision,
      String deliveryYears,
      String docket,
      Optional<String> before,
      Optional<String> after,
      boolean retroactive) {}

  /**
   * A number that moves. Prices and money are rounded to the cent. With offers, these include each
   * area's {@code price}, {@code cleared_mw} and {@code annual_revenue}.
   *
   * @param scope the kind of thing that has the value, such as {@code area} or {@code zone}
   * @param member the name of that area or zone; empty for the region
   * @param before empty if the rules had no such value
   * @param after empty if the rules no longer have it
   */
  public record Impact(
      String scope, String member, String name, Optional<Amount> before, Optional<Amount> after) {}

  static RedlineResult of(RedlineJob.Comparison comparison, RunContext run) {
    return new RedlineResult(
        comparison.title(),
        comparison.changes().stream().map(RedlineResult::changeOf).toList(),
        ValueImpact.between(comparison.before().values(), comparison.after().values()).stream()
            .map(RedlineResult::impactOf)
            .filter(impact -> impact.before.isPresent() || impact.after.isPresent())
            .toList(),
        run.warnings());
  }

  private static Change changeOf(ProvisionChange change) {
    return new Change(
        change.key().toString(),
        change.years().toString(),
        change.filing().docket(),
        Optional.ofNullable(change.before()).map(Provision::text),
        Optional.ofNullable(change.after()).map(Provision::text),
        change.isRetroactive());
  }

  private static Impact impactOf(ValueImpact impact) {
    return new Impact(
        impact.member().scope(),
        impact.member().name(),
        impact.name(),
        published(impact.before()),
        published(impact.after()));
  }

  private static Optional<Amount> published(@Nullable Value value) {
    return value instanceof Value.NumberValue number && number.quantity().unit().isMoney()
        ? Optional.of(Amount.money(number.amount(), number.quantity().unit()))
        : Amount.of(value);
  }
}
