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

/** A hub's futures, averaged over the last trading days before the cut-off. */
public final class FuturesAverager {
  private static final int DEFAULT_LONGEST_GAP = 60;

  /** No weekend or holiday closes an exchange for longer than this many days. */
  private static final int LONGEST_CLOSURE = 7;

  private final LocalDate cutOff;
  private final int days;
  private final OptionNames optionNames;
  private final int longestGap;
  private final Consumer<String> warn;

  public FuturesAverager(OffsetParameters parameters, Consumer<String> warn) {
    this.warn = warn;
    optionNames = parameters.optionNames();
    days = parameters.wholeNumber("futures_days", 1, 1_000);
    longestGap = parameters.longestGap("longest_futures_gap", DEFAULT_LONGEST_GAP);
    cutOff =
        parameters
            .auctionDate()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        parameters.optionNames().at(UserOption.AUCTION_DATE),
                        "Forward prices are taken as of a day before the auction. Give its date."))
            .minusDays(parameters.wholeNumber("futures_lead_days", 0, 10_000));
  }

  /** The price of a month's delivery. */
  MarketData.PeakPrices of(
      Map<String, MarketData.Futures> hubs, String hub, YearMonth month, MarketInput input) {
    MarketData.Futures futures = hubs.get(hub);
    List<MarketData.PeakPrices> prices =
        futures == null
            ? List.of()
            : futures.byDay().headMap(cutOff, true).descendingMap().values().stream()
                .limit(days)
                .map(day -> day.get(month))
                .filter(Objects::nonNull)
                .toList();
    if (prices.isEmpty()) {
      throw new InvalidInputException(
          optionNames.at(input.option()),
          "There are no futures%s in %s from the %s trading days up to %s. Add them.%s"
              .formatted(
                  named(hub),
                  month,
                  days,
                  cutOff,
                  futures == null ? NameMatcher.suggestionOrChoices(hub, hubs.keySet()) : ""));
    }
    checkGaps(requireNonNull(futures), hub, input);
    if (prices.size() < days) {
      warn.accept(
          "There are fewer than %s trading days in %s up to %s%s."
              .formatted(days, input.description(), cutOff, named(hub)));
    }
    return new MarketData.PeakPrices(
        prices.stream().mapToDouble(MarketData.PeakPrices::onPeak).average().orElseThrow(),
        prices.stream().mapToDouble(MarketData.PeakPrices::offPeak).average().orElseThrow());
  }

  private void checkGaps(MarketData.Futures futures, String hub, MarketInput input) {
    LocalDate later = cutOff;
    for (LocalDate day :
        futures.byDay().headMap(cutOff, true).descendingKeySet().stream().limit(days).toList()) {
      long gap = ChronoUnit.DAYS.between(day, later);
      String what =
          "The futures%s have no trading day between %s and %s".formatted(named(hub), day, later);
      if (gap > longestGap) {
        throw new InvalidInputException(
            optionNames.at(input.option()),
            "%s, and the %s trading days up to %s are needed. A gap may be at most %s days (the rule longest_futures_gap). Add the missing days."
                .formatted(what, days, cutOff, longestGap));
      }
      if (gap > LONGEST_CLOSURE) {
        warn.accept(what + ", so earlier days are used.");
      }
      later = day;
    }
  }

  private static String named(String hub) {
    return hub.isEmpty() ? "" : " for " + Texts.quote(hub);
  }
}
