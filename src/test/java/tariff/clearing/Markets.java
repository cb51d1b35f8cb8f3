package tariff.clearing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import tariff.clearing.problem.Area;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Limit;
import tariff.clearing.problem.Offer;
import tariff.clearing.problem.PricingKey;
import tariff.model.Curve;
import tariff.model.Rational;
import tariff.model.Vertex;

/** Small random markets, with coarse figures so that ties and corners are common. */
public final class Markets {
  private Markets() {}

  public static Rational of(double number) {
    return Rational.of(BigDecimal.valueOf(number));
  }

  public static Curve curve(boolean openEnded, double... mwAndPrice) {
    return new Curve(
        IntStream.range(0, mwAndPrice.length / 2)
            .mapToObj(i -> new Vertex(of(mwAndPrice[2 * i]), of(mwAndPrice[2 * i + 1])))
            .toList(),
        openEnded);
  }

  public static List<Area> areas(Random random, int most) {
    List<Area> areas = new ArrayList<>();
    int count = 1 + random.nextInt(most);
    for (int i = 0; i < count; i++) {
      double start = i == 0 ? 600 + 50 * random.nextInt(8) : 100 + 20 * random.nextInt(10);
      double top = 200 + 50 * random.nextInt(4);
      double bend = start + 20 * (1 + random.nextInt(5));
      Curve curve =
          switch (random.nextInt(4)) {
            case 0 -> curve(true, 0, top, start, top, bend, 50);
            case 1 -> curve(false, 0, top, start, top, bend, 60, bend, 0);
            default -> curve(false, 0, top, start, top, bend, 120, bend + 90, 0);
          };
      areas.add(
          new Area(
              i == 0 ? -1 : random.nextInt(i), curve, of(i == 0 ? 0 : 20 * random.nextInt(6))));
    }
    return areas;
  }

  public static List<Offer> offers(Random random, int areas, int count, int products) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new Offer(
                    new PricingKey(random.nextInt(areas), random.nextInt(products), -1),
                    BigDecimal.valueOf(10L * (1 + random.nextInt(2 + 220 / count))),
                    BigDecimal.valueOf(10L * Math.max(0, random.nextInt(36) - 4))))
        .toList();
  }

  /** Many small offers, priced to the cent. */
  public static List<Offer> fineOffers(Random random, int areas, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new Offer(
                    PricingKey.in(random.nextInt(areas)),
                    BigDecimal.valueOf(1 + random.nextInt(120), 1),
                    BigDecimal.valueOf(random.nextInt(30_000), 2)))
        .toList();
  }

  public static ClearingProblem flexible(List<Area> areas, List<Offer> offers) {
    return new ClearingProblem(areas, offers, List.of(), List.of());
  }

  /** With upgrades, and with either minimums or maximums. */
  public static ClearingProblem coupled(Random random) {
    List<Area> areas = areas(random, 5);
    List<Offer> offers = new ArrayList<>(offers(random, areas.size(), 8 + random.nextInt(30), 3));
    for (int area = 1; area < areas.size(); area++) {
      if (random.nextBoolean()) {
        offers.add(
            new Offer(
                new PricingKey(area, 0, random.nextBoolean() ? 0 : areas.get(area).parent()),
                BigDecimal.valueOf(10L * (1 + random.nextInt(8))),
                BigDecimal.valueOf(10L * random.nextInt(12))));
      }
    }
    boolean minimums = random.nextBoolean();
    List<Limit> limits = new ArrayList<>();
    for (int area = 0; area < areas.size(); area++) {
      for (Set<Integer> products : List.of(Set.of(0), Set.of(0, 1))) {
        if (random.nextInt(3) > 0) {
          limits.add(
              new Limit(
                  area,
                  products,
                  of(10 * random.nextInt((area == 0 ? 35 : 10) * products.size())),
                  minimums ? areas.get(area).curve().topPrice() : null));
        }
      }
    }
    return new ClearingProblem(areas, offers, List.of(), limits);
  }
}
