package tariff.offset.prices;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.OptionNames;
import tariff.diagnostic.UserOption;
import tariff.offset.data.MarketData;
import tariff.offset.data.MarketInput;
import tariff.offset.data.OffsetParameters;
import tariff.util.NameMatcher;
import tariff.util.Texts;

/**
 * Averages a hub's futures prices over the last {@code futures_days} trading days up to a cut-off,
 * which is {@code futures_lead_days} before the auction. The tariff sets these at 30 and 180, for
 * power in Attachment DD, section 5.10(a)(v-1)(C)(2), and for gas in (E)(3).
 */
final class FuturesAverager {
  private static final int DEFAULT_MAX_GAP_DAYS = 60;

  /** No weekend or holiday closes an exchange for longer than this many days. */
  private static final int MAX_CLOSURE_DAYS = 7;

  private final LocalDate cutOff;
  private final int tradingDays;
  private final OptionNames optionNames;
  private final int maxGapDays;
  private final Consumer<String> warn;

  FuturesAverager(OffsetParameters parameters, Consumer<String> warn) {
    this.warn = warn;
    optionNames = parameters.optionNames();
    tradingDays = parameters.wholeNumber("futures_days");
    maxGapDays = parameters.longestGap("longest_futures_gap", DEFAULT_MAX_GAP_DAYS);
    cutOff =
        parameters
            .auctionDate()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        parameters.optionNames().at(UserOption.AUCTION_DATE),
                        "The futures to use depend on the date of the auction. Give that date."))
            .minusDays(parameters.wholeNumber("futures_lead_days"));
  }

  /**
   * Returns the mean settlement price at a hub for delivery in one month.
   *
   * @param input the kind of futures, for use in messages
   * @throws InvalidInputException if none of the trading days has a price for the month, or a gap
   *     between them is longer than the rules allow
   */
  MarketData.PeakPrices average(
      Map<String, MarketData.Futures> hubs, String hub, YearMonth month, MarketInput input) {
    MarketData.Futures futures = hubs.get(hub);
    List<MarketData.PeakPrices> prices =
        futures == null
            ? List.of()
            : futures.byDay().headMap(cutOff, true).descendingMap().values().stream()
                .limit(tradingDays)
                .map(day -> day.get(month))
                .filter(Objects::nonNull)
                .toList();
    if (prices.isEmpty()) {
      throw new InvalidInputException(
          optionNames.at(input.option()),
          "There are no futures%s in %s from the %s trading days up to %s. Add them.%s"
              .formatted(
                  forHub(hub),
                  month,
                  tradingDays,
                  cutOff,
                  futures == null ? NameMatcher.suggestionOrChoices(hub, hubs.keySet()) : ""));
    }
    checkGaps(requireNonNull(futures), hub, input);
    if (prices.size() < tradingDays) {
      warn.accept(
          "There are fewer than %s trading days in %s up to %s%s."
              .formatted(tradingDays, input.description(), cutOff, forHub(hub)));
    }
    return new MarketData.PeakPrices(
        prices.stream().mapToDouble(MarketData.PeakPrices::onPeak).average().orElseThrow(),
        prices.stream().mapToDouble(MarketData.PeakPrices::offPeak).average().orElseThrow());
  }

  private void checkGaps(MarketData.Futures futures, String hub, MarketInput input) {
    LocalDate later = cutOff;
    for (LocalDate day :
        futures.byDay().headMap(cutOff, true).descendingKeySet().stream()
            .limit(tradingDays)
            .toList()) {
      long gap = ChronoUnit.DAYS.between(day, later);
      String description =
          "The futures%s have no trading day between %s and %s".formatted(forHub(hub), day, later);
      if (gap > maxGapDays) {
        throw new InvalidInputException(
            optionNames.at(input.option()),
            "%s, and the %s trading days up to %s are needed. A gap may be at most %s days (the rule longest_futures_gap). Add the missing days."
                .formatted(description, tradingDays, cutOff, maxGapDays));
      }
      if (gap > MAX_CLOSURE_DAYS) {
        warn.accept(description + ", so earlier days are used.");
      }
      later = day;
    }
  }

  private static String forHub(String hub) {
    return hub.isEmpty() ? "" : " for " + Texts.quote(hub);
  }
}
