package tariff.auction;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import tariff.diagnostic.InvalidValueException;
import tariff.model.DeliveryYear;
import tariff.rules.ast.Member;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.Evaluator;
import tariff.util.NameMatcher;
import tariff.util.Texts;

/** Which auctions a delivery year has, and in what order. */
public final class AuctionSequence {
  public static final String BASE = "base";

  private final List<String> scheduled;
  private final List<String> conditional;
  private final DeliveryYear year;

  public AuctionSequence(Evaluator evaluator) {
    scheduled =
        Stream.concat(
                Stream.of(BASE), listed(evaluator, EngineContract.SCHEDULED_AUCTIONS).stream())
            .toList();
    conditional = listed(evaluator, EngineContract.CONDITIONAL_AUCTIONS);
    year = evaluator.rules().year();
  }

  private static List<String> listed(Evaluator evaluator, String name) {
    Member region = evaluator.rules().geography().region();
    return evaluator.defines(region, name)
        ? Arrays.stream(evaluator.require(region, name).value().toString().split(",", -1))
            .map(NameMatcher::normalize)
            .filter(each -> !each.isEmpty())
            .toList()
        : List.of();
  }

  /** Throws {@link InvalidValueException} unless the year has this auction. */
  public void requireExists(String auction) {
    List<String> held = Stream.concat(scheduled.stream(), conditional.stream()).toList();
    if (!held.contains(auction)) {
      throw new InvalidValueException(
          "The rules for %s have no auction %s.%s"
              .formatted(
                  year, Texts.quote(auction), NameMatcher.suggestionOrChoices(auction, held)));
    }
  }

  /**
   * Throws {@link InvalidValueException} unless an auction can come next after this scheduled one.
   */
  public void requireNext(String auction, String latestScheduled) {
    int position = scheduled.indexOf(auction);
    if (position > 0 && !scheduled.get(position - 1).equals(latestScheduled)) {
      throw new InvalidValueException(
          "The %s auction follows the %s, but this result follows the %s. Give the result of the auction before."
              .formatted(auction, scheduled.get(position - 1), latestScheduled));
    }
  }

  public boolean isScheduled(String auction) {
    return scheduled.contains(auction);
  }
}
