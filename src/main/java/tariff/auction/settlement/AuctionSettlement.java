package tariff.auction.settlement;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tariff.auction.market.BuyBid;
import tariff.auction.market.DemandCurves;
import tariff.auction.market.Products;
import tariff.auction.market.SellOffer;
import tariff.clearing.Allocation;
import tariff.clearing.Block;
import tariff.clearing.ClearingProblem;
import tariff.clearing.ClearingResult;
import tariff.clearing.Offer;
import tariff.clearing.PricingKey;
import tariff.model.Rational;

/** A clearing as it is published and paid: prices to the cent, and the reason for each result. */
public final class AuctionSettlement {
  private static final int CENTS = 2;
  private static final double HAIR = 1e-8;
  private static final int MAX_NAMED = 3;

  private final DemandCurves curves;
  private final Products products;
  private final List<SellOffer> offers;
  private final ClearingResult clearing;
  private final Allocation allocation;
  private final ClearingProblem problem;
  private final List<Rational> adders = new ArrayList<>();
  private final Map<PricingKey, Rational> prices = new HashMap<>();
  private final Map<Integer, MakeWhole> makeWhole = new TreeMap<>();
  private final Map<PricingKey, Double> unrounded = new HashMap<>();
  private final Set<Integer> markResubmitted = new HashSet<>();
  private int @Nullable [] marginalLots;

  /** MW that are committed without clearing, and what is paid on top of the cleared MW. */
  public record MakeWhole(Rational mw, Rational payment) {
    static final MakeWhole NONE = new MakeWhole(Rational.ZERO, Rational.ZERO);
  }

  public AuctionSettlement(
      DemandCurves curves,
      Products products,
      List<SellOffer> offers,
      ClearingResult clearing,
      IntFunction<Rational> areaPrice) {
    this.curves = curves;
    this.products = products;
    this.offers = offers;
    this.clearing = clearing;
    allocation = clearing.allocation();
    problem = allocation.problem();
    for (int i = 0; i < problem.constraintCount(); i++) {
      if (i < problem.areas().size()) {
        Rational outside =
            i == 0 ? Rational.ZERO : areaPrice.apply(problem.areas().get(i).parent()).round(CENTS);
        adders.add(areaPrice.apply(i).round(CENTS).minus(outside));
      } else {
        adders.add(allocation.adder(i).round(CENTS));
      }
    }
    for (Block block : problem.blocks()) {
      Rational shortfall = allocation.shortfall(block.offer());
      if (shortfall.signum() > 0) {
        makeWhole.put(
            block.offer(), new MakeWhole(shortfall, shortfall.times(paidPrice(block.offer()))));
      }
    }
  }

  public void markResubmitted(int offer, MakeWhole terms) {
    makeWhole.put(offer, terms);
    markResubmitted.add(offer);
  }

  public DemandCurves curves() {
    return curves;
  }

  public Products products() {
    return products;
  }

  public List<SellOffer> offers() {
    return offers;
  }

  public ClearingResult clearing() {
    return clearing;
  }

  /** The root's price, an area's adder over its parent, or a limit's adder or decrement. */
  public Rational adder(int constraint) {
    return adders.get(constraint);
  }

  public Rational price(int area) {
    return area < 0 ? Rational.ZERO : adder(area).plus(price(problem.areas().get(area).parent()));
  }

  public Rational price(PricingKey pricingKey) {
    return prices.computeIfAbsent(
        pricingKey,
        unused ->
            Rational.sum(
                IntStream.range(0, adders.size())
                    .filter(each -> problem.countsIn(each, pricingKey))
                    .mapToObj(adders::get)));
  }

  public PricingKey pricingKey(int offer) {
    return problem.offers().get(offer).pricingKey();
  }

  public Rational paidPrice(int offer) {
    return price(pricingKey(offer));
  }

  public Rational cleared(int offer) {
    return allocation.cleared(offer);
  }

  public MakeWhole makeWhole(int offer) {
    return makeWhole.getOrDefault(offer, MakeWhole.NONE);
  }

  /** The make-whole payments to offers whose innermost modelled area is this one. */
  public Rational makeWholeIn(int area) {
    return Rational.sum(
        makeWhole.keySet().stream()
            .filter(offer -> pricingKey(offer).area() == area)
            .map(offer -> makeWhole(offer).payment));
  }

