package tariff.auction.settlement;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.auction.market.AreaId;
import tariff.auction.market.BuyBid;
import tariff.auction.market.SellOffer;
import tariff.clearing.linear.Allocation;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Offer;
import tariff.clearing.problem.PricingKey;
import tariff.model.Rational;
import tariff.model.Season;

/** Says in words why each offer cleared as it did, and what set each area's price. */
public final class ClearingExplainer {
  /** An offer's price that is within this of the unrounded clearing price counts as equal to it. */
  private static final double EPSILON = 1e-8;

  private static final int MAX_NAMED = 3;

  private final AuctionSettlement settlement;
  private final List<BuyBid> bids;
  private final Allocation allocation;
  private final ClearingProblem problem;
  private final Map<PricingKey, Double> unroundedPrices = new HashMap<>();
  private int @Nullable [] atClearingPrice;

  /**
   * Prepares to explain a settlement.
   *
   * @param bids the buy bids, which are the last of the kernel's offers
   */
  public ClearingExplainer(AuctionSettlement settlement, List<BuyBid> bids) {
    this.settlement = settlement;
    this.bids = bids;
    this.allocation = settlement.clearing().allocation();
    this.problem = allocation.problem();
  }

  /**
   * Returns why an offer cleared as it did: inframarginal, marginal, above the price, block
   * refused, credit limit or resubmitted; for a seasonal offer, matched, partly matched or not
   * matched.
   */
  public String reason(int offer) {
    if (!settlement.firstYearOf(offer).isEmpty()) {
      return "resubmitted";
    }
    SellOffer submitted = settlement.offers().get(offer);
    if (submitted.season().isPartOfYear()) {
      return seasonalReason(offer);
    }
    int comparison =
        compare(submitted.price(), settlement.prices().unrounded(settlement.pricingKey(offer)));
    if (comparison > 0) {
      return "above the price";
    }
    if (allocation.isRefused(offer)) {
      return "block refused";
    }
    BigDecimal allowed = problem.offers().get(offer).mw();
    if (allowed.compareTo(submitted.mw()) < 0
        && settlement.cleared(offer).equals(Rational.of(allowed))) {
      return submitted.attributes().maxCredit() == null ? "block refused" : "credit limit";
    }
    return comparison == 0 ? "marginal" : "inframarginal";
  }

  private String seasonalReason(int offer) {
    Rational cleared = settlement.cleared(offer);
    if (cleared.signum() == 0) {
      return "not matched";
    }
    return cleared.isBelow(Rational.of(settlement.offers().get(offer).mw()))
        ? "partly matched"
        : "matched";
  }

  /** Whether an offer clears, and at exactly its own price. */
  boolean isMarginal(int offer) {
    return settlement.cleared(offer).signum() > 0
        && compareToClearingPrice(offer, settlement.offers().get(offer).price()) == 0;
  }

  private int compareToClearingPrice(int offer, BigDecimal price) {
    return compare(
        price,
        unroundedPrices.computeIfAbsent(
            settlement.pricingKey(offer), key -> allocation.price(key).toDouble()));
  }

  private static int compare(BigDecimal price, double clearingPrice) {
    double difference = price.doubleValue() - clearingPrice;
    return Math.abs(difference) < EPSILON ? 0 : (int) Math.signum(difference);
  }

  /**
   * Returns what set an area's price: its parent's price, or the offers and bids at the margin.
   *
   * @param otherwise the words to use if neither did, so that the demand curve set it
   */
  public String priceSetter(AreaId area, String otherwise) {
    Optional<AreaId> parent = settlement.curves().parentOf(area);
    if (parent.isPresent() && settlement.prices().adder(area).signum() == 0) {
      return settlement.curves().nameOf(parent.get()) + "'s price";
    }
    Rational price = allocation.price(area.index());
    Predicate<PricingKey> inArea = key -> problem.countsIn(area.index(), key);
    // An offer that also gets a product's adder sets the area's price only if no other does, and if
    // the area is not short.
    List<String> names =
        marginalNames(inArea.and(key -> key.isUpgrade() || allocation.price(key).equals(price)));

    if (names.isEmpty()
        && !problem.limits().isEmpty()
        && price.isBelow(problem.areas().get(area.index()).curve().topPrice())) {
      names = marginalNames(inArea.and(key -> allocation.price(key.area()).equals(price)));
    }
    if (names.isEmpty()) {
      names = marginalPair(area);
    }
    String more = names.size() > MAX_NAMED ? " and " + (names.size() - MAX_NAMED) + " more" : "";
    return names.isEmpty()
        ? otherwise
        : names.stream().sorted().limit(MAX_NAMED).collect(joining(", ")) + more;
  }

  /** Returns the seasonal offers at the margin in an area, if both seasons have one there. */
  private List<String> marginalPair(AreaId area) {
    List<List<String>> bySeason =
        Stream.of(Season.SUMMER, Season.WINTER)
            .map(
                season ->
                    marginalNames(
                        key ->
                            key.season() == season && problem.isWithin(key.area(), area.index())))
            .toList();
    return bySeason.contains(List.of())
        ? List.of()
        : bySeason.stream().flatMap(List::stream).toList();
  }

  private List<String> marginalNames(Predicate<PricingKey> counts) {
    List<SellOffer> offers = settlement.offers();
    if (atClearingPrice == null) {
      atClearingPrice =
          IntStream.range(0, problem.offers().size())
              .filter(i -> problem.offers().get(i).pricingKey().season() != Season.MATCHED)
              .filter(i -> compareToClearingPrice(i, problem.offers().get(i).price()) == 0)
              .toArray();
    }
    List<String> names = new ArrayList<>();
    for (int i : atClearingPrice) {
      Offer offer = problem.offers().get(i);
      if (counts.test(offer.pricingKey()) && offer.mw().signum() > 0 && !allocation.isRefused(i)) {
        names.add(
            i < offers.size()
                ? "offer " + offers.get(i).id()
                : "bid " + bids.get(i - (problem.offers().size() - bids.size())).id());
      }
    }
    return names;
  }
}
