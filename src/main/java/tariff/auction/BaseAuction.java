package tariff.auction;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import tariff.clearing.NestedClearing;
import tariff.clearing.Offer;
import tariff.language.Member;
import tariff.model.Rational;

/** A cleared Base Residual Auction. Prices are published, and paid, to the cent. */
public final class BaseAuction {
  private static final int CENTS = 2;

  private final Curves curves;
  private final List<SellOffer> offers;
  private final List<Offer> lots;
  private final NestedClearing clearing;

  public BaseAuction(Curves curves, List<SellOffer> offers) {
    this.curves = curves;
    this.offers = offers;
    Map<Member, Integer> homes = new HashMap<>();
    lots =
        offers.stream()
            .map(
                o ->
                    new Offer(homes.computeIfAbsent(o.place(), curves::indexOf), o.mw(), o.price()))
            .toList();
    clearing = NestedClearing.of(curves.forKernel(), lots);
  }

  public Curves curves() {
    return curves;
  }

  public List<SellOffer> offers() {
    return offers;
  }

  public Rational price(int area) {
    return clearing.price(area).round(CENTS);
  }

  public Rational clearedIn(int area) {
    return clearing.clearedIn(area);
  }

  public int areaOf(int offer) {
    return lots.get(offer).area();
  }

  public Rational cleared(int offer) {
    return clearing.shareOf(offer).times(Rational.of(offers.get(offer).mw()));
  }

  /** What the offers in an area, and in those nested in it, are paid a year. */
  public Rational annualRevenue(int area) {
    Set<String> ground = curves.areas().get(area).area().ground();
    return IntStream.range(0, offers.size())
        .filter(i -> ground.contains(offers.get(i).place().name()))
        .mapToObj(i -> cleared(i).times(price(areaOf(i))))
        .reduce(Rational.ZERO, Rational::plus)
        .times(curves.annualFactor());
  }
}
