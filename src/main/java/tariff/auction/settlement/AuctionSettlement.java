package tariff.auction.settlement;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import tariff.auction.market.AreaId;
import tariff.auction.market.ConstraintId;
import tariff.auction.market.DemandCurves;
import tariff.auction.market.OfferRules;
import tariff.auction.market.SellOffer;
import tariff.clearing.ClearingResult;
import tariff.clearing.linear.Allocation;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.PricingKey;
import tariff.model.Rational;
import tariff.model.Season;
import tariff.rules.contract.SettlementContract;
import tariff.rules.evaluation.Value;

/**
 * What the offers of a cleared auction are paid (Attachment DD, section 5.14).
 *
 * <p>An offer's revenue is its cleared MW times the price that the rules pay it, plus any
 * make-whole payment. Money is per period of the price unit, which is a day in PJM, unless a name
 * says that it is annual. In a sum over offers, a seasonal payment is spread over the whole year.
 * An offer is identified by its position in {@link #offers()}.
 */
public final class AuctionSettlement {
  private final OfferPayments payments;
  private final PublishedPrices prices;
  private final List<SellOffer> offers;
  private final Allocation allocation;
  private final ClearingProblem problem;

  /** The awards of the offers that are seasonal, or get anything but their clearing price. */
  private final Map<Integer, Award> special;

  /** For each resubmitted offer, what the rules may read of its first year. */
  private final Map<Integer, Map<String, Value>> resubmitted;

  private AuctionSettlement(
      OfferPayments payments,
      Map<Integer, Award> special,
      Map<Integer, Map<String, Value>> resubmitted) {
    this.payments = payments;
    this.prices = payments.prices();
    this.offers = payments.offers();
    this.allocation = prices.clearing().allocation();
    this.problem = allocation.problem();
    this.special = special;
    this.resubmitted = resubmitted;
  }

  /** Settles an auction at its published prices. */
  public static AuctionSettlement of(
      PublishedPrices prices, List<SellOffer> offers, OfferRules rules) {
    OfferPayments payments =
        new OfferPayments(prices, offers, rules, SeasonalPools.of(prices, offers));
    return new AuctionSettlement(payments, payments.specialAwards(), Map.of());
  }

  /**
   * Returns this settlement with the payments to offers that were resubmitted as new entry.
   *
   * @param firstYears for each such offer, what the rules may read of its first year
   */
  AuctionSettlement withResubmitted(Map<Integer, Map<String, Value>> firstYears) {
    if (firstYears.isEmpty()) {
      return this;
    }
    Map<Integer, Award> all = new HashMap<>(special);
    firstYears.forEach(
        (offer, firstYear) ->
            all.put(
                offer,
                new Award(
                    award(offer).clearingPrice(),
                    paidPrice(offer),
                    value(SettlementContract.NEW_ENTRY_MAKE_WHOLE_MW, offer, firstYear).amount(),
                    value(SettlementContract.NEW_ENTRY_PAYMENT, offer, firstYear).amount())));
    return new AuctionSettlement(payments, all, firstYears);
  }

  /**
   * Returns a value of the rules for an annual offer, given its results and some further inputs.
   */
  Value value(String name, int offer, Map<String, Value> further) {
    Map<String, Value> results = new HashMap<>(payments.resultsOf(offer).get(0));
    results.putAll(further);
    return payments.rules().value(name, offers.get(offer), results);
  }

  OfferPayments payments() {
    return payments;
  }

  /** Returns the inputs of an offer's first year if it was resubmitted, and otherwise none. */
  Map<String, Value> firstYearOf(int offer) {
    return resubmitted.getOrDefault(offer, Map.of());
  }

  public PublishedPrices prices() {
    return prices;
  }

  public DemandCurves curves() {
    return prices.curves();
  }

  public List<SellOffer> offers() {
    return offers;
  }

  public ClearingResult clearing() {
    return prices.clearing();
  }

  /** Returns the MW that count toward an area's curve or a limit, with transmission upgrades. */
  public Rational totalMw(ConstraintId constraint) {
    return allocation.total(constraint.index());
  }

  public PricingKey pricingKey(int offer) {
    return problem.offers().get(offer).pricingKey();
  }

  /** Returns the innermost modelled area that an offer lies in. */
  public AreaId areaOf(int offer) {
    return new AreaId(pricingKey(offer).area());
  }

  /** Whether an offer lies in this area or in one nested in it. */
  public boolean isWithin(int offer, AreaId area) {
    return problem.isWithin(pricingKey(offer).area(), area.index());
  }

  public Rational cleared(int offer) {
    return allocation.cleared(offer);
  }

  /** Returns the cleared MW of the offers that pass the test. */
  public Rational cleared(IntPredicate counts) {
    return Rational.sum(IntStream.range(0, offers.size()).filter(counts).mapToObj(this::cleared));
  }

  public Award award(int offer) {
    Award award = special.get(offer);
    return award == null ? Award.at(prices.price(pricingKey(offer))) : award;
  }

  public Rational paidPrice(int offer) {
    return award(offer).paidPrice();
  }

  /** Returns what an offer is paid on each day of its season. */
  public Rational revenue(int offer) {
    Award award = award(offer);
    return cleared(offer).times(award.paidPrice()).plus(award.makeWholePayment());
  }

  /** Returns the part of the delivery year for which an offer is paid. */
  public Rational shareOfYear(int offer) {
    return payments.rules().shareOfYear(offers.get(offer).season());
  }

  /** Returns the make-whole payments to the offers whose innermost modelled area is this one. */
  public Rational makeWholeIn(AreaId area) {
    return sumOfSpecial(
        offer -> areaOf(offer).equals(area), offer -> award(offer).makeWholePayment());
  }

  /** Returns what the rules pay those offers for their cleared MW, beyond their clearing prices. */
  public Rational paidBeyondPricesIn(AreaId area) {
    return sumOfSpecial(
        offer -> areaOf(offer).equals(area),
        offer -> paidPrice(offer).minus(award(offer).clearingPrice()).times(cleared(offer)));
  }

  private Rational sumOfSpecial(IntPredicate counts, IntFunction<Rational> amount) {
    return Rational.sum(
        special.keySet().stream()
            .filter(counts::test)
            .map(offer -> amount.apply(offer).times(shareOfYear(offer))));
  }

  public Rational annualRevenue(int offer) {
    Rational revenue = revenue(offer).times(curves().annualFactor());
    return offers.get(offer).season().isPartOfYear() ? revenue.times(shareOfYear(offer)) : revenue;
  }

  /** Returns what a one-sided auction pays a year to the offers within an area. */
  public Rational annualRevenue(AreaId area) {
    // The published price of a seasonal key is zero, so those offers are all in the second sum.
    Rational atKeyPrices =
        Rational.sum(
            allocation.pricingKeys().stream()
                .filter(
                    key ->
                        key.season() != Season.MATCHED
                            && problem.isWithin(key.area(), area.index()))
                .map(key -> allocation.total(key).times(prices.price(key))));
    Rational beyond =
        sumOfSpecial(
            offer -> isWithin(offer, area),
            offer -> revenue(offer).minus(cleared(offer).times(prices.price(pricingKey(offer)))));
    return atKeyPrices.plus(beyond).times(curves().annualFactor());
  }
}
