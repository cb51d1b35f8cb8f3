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
import org.jspecify.annotations.Nullable;
import tariff.clearing.Block;
import tariff.clearing.ClearingProblem;
import tariff.clearing.Limit;
import tariff.clearing.Offer;
import tariff.clearing.PricingKey;
import tariff.model.Rational;
import tariff.rules.ast.Member;
import tariff.rules.contract.EngineContract;

/**
 * Sell offers as the kernel takes them: placed in modelled areas, cut to their credit, in blocks.
 */
public final class ClearingProblemBuilder {
  private static final int MW_DECIMALS = 6;

  /** The offer's name breaks a tie of times, so that the order of rows never decides. */
  private static final Comparator<SellOffer> EARLIEST =
      Comparator.comparing(
              (SellOffer offer) -> requireNonNullElse(offer.attributes().submitted(), Instant.MAX))
          .thenComparing(SellOffer::id);

  private final DemandCurves curves;
  private final List<SellOffer> offers;
  private final List<Offer> lots = new ArrayList<>();
  private final Map<Integer, Block> blocks = new HashMap<>();
  private final Map<Member, Integer> homes = new HashMap<>();
  private final Map<PricingKey, PricingKey> kinds = new HashMap<>();

  public ClearingProblemBuilder(DemandCurves curves, List<SellOffer> offers) {
    this.curves = curves;
    this.offers = offers;
    Map<String, List<Integer>> resources = new HashMap<>();
    for (int i = 0; i < offers.size(); i++) {
      SellOffer offer = offers.get(i);
      lots.add(
          new Offer(
              kind(offer.location(), offer.product(), offer.attributes().sourceArea()),
              offer.mw(),
              offer.price(),
              offer.attributes().selfScheduled()));
      if (!offer.attributes().resource().isEmpty()) {
        resources.computeIfAbsent(offer.resource(), unused -> new ArrayList<>()).add(i);
      } else if (offer.attributes().minMw().signum() > 0
          || offer.attributes().maxCredit() != null) {
        addResource(new ArrayList<>(List.of(i)));
      }
    }
    resources.values().forEach(this::addResource);
  }

  public PricingKey kind(Member place, int product, @Nullable Member from) {
    PricingKey pricingKey =
        new PricingKey(
            homes.computeIfAbsent(place, curves::indexOf),
            product,
            from == null ? -1 : curves.indexOf(from));
    return kinds.computeIfAbsent(pricingKey, same -> same);
  }

  /** A segment can clear only if every cheaper block of its resource is accepted. */
  private void addResource(List<Integer> segments) {
    segments.sort(
        Comparator.comparing((Integer i) -> offers.get(i).price())
            .thenComparing(i -> offers.get(i).attributes().minMw().signum() == 0)
            .thenComparing(offers::get, EARLIEST));
    int latest = -1;
    boolean barred = false;
    for (int i : segments) {
      SellOffer.Attributes attributes = offers.get(i).attributes();
      BigDecimal mw = withinCredit(i);
      barred |= mw.compareTo(attributes.minMw()) < 0;
      lots.set(i, lots.get(i).withMw(barred ? BigDecimal.ZERO : mw));
      if (!barred && attributes.minMw().signum() > 0 && !attributes.selfScheduled()) {
        blocks.put(i, new Block(i, attributes.minMw(), new ArrayList<>(), latest));
        latest = i;
      } else if (latest >= 0) {
        requireNonNull(blocks.get(latest)).dependentOffers().add(i);
      }
    }
  }

  private BigDecimal withinCredit(int index) {
    SellOffer offer = offers.get(index);
    BigDecimal credit = offer.attributes().maxCredit();
    if (credit == null) {
      return offer.mw();
    }
    Rational rate =
        curves
            .requireValue(
                curves.areas().get(lots.get(index).area()).area(), EngineContract.CREDIT_RATE)
            .amount();
    Rational scale = Rational.of(BigDecimal.TEN.pow(MW_DECIMALS));
    return rate.signum() <= 0
        ? offer.mw()
        : offer
            .mw()
            .min(
                Rational.of(credit)
                    .dividedBy(rate)
                    .times(scale)
                    .floor()
                    .dividedBy(scale)
                    .toDecimal(MW_DECIMALS));
  }

  public List<SellOffer> offers() {
    return offers;
  }

  public ClearingProblem market(List<Limit> limits) {
    List<Integer> order =
        blocks.keySet().stream().sorted(Comparator.comparing(offers::get, EARLIEST)).toList();
    Map<Integer, Integer> positions = new HashMap<>();
    order.forEach(offer -> positions.put(offer, positions.size()));
    List<Block> ordered =
        order.stream()
            .map(blocks::get)
            .map(
                block ->
                    new Block(
                        block.offer(),
                        block.minimum(),
                        block.dependentOffers(),
                        positions.getOrDefault(block.prerequisite(), -1)))
            .toList();
    return new ClearingProblem(curves.kernelAreas(), lots, ordered, limits);
  }
}
