package tariff.auction.settlement;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import tariff.auction.market.AreaCurve;
import tariff.model.Rational;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.RuleQuery;

/**
 * Tests whether a resource that elects the New Entry Price Adjustment qualifies for it (Attachment
 * DD, section 5.14(c)). Its offer must be the marginal one, its area must be short of the
 * requirement without it, and with it the area must reach a low point of its demand curve.
 */
final class NewEntryElection {
  private NewEntryElection() {}

  /**
   * Returns the resource's status in its first year.
   *
   * @param segments the positions of the resource's offers
   */
  static NewEntryStatus test(
      String resource, List<Integer> segments, AuctionSettlement settlement, RuleQuery query) {
    AreaCurve area = settlement.curves().get(settlement.areaOf(segments.get(0)));
    Rational cleared = Rational.sum(segments.stream().map(settlement::cleared));
    Rational makeWhole = Rational.sum(segments.stream().map(i -> settlement.makeWhole(i).mw()));
    Rational mwWith = committedMw(area, settlement);
    Rational mwWithout = mwWith.minus(cleared).minus(makeWhole);

    Function<String, Rational> rule = name -> query.requireValue(area.area(), name).amount();
    Rational requirement = rule.apply(EngineContract.NEW_ENTRY_REQUIREMENT);
    Rational lowPrice = rule.apply(EngineContract.NEW_ENTRY_PRICE);
    Rational offerPrice =
        rule.apply(EngineContract.NEW_ENTRY_LIMIT).min(settlement.paidPrice(segments.get(0)));

    String failure = "";
    if (segments.stream().noneMatch(new ClearingExplainer(settlement, List.of())::isMarginal)) {
      failure = "it is not the marginal offer";
    } else if (!mwWithout.isBelow(requirement)) {
      failure =
          "without it the area has %s MW, which is not below the requirement of %s"
              .formatted(mwWithout.round(1), requirement.round(1));
    } else if (area.clearingCurve().lowestPriceAt(mwWith).isAbove(lowPrice)) {
      failure =
          "with it the area has %s MW, where the curve is still above %s"
              .formatted(mwWith.round(1), lowPrice.toDecimal(2));
    }
    return new NewEntryStatus(
        resource,
        area.area().name(),
        1,
        failure.isEmpty(),
        failure.isEmpty() ? "it meets the tests" : failure,
        offerPrice,
        cleared,
        makeWhole);
  }

  /** Returns what an area can count on: its cleared MW, its imports and its make-whole MW. */
  private static Rational committedMw(AreaCurve area, AuctionSettlement settlement) {
    return settlement
        .totalMw(area.id())
        .plus(requireNonNullElse(area.importLimit(), Rational.ZERO))
        .plus(
            Rational.sum(
                IntStream.range(0, settlement.offers().size())
                    .filter(offer -> settlement.isWithin(offer, area.id()))
                    .mapToObj(offer -> settlement.makeWhole(offer).mw())));
  }
}
