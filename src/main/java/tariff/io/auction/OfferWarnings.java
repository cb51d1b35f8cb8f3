package tariff.io.auction;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import tariff.auction.market.AuctionSetup;
import tariff.auction.market.DemandCurves;
import tariff.auction.market.SellOffer;
import tariff.model.Rational;
import tariff.rules.ast.Member;
import tariff.rules.contract.SettlementContract;
import tariff.util.Texts;

/**
 * Finds the offers that the operator would not take, or that are likely to be in the wrong unit.
 */
final class OfferWarnings {
  private OfferWarnings() {}

  static void check(
      List<SellOffer> offers, AuctionSetup setup, boolean baseAuction, Consumer<String> warn) {
    Member region = setup.curves().rules().geography().region();
    if (baseAuction && looksLikeGigawatts(offers, setup.curves())) {
      warn.accept(
          "The offers add up to about a thousandth of what the auction buys. If their quantities"
              + " are in GW, convert them to MW.");
    }
    setup
        .query()
        .findValue(region, SettlementContract.MOST_OFFER_SEGMENTS)
        .flatMap(most -> tooManySegments(offers, most.amount()))
        .ifPresent(warn);
    setup
        .query()
        .findValue(region, SettlementContract.OFFER_MW_STEP)
        .flatMap(step -> tooFine(offers, step.amount().toDecimal(0, 9)))
        .ifPresent(warn);
  }

  /** Whether the offers total about a thousandth of the MW at the end of the region's curve. */
  private static boolean looksLikeGigawatts(List<SellOffer> offers, DemandCurves curves) {
    double offered = offers.stream().mapToDouble(offer -> offer.mw().doubleValue()).sum();
    double share = 1_000 * offered / curves.root().curve().last().mw().toDouble();
    return share > 0.8 && share < 1.5;
  }

  private static Optional<String> tooManySegments(List<SellOffer> offers, Rational most) {
    Map<List<Object>, Long> counts =
        offers.stream()
            .filter(offer -> !offer.attributes().resource().isEmpty())
            .collect(
                Collectors.groupingBy(
                    offer -> List.of(offer.resource(), offer.season()), Collectors.counting()));
    List<String> resources =
        counts.entrySet().stream()
            .filter(each -> Rational.of(each.getValue()).isAbove(most))
            .map(each -> each.getKey().get(0).toString())
            .distinct()
            .toList();
    return describe("Resource", resources, "more than %s segments".formatted(most));
  }

  private static Optional<String> tooFine(List<SellOffer> offers, BigDecimal step) {
    // A step that is a power of ten needs no division, which is slow.
    boolean isPowerOfTen = step.unscaledValue().equals(BigInteger.ONE);
    Predicate<BigDecimal> isOffStep =
        mw ->
            isPowerOfTen
                ? mw.scale() > step.scale() && mw.stripTrailingZeros().scale() > step.scale()
                : step.signum() > 0 && mw.remainder(step).signum() != 0;
    List<String> ids =
        offers.stream()
            .filter(
                offer -> isOffStep.test(offer.mw()) || isOffStep.test(offer.attributes().minMw()))
            .map(SellOffer::id)
            .toList();
    return describe("Offer", ids, "MW that are not in steps of " + step.toPlainString());
  }

  private static Optional<String> describe(String kind, List<String> names, String fault) {
    return names.stream()
        .min(Comparator.naturalOrder())
        .map(
            first ->
                "%s %s %s %s, which the operator would not take. They are cleared as they stand."
                    .formatted(
                        kind,
                        Texts.quote(first),
                        names.size() == 1 ? "has" : "and %s more have".formatted(names.size() - 1),
                        fault));
  }
}
