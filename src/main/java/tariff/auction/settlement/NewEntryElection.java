package tariff.auction.settlement;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tariff.auction.market.AreaCurve;
import tariff.model.Rational;
import tariff.rules.contract.SettlementContract;
import tariff.rules.evaluation.Value;

/**
 * Tests whether a resource that elects the New Entry Price Adjustment qualifies for it (Attachment
 * DD, section 5.14(c)). The rules state the tests, on the figures that this class supplies.
 */
final class NewEntryElection {
  private NewEntryElection() {}

  /**
   * Returns the resource's status in its first year.
   *
   * @param segments the positions of the resource's offers
   */
  static NewEntryStatus test(
      String resource, List<Integer> segments, AuctionSettlement settlement) {
    AreaCurve area = settlement.curves().get(settlement.areaOf(segments.get(0)));
    Rational cleared = Rational.sum(segments.stream().map(settlement::cleared));
    Rational makeWhole =
        Rational.sum(segments.stream().map(i -> settlement.award(i).makeWholeMw()));
    Rational mwWith = committedMw(area, settlement);
    Map<String, Value> figures =
        Map.of(
            "is_marginal",
                new Value.BooleanValue(
                    segments.stream()
                        .anyMatch(new ClearingExplainer(settlement, List.of())::isMarginal)),
            "area_mw_with", Value.of(mwWith),
            "area_mw_without", Value.of(mwWith.minus(cleared).minus(makeWhole)),
            "curve_price_with", Value.of(area.clearingCurve().lowestPriceAt(mwWith)));
    String failure =
        settlement.value(SettlementContract.NEW_ENTRY_FAILURE, segments.get(0), figures).toString();
    return new NewEntryStatus(
        resource,
        area.area().name(),
        1,
        failure.isEmpty(),
        failure.isEmpty() ? "it meets the tests" : failure,
        settlement
            .value(SettlementContract.NEW_ENTRY_OFFER_PRICE, segments.get(0), figures)
            .amount(),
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
                    .mapToObj(offer -> settlement.award(offer).makeWholeMw())));
  }
}
