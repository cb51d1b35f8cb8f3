package tariff.simulation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import tariff.auction.market.AreaCurve;
import tariff.auction.market.DemandCurves;
import tariff.auction.settlement.AuctionTotals;
import tariff.auction.settlement.Zones;
import tariff.model.Rational;
import tariff.rules.ast.Member;

/**
 * Makes a seeded stack of offers that clears to given prices and MW. It is no estimate of what was
 * really offered.
 *
 * <p>Each area's own cleared MW lie on a line that rises to the area's price, and is cut off at
 * zero. The line goes on above the price, for offers that do not clear. An area that is priced
 * above its parent also has an offer at exactly its price, which is marginal.
 */
public final class SyntheticOffers {
  private static final int TENTHS = 10;
  private static final int CENTS = 100;

  /** The MW that do not clear, as a share of those that do. */
  private static final double UNCLEARED = 0.15;

  /** One synthetic offer. */
  public record Row(String id, String area, BigDecimal mw, BigDecimal price) {}

  private final Random random;
  private final double slope;
  private final List<Row> rows = new ArrayList<>();

  private SyntheticOffers(long seed, double slope) {
    this.random = new Random(seed);
    this.slope = slope;
  }

  /**
   * Returns the offers.
   *
   * @param slope the rise in price for each 1% of an area's own cleared MW
   */
  public static List<Row> of(DemandCurves curves, AuctionTotals posted, long seed, double slope) {
    SyntheticOffers offers = new SyntheticOffers(seed, slope);
    Zones zones = Zones.of(curves.rules());
    Map<Member, Rational> ownMw = new LinkedHashMap<>();
    for (AreaCurve area : curves.areas()) {
      Rational mw = Objects.requireNonNull(posted.areas().get(area.area())).netMw();
      ownMw.merge(area.area(), mw, Rational::plus);
      // The rest of a zone that is not modelled is placed in that zone, for the zonal prices.
      Member holder = zones.ofSubzone(area.area()).map(zones::areaOf).orElse(area.parent());
      if (holder != null) {
        ownMw.merge(holder, mw.negate(), Rational::plus);
      }
    }
    posted
        .zoneMw()
        .forEach(
            (zone, mw) -> {
              Member area = zones.areaOf(zone);
              if (!curves.isModelled(area)) {
                ownMw.merge(area, mw, Rational::plus);
                ownMw.merge(curves.get(curves.areaOf(area)).area(), mw.negate(), Rational::plus);
              }
            });
    ownMw.forEach(
        (location, mw) -> {
          AreaCurve area = curves.get(curves.areaOf(location));
          AuctionTotals.Area result = Objects.requireNonNull(posted.areas().get(area.area()));
          // On a level part of the curve, an offer at the price would clear as far as that part
          // goes.
          boolean isLevel =
              area.clearingCurve().vertices().stream()
                  .anyMatch(each -> each.price().round(2).equals(result.price()));
          boolean setsPrice =
              area.area().equals(location) && result.adder().signum() > 0 && !isLevel;
          offers.addStack(
              location.name(),
              Math.round(mw.toDouble() * TENTHS),
              Math.round(result.price().toDouble() * CENTS),
              setsPrice);
        });
    return offers.rows;
  }

  /** Adds one area's offers. MW are in tenths, and prices in cents. */
  private void addStack(String area, long cleared, long price, boolean setsPrice) {
    double centsPerTenth = slope * CENTS * 100 / Math.max(1, cleared);
    long below = setsPrice ? Math.min(cleared, size(cleared, 0) + TENTHS) : 0;
    if (setsPrice) {
      add(area, 2 * below + TENTHS, price);
    }
    long above = below;
    while (below < cleared) {
      long mw = Math.min(cleared - below, size(cleared, below));
      add(area, mw, Math.max(0, price - 1 - Math.round((below + mw / 2.0) * centsPerTenth)));
      below += mw;
    }
    while (above < UNCLEARED * cleared) {
      long mw = size(cleared, above);
      add(area, mw, price + 1 + Math.round((above + mw / 2.0) * centsPerTenth));
      above += mw;
    }
  }

  /** Returns an offer's size, which is small near the margin so that the slope holds there. */
  private long size(long cleared, long fromMargin) {
    return 1 + Math.round((0.5 + random.nextDouble()) * (0.001 * cleared + 0.05 * fromMargin));
  }

  private void add(String area, long tenths, long cents) {
    rows.add(
        new Row(
            String.format(Locale.ROOT, "synthetic-%04d", rows.size() + 1),
            area,
            BigDecimal.valueOf(tenths, 1),
            BigDecimal.valueOf(cents, 2)));
  }
}
