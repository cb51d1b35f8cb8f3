package tariff.auction.settlement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tariff.auction.market.DemandCurves;
import tariff.auction.market.OfferRules;
import tariff.auction.market.SellOffer;
import tariff.model.Quantity;
import tariff.rules.contract.SettlementContract;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.InputValues;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.evaluation.Value;

/** Derives one offer's revenue, or another of its values, from the rules. */
public final class PaymentExplainer {
  /** The name under which an offer's whole payment is asked for. */
  public static final String REVENUE = "revenue";

  private PaymentExplainer() {}

  /**
   * Returns the derivation.
   *
   * @param query the rules, which can see the auction's results and allow any name
   */
  public static Derivation derive(
      AuctionSettlement settlement, int index, String name, RuleQuery query) {
    OfferRules rules = settlement.payments().rules();
    SellOffer offer = settlement.offers().get(index);
    boolean isResubmitted = !settlement.firstYearOf(index).isEmpty();
    List<String> madeWhole =
        isResubmitted
            ? List.of(SettlementContract.NEW_ENTRY_PAYMENT)
            : OfferPayments.makeWholeNames(offer);
    List<String> names =
        new ArrayList<>(
            name.equals(REVENUE)
                ? List.of("cleared_mw", SettlementContract.PAID_PRICE)
                : List.of(name));
    List<Derivation> parts = new ArrayList<>();
    if (name.equals(REVENUE)) {
      names.addAll(madeWhole);
      Stream.of(SettlementContract.OFFERED_PRICE, SettlementContract.OFFERED_MW)
          .forEach(each -> parts.add(rules.derive(query, each, offer, Map.of())));
    }
    List<Map<String, Value>> pieces = settlement.payments().resultsOf(index);
    for (Map<String, Value> piece : pieces) {
      Map<String, Value> results = new HashMap<>(piece);
      results.putAll(settlement.firstYearOf(index));
      names.forEach(each -> parts.add(rules.derive(query, each, offer, results)));
    }
    if (parts.size() == 1) {
      return parts.get(0);
    }
    DemandCurves curves = settlement.curves();
    String formula =
        name.equals(REVENUE) ? "cleared_mw * paid_price + " + String.join(" + ", madeWhole) : name;
    return new Derivation(
        Derivation.Origin.STEP,
        name,
        rules.memberOf(offer),
        curves.rules().year(),
        name.equals(REVENUE)
            ? new Value.NumberValue(
                new Quantity(settlement.revenue(index), curves.priceUnit().times(curves.mwUnit())))
            : new Value.ListValue(parts.stream().map(Derivation::value).toList()),
        null,
        formula + (pieces.size() > 1 ? ", for the MW that are matched in each area" : ""),
        InputValues.ENGINE_SUPPLIED,
        parts);
  }
}
