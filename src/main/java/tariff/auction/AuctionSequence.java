package tariff.auction;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import tariff.diagnostic.InvalidValueException;
import tariff.model.DeliveryYear;
import tariff.rules.ast.Member;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.RuleQuery;
import tariff.util.NameMatcher;
import tariff.util.Texts;

/**
 * The auctions that the rules hold for a delivery year.
 *
 * @param scheduled the Base Residual Auction and then the scheduled Incremental Auctions, in order
 * @param conditional the auctions that are held only when needed, after any of the scheduled ones
 */
public record AuctionSequence(DeliveryYear year, List<String> scheduled, List<String> conditional) {
  /** The name of the Base Residual Auction in parameters and results. */
  public static final String BASE = "base";

  public static AuctionSequence of(RuleQuery query) {
    return new AuctionSequence(
        query.rules().year(),
        Stream.concat(Stream.of(BASE), names(query, EngineContract.SCHEDULED_AUCTIONS).stream())
            .toList(),
        names(query, EngineContract.CONDITIONAL_AUCTIONS));
  }

  /**
   * Splits a text value that lists names, with commas between them or as {@code join} gives them.
   */
  private static List<String> names(RuleQuery query, String value) {
    Member region = query.rules().geography().region();
    return query.defines(region, value)
        ? Arrays.stream(query.requireValue(region, value).toString().split("[,;]", -1))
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
