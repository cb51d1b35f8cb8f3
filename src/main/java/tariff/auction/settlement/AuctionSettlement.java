package tariff.auction.settlement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import tariff.auction.market.AreaId;
import tariff.auction.market.ClearingProblemBuilder;
import tariff.auction.market.ConstraintId;
import tariff.auction.market.DemandCurves;
import tariff.auction.market.Product;
import tariff.auction.market.SellOffer;
import tariff.clearing.Allocation;
import tariff.clearing.Block;
import tariff.clearing.ClearingProblem;
import tariff.clearing.ClearingResult;
import tariff.clearing.Offer;
import tariff.clearing.PricingKey;
import tariff.model.Rational;

/**
 * The prices and payments of a cleared auction, as they are published (Attachment DD, section
 * 5.14(a) and (b)).
 *
 * <p>Prices are rounded to the cent. An offer's price is the system price, plus the Locational
 * Price Adder of each area that it counts in, plus the adder of each product limit that it counts
 * in, within zero and the price ceiling. Its revenue is its cleared MW times that price, plus any
 * make-whole payment. Money is per period of the price unit, which is a day in PJM, unless a name
 * says that it is annual. An offer is identified by its position in {@link #offers()}.
 */
public final class AuctionSettlement {
  private static final int CENTS = 2;

  private final DemandCurves curves;
  private final List<SellOffer> offers;
  private final ClearingResult clearing;
  private final Allocation allocation;
  private final ClearingProblem problem;
  private final List<Rational> adders;
  private final Map<Integer, MakeWhole> makeWhole;
  private final Set<Integer> resubmitted;
  private final Map<PricingKey, Rational> priceCache = new HashMap<>();

  /**
   * What an offer is paid beyond its cleared MW. For a minimum block that clears only in part, it
   * is the rest of the block times the clearing price.
   *
   * @param mw the MW that are committed although they did not clear
   */
  public record MakeWhole(Rational mw, Rational payment) {
    static final MakeWhole NONE = new MakeWhole(Rational.ZERO, Rational.ZERO);
  }

  private AuctionSettlement(
      DemandCurves curves,
      List<SellOffer> offers,
      ClearingResult clearing,
      List<Rational> adders,
      Map<Integer, MakeWhole> makeWhole,
      Set<Integer> resubmitted) {
    this.curves = curves;
    this.offers = offers;
    this.clearing = clearing;
    this.allocation = clearing.allocation();
    this.problem = allocation.problem();
    this.adders = adders;
    this.makeWhole = makeWhole;
    this.resubmitted = resubmitted;
  }

  /** Settles a one-sided auction, at the area prices that the kernel found. */
  public static AuctionSettlement of(
      DemandCurves curves, List<SellOffer> offers, ClearingResult clearing) {
    return of(curves, offers, clearing, area -> clearing.allocation().price(area.index()));
  }

  /** Settles an auction at these area prices, which are not yet rounded. */
  public static AuctionSettlement of(
      DemandCurves curves,
      List<SellOffer> offers,
      ClearingResult clearing,
      Function<AreaId, Rational> areaPrice) {
    Allocation allocation = clearing.allocation();
    List<Rational> adders = new ArrayList<>();
    for (AreaId area : curves.ids()) {
      Rational outside = curves.parentOf(area).map(areaPrice).orElse(Rational.ZERO);
      adders.add(areaPrice.apply(area).round(CENTS).minus(outside.round(CENTS)));
    }
    for (int limit = adders.size(); limit < allocation.problem().constraintCount(); limit++) {
      adders.add(allocation.adder(limit).round(CENTS));
    }
    AuctionSettlement settlement =
        new AuctionSettlement(curves, offers, clearing, adders, new TreeMap<>(), Set.of());
    for (Block block : allocation.problem().blocks()) {
      Rational shortfall = allocation.makeWholeMw(block.offer());
      if (shortfall.signum() > 0) {
        Rational payment = shortfall.times(settlement.paidPrice(block.offer()));
        settlement.makeWhole.put(block.offer(), new MakeWhole(shortfall, payment));
      }
    }
    return settlement;
  }

