package tariff.auction.market;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tariff.clearing.problem.Area;
import tariff.clearing.problem.Block;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Limit;
import tariff.clearing.problem.Offer;
import tariff.clearing.problem.PricingKey;
import tariff.clearing.problem.SeasonalMatching;
import tariff.model.Rational;
import tariff.model.Season;
import tariff.rules.ast.Member;

/**
 * Translates an auction into the terms of the clearing kernel, which knows areas, products and
 * offers only by number. Each offer is placed in its modelled area, cut to what its credit allows,
 * and linked to the minimum blocks of its resource.
 */
public final class ClearingProblemBuilder {
  /** How the kernel writes that there is no parent, source area or prerequisite block. */
  private static final int NONE = -1;

  private static final int MW_DECIMALS = 6;
  private static final int PRICE_DECIMALS = 9;

  /** Offers submitted at the same time are ordered by id, so the order of rows never decides. */
  private static final Comparator<SellOffer> EARLIEST =
      Comparator.comparing(
              (SellOffer offer) -> requireNonNullElse(offer.attributes().submitted(), Instant.MAX))
          .thenComparing(SellOffer::id);

  private final DemandCurves curves;
  private final CreditRates creditRates;
  private final OfferRules rules;
  private final List<SellOffer> offers;
  private final List<Offer> kernelOffers = new ArrayList<>();

  /** The blocks by the position of their offer. A prerequisite is an offer's position here too. */
  private final Map<Integer, Block> blocks = new HashMap<>();

  private ClearingProblemBuilder(AuctionSetup setup, List<SellOffer> offers) {
    this.curves = setup.curves();
    this.creditRates = new CreditRates(setup.query());
    this.rules = setup.offerRules();
    this.offers = offers;
  }

  /** Builds the problem. Its first offers are the sell offers, in the same order. */
  public static ClearingProblem build(
      AuctionSetup setup, List<SellOffer> offers, List<Limit> limits) {
    ClearingProblemBuilder builder = new ClearingProblemBuilder(setup, offers);
    builder.addOffers();
    return SeasonalMatching.addTo(
        new ClearingProblem(
            builder.kernelAreas(), builder.kernelOffers, builder.blocksInOrder(), limits));
  }

  /** Returns the key under which the kernel prices a product in an area. */
  public static PricingKey pricingKey(AreaId area, Product product) {
    return new PricingKey(area.index(), product.index(), NONE);
  }

  /** Returns an area's parent as the kernel numbers it. */
  public static int parentIndex(DemandCurves curves, AreaId area) {
    return curves.parentOf(area).map(AreaId::index).orElse(NONE);
  }

  private void addOffers() {
    // A million offers have only a few pricing keys, which they share to save memory.
    Map<PricingKey, PricingKey> sharedKeys = new HashMap<>();
    Map<String, List<Integer>> resources = new HashMap<>();
    for (int i = 0; i < offers.size(); i++) {
      SellOffer offer = offers.get(i);
      SellOffer.Attributes attributes = offer.attributes();
      Member source = attributes.sourceArea();
      PricingKey key =
          new PricingKey(
              curves.areaOf(offer.location()).index(),
              offer.product().index(),
              source == null ? NONE : curves.areaOf(source).index(),
              offer.season());
      boolean isSeasonal = offer.season().isPartOfYear();
      kernelOffers.add(
          new Offer(
              sharedKeys.computeIfAbsent(key, same -> same),
              offer.mw(),
              isSeasonal ? weightedPrice(offer) : offer.price(),
              attributes.selfScheduled() && !isSeasonal));
      if (!attributes.resource().isEmpty() && !isSeasonal) {
        resources.computeIfAbsent(offer.resource(), unused -> new ArrayList<>()).add(i);
      } else if (attributes.minMw().signum() > 0 || attributes.maxCredit() != null) {
        addResource(new ArrayList<>(List.of(i)));
      }
    }
    resources.values().forEach(this::addResource);
  }

  /**
   * Weights a seasonal price by its days, so that equal prices of a pair add up to that exactly.
   */
  private BigDecimal weightedPrice(SellOffer offer) {
    BigDecimal inSummer =
        Rational.of(offer.price())
            .times(rules.shareOfYear(Season.SUMMER))
            .toDecimal(0, PRICE_DECIMALS);
    return offer.season() == Season.SUMMER ? inSummer : offer.price().subtract(inSummer);
  }

  /**
   * Links the segments of one resource: a segment can clear only if every cheaper block is
   * accepted. A block that its credit cannot cover is withdrawn, with all the dearer segments.
   */
  private void addResource(List<Integer> segments) {
    segments.sort(
        Comparator.comparing((Integer i) -> offers.get(i).price())
            .thenComparing(i -> offers.get(i).attributes().minMw().signum() == 0)
            .thenComparing(offers::get, EARLIEST));
    int previousBlock = NONE;
    boolean withdrawn = false;
    for (int i : segments) {
      SellOffer.Attributes attributes = offers.get(i).attributes();
      BigDecimal mw = mwWithinCredit(offers.get(i));
      withdrawn |= mw.compareTo(attributes.minMw()) < 0;
      kernelOffers.set(i, kernelOffers.get(i).withMw(withdrawn ? BigDecimal.ZERO : mw));
      if (!withdrawn && attributes.minMw().signum() > 0 && !attributes.selfScheduled()) {
        blocks.put(i, new Block(i, attributes.minMw(), new ArrayList<>(), previousBlock));
        previousBlock = i;
      } else if (previousBlock != NONE) {
        requireNonNull(blocks.get(previousBlock)).dependentOffers().add(i);
      }
    }
  }

  /** Returns the offer's MW, or its credit divided by the area's credit rate if that is less. */
  private BigDecimal mwWithinCredit(SellOffer offer) {
    BigDecimal credit = offer.attributes().maxCredit();
    if (credit == null) {
      return offer.mw();
    }
    Rational rate = creditRates.at(offer.location());
    if (rate.signum() <= 0) {
      return offer.mw();
    }
    Rational scale = Rational.of(BigDecimal.TEN.pow(MW_DECIMALS));
    Rational covered = Rational.of(credit).dividedBy(rate).times(scale).floor().dividedBy(scale);
    return offer.mw().min(covered.toDecimal(MW_DECIMALS));
  }

  /** Orders the blocks by submission, which is how the kernel prefers them at equal cost. */
  private List<Block> blocksInOrder() {
    List<Integer> order =
        blocks.keySet().stream().sorted(Comparator.comparing(offers::get, EARLIEST)).toList();
    Map<Integer, Integer> positions = new HashMap<>();
    order.forEach(offer -> positions.put(offer, positions.size()));
    return order.stream()
        .map(blocks::get)
        .map(
            block ->
                new Block(
                    block.offer(),
                    block.minimum(),
                    block.dependentOffers(),
                    positions.getOrDefault(block.prerequisite(), NONE)))
        .toList();
  }

  private List<Area> kernelAreas() {
    return curves.areas().stream()
        .map(
            area ->
                new Area(
                    parentIndex(curves, area.id()),
                    area.clearingCurve(),
                    requireNonNullElse(area.importLimit(), Rational.ZERO)))
        .toList();
  }
}