  public Rational revenue(int offer) {
    return cleared(offer).times(paidPrice(offer)).plus(makeWhole(offer).payment);
  }

  /** What a one-sided auction pays a year to the offers in an area and those nested in it. */
  public Rational annualRevenue(int area) {
    Rational cleared =
        Rational.sum(
            allocation.pricingKeys().stream()
                .filter(pricingKey -> problem.isWithin(pricingKey.area(), area))
                .map(pricingKey -> allocation.total(pricingKey).times(price(pricingKey))));
    return cleared
        .plus(
            Rational.sum(
                makeWhole.keySet().stream()
                    .filter(offer -> problem.isWithin(pricingKey(offer).area(), area))
                    .map(offer -> makeWhole(offer).payment)))
        .times(curves.annualFactor());
  }

  /** The cleared MW of the offers that pass the test. */
  public Rational cleared(IntPredicate counts) {
    return Rational.sum(IntStream.range(0, offers.size()).filter(counts).mapToObj(this::cleared));
  }

  /** Inframarginal, marginal, above the price, block refused, credit limit or resubmitted. */
  public String reason(int offer) {
    if (markResubmitted.contains(offer)) {
      return "resubmitted";
    }
    SellOffer own = offers.get(offer);
    int side = side(offer);
    if (side > 0) {
      return "above the price";
    }
    if (allocation.isRefused(offer)) {
      return "block refused";
    }
    BigDecimal offered = problem.offers().get(offer).mw();
    if (offered.compareTo(own.mw()) < 0 && cleared(offer).equals(Rational.of(offered))) {
      return own.attributes().maxCredit() == null ? "block refused" : "credit limit";
    }
    return side == 0 ? "marginal" : "inframarginal";
  }

  /** Whether an offer is under its unrounded price, at it or over it. */
  private int side(int offer) {
    return side(pricingKey(offer), offers.get(offer).price());
  }

  private int side(PricingKey pricingKey, BigDecimal price) {
    double gap =
        price.doubleValue()
            - unrounded.computeIfAbsent(pricingKey, same -> allocation.price(same).toDouble());
    return Math.abs(gap) < HAIR ? 0 : (int) Math.signum(gap);
  }

  /** Whether an offer clears at exactly its own price. */
  boolean isMarginal(int offer) {
    return cleared(offer).signum() > 0 && side(offer) == 0;
  }

  /** What set an area's price, in words. */
  public String priceSetter(int area, List<BuyBid> bids, String curve) {
    if (area > 0 && adder(area).signum() == 0) {
      return curves.areas().get(problem.areas().get(area).parent()).area().name() + "'s price";
    }
    Rational price = allocation.price(area);
    // An offer that also gets a product's adder sets the area's price only if no other does.
    List<String> names =
        atTheMargin(
            bids,
            pricingKey ->
                problem.countsIn(area, pricingKey)
                    && (pricingKey.isUpgrade() || allocation.price(pricingKey).equals(price)));
    if (names.isEmpty() && !problem.limits().isEmpty()) {
      names =
          atTheMargin(
              bids,
              pricingKey ->
                  problem.countsIn(area, pricingKey)
                      && allocation.price(pricingKey.area()).equals(price));
    }
    String more = names.size() > MAX_NAMED ? " and " + (names.size() - MAX_NAMED) + " more" : "";
    return names.isEmpty()
        ? curve
        : names.stream().sorted().limit(MAX_NAMED).collect(joining(", ")) + more;
  }

  private List<String> atTheMargin(List<BuyBid> bids, Predicate<PricingKey> counts) {
    if (marginalLots == null) {
      marginalLots =
          IntStream.range(0, offers.size() + bids.size())
              .filter(i -> side(pricingKey(i), problem.offers().get(i).price()) == 0)
              .toArray();
    }
    List<String> names = new ArrayList<>();
    for (int i : marginalLots) {
      Offer lot = problem.offers().get(i);
      if (counts.test(lot.pricingKey()) && lot.mw().signum() > 0 && !allocation.isRefused(i)) {
        names.add(
            i < offers.size()
                ? "offer " + offers.get(i).id()
                : "bid " + bids.get(i - offers.size()).id());
      }
    }
    return names;
  }
}