  /** Returns this settlement with the payments to offers that were resubmitted as new entry. */
  public AuctionSettlement withResubmitted(Map<Integer, MakeWhole> payments) {
    Map<Integer, MakeWhole> all = new TreeMap<>(makeWhole);
    all.putAll(payments);
    return new AuctionSettlement(
        curves, offers, clearing, adders, all, Set.copyOf(payments.keySet()));
  }

  public DemandCurves curves() {
    return curves;
  }

  public List<SellOffer> offers() {
    return offers;
  }

  public ClearingResult clearing() {
    return clearing;
  }

  /**
   * Returns the system price for the root, the Locational Price Adder for any other area, and for a
   * product limit its adder, which is below zero for a maximum.
   */
  public Rational adder(ConstraintId constraint) {
    return adders.get(constraint.index());
  }

  /** Returns the sum, over every area and limit, of its adder times the MW that count in it. */
  Rational valueAtAdders() {
    return Rational.sum(
        IntStream.range(0, adders.size()).mapToObj(i -> adders.get(i).times(allocation.total(i))));
  }

  /**
   * Returns what the adders would give the offers of one innermost area beyond what they are paid.
   */
  Rational unpaidAdders(AreaId area) {
    return Rational.sum(
        allocation.pricingKeys().stream()
            .filter(key -> key.area() == area.index())
            .map(key -> sumOfAdders(key).minus(price(key)).times(allocation.total(key))));
  }

  /** Returns the value at their prices of some MW of each pricing key. */
  public Rational valueOf(Function<PricingKey, Rational> mw) {
    return Rational.sum(
        problem.offers().stream()
            .map(Offer::pricingKey)
            .distinct()
            .map(key -> price(key).times(mw.apply(key))));
  }

  /** Returns an area's clearing price, before any product's adder. */
  public Rational price(AreaId area) {
    return adder(area).plus(curves.parentOf(area).map(this::price).orElse(Rational.ZERO));
  }

  /** Returns the clearing price of a product in an area. */
  public Rational price(AreaId area, Product product) {
    return price(ClearingProblemBuilder.pricingKey(area, product));
  }

  private Rational price(PricingKey key) {
    return priceCache.computeIfAbsent(
        key, unused -> problem.paidPrice(key, sumOfAdders(key)).round(CENTS));
  }

  private Rational sumOfAdders(PricingKey key) {
    return problem.sumOfAdders(key, adders::get);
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

  public Rational paidPrice(int offer) {
    return price(pricingKey(offer));
  }

  public Rational cleared(int offer) {
    return allocation.cleared(offer);
  }

  /** Returns the cleared MW of the offers that pass the test. */
  public Rational cleared(IntPredicate counts) {
    return Rational.sum(IntStream.range(0, offers.size()).filter(counts).mapToObj(this::cleared));
  }

  public MakeWhole makeWhole(int offer) {
    return makeWhole.getOrDefault(offer, MakeWhole.NONE);
  }

  boolean isResubmitted(int offer) {
    return resubmitted.contains(offer);
  }

  /** Returns the make-whole payments to the offers whose innermost modelled area is this one. */
  public Rational makeWholeIn(AreaId area) {
    return makeWholePayments(offer -> areaOf(offer).equals(area));
  }

  private Rational makeWholePayments(IntPredicate counts) {
    return Rational.sum(
        makeWhole.keySet().stream().filter(counts::test).map(offer -> makeWhole(offer).payment));
  }

  public Rational revenue(int offer) {
    return cleared(offer).times(paidPrice(offer)).plus(makeWhole(offer).payment);
  }

  /** Returns what a one-sided auction pays a year to the offers within an area. */
  public Rational annualRevenue(AreaId area) {
    Rational forClearedMw =
        Rational.sum(
            allocation.pricingKeys().stream()
                .filter(key -> problem.isWithin(key.area(), area.index()))
                .map(key -> allocation.total(key).times(price(key))));
    return forClearedMw
        .plus(makeWholePayments(offer -> isWithin(offer, area)))
        .times(curves.annualFactor());
  }
}
