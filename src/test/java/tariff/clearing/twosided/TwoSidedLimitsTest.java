package tariff.clearing.twosided;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tariff.clearing.Markets;
import tariff.clearing.problem.Area;
import tariff.clearing.problem.Block;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Limit;
import tariff.clearing.problem.Offer;
import tariff.clearing.problem.PricingKey;
import tariff.clearing.problem.SearchOptions;
import tariff.model.Curve;
import tariff.model.Rational;

/** Two-sided auctions with product limits, import limits and blocks together. */
class TwoSidedLimitsTest {
  private static final int SCALE = Integer.getInteger("tariff.rounds", 1);
  private static final Curve CURVE = Markets.curve(false, 0, 450, 1000, 450, 1200, 0);
  private static final PricingKey LIMITED_IN_ROOT = new PricingKey(0, 1, -1);
  private static final PricingKey LIMITED_IN_LDA = new PricingKey(1, 1, -1);

  @Test
  void everyResultPassesBothChecks() {
    int traded = 0;
    for (int seed = 0; seed < 300 * SCALE; seed++) {
      Random random = new Random(seed);
      List<Area> areas = Markets.areas(random, 3);
      List<OperatorPosition> operators =
          areas.stream().map(area -> position(area, random)).toList();
      List<Offer> offers =
          Markets.offers(random, areas.size(), 30, 3).subList(0, 1 + random.nextInt(7));
      List<Offer> bids = Markets.offers(random, areas.size(), 30, 3).subList(0, random.nextInt(6));
      List<Block> blocks =
          seed % 4 == 0 ? List.of(new Block(0, offers.get(0).mw(), List.of(), -1)) : List.of();
      boolean minimums = random.nextBoolean();
      List<Limit> limits = new ArrayList<>();
      for (int area = 0; area < areas.size(); area++) {
        for (Set<Integer> products : List.of(Set.of(0), Set.of(0, 1))) {
          Rational mw = Rational.of(20L * (random.nextInt(3) - (minimums ? 1 : 0)));
          limits.add(
              new Limit(area, products, mw, minimums ? areas.get(area).curve().topPrice() : null));
        }
      }
      try {
        TwoSidedClearing auction =
            TwoSidedClearing.solve(
                operators,
                new ClearingProblem(areas, offers, blocks, limits),
                bids,
                SearchOptions.DEFAULT);
        traded +=
            IntStream.range(0, bids.size()).anyMatch(bid -> auction.bought(bid).signum() > 0)
                ? 1
                : 0;
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
    assertThat(traded).isGreaterThan(100);
  }

  private static OperatorPosition position(Area area, Random random) {
    return new OperatorPosition(
        area.parent(),
        area.curve(),
        area.curve().vertices().get(1).mw().plus(Rational.of(20L * (random.nextInt(10) - 2))),
        random.nextInt(4) == 0 ? null : Rational.of(20L * (random.nextInt(7) - 3)),
        Rational.ZERO,
        Rational.of(area.parent() < 0 ? 0 : 30L * random.nextInt(2)));
  }

  private static Offer offer(PricingKey key, int mw, int price) {
    return new Offer(key, BigDecimal.valueOf(mw), BigDecimal.valueOf(price));
  }

  @Test
  void capacityIsNotReplacedPastAnImportLimitAndTheCheckWouldSeeIt() {
    List<OperatorPosition> operators =
        List.of(
            new OperatorPosition(-1, CURVE, Rational.of(500), null, Rational.ZERO, Rational.ZERO),
            new OperatorPosition(
                0, CURVE, Rational.of(1000), Rational.ZERO, Rational.ZERO, Rational.ZERO));
    ClearingProblem sellers =
        new ClearingProblem(
            List.of(new Area(-1, CURVE, Rational.ZERO), new Area(0, CURVE, Rational.ZERO)),
            List.of(offer(LIMITED_IN_ROOT, 300, 20)),
            List.of(),
            List.of(new Limit(0, Set.of(1), Rational.ZERO, null)));
    List<Offer> bids = List.of(offer(LIMITED_IN_LDA, 300, 100));

    assertThat(TwoSidedClearing.solve(operators, sellers, bids, SearchOptions.DEFAULT).bought(0))
        .isEqualTo(Rational.ZERO);
    assertThatThrownBy(
            () ->
                TwoSidedVerifier.check(
                    operators,
                    sellers,
                    bids,
                    new TwoSidedVerifier.Claim(List.of(300.0), List.of(300.0), List.of(0.0, 0.0))))
        .hasMessageContaining("area 2 imports more");
    assertThatThrownBy(
            () ->
                TwoSidedVerifier.check(
                    operators,
                    sellers,
                    bids,
                    new TwoSidedVerifier.Claim(List.of(300.0), List.of(0.0), List.of(300.0, 0.0))))
        .hasMessageContaining("limit 1 is exceeded");
  }

  @Test
  void theOperatorReleasesOnlyWhatLiesAboveAMinimumAndTheCheckWouldSeeMore() {
    List<OperatorPosition> operators =
        List.of(
            new OperatorPosition(
                -1, CURVE, Rational.of(2500), Rational.of(-1000), Rational.ZERO, Rational.ZERO));
    ClearingProblem sellers =
        new ClearingProblem(
            List.of(new Area(-1, CURVE, Rational.ZERO)),
            List.of(),
            List.of(),
            List.of(new Limit(0, Set.of(0), Rational.of(-300), Rational.ZERO)));
    List<Offer> bids = List.of(offer(PricingKey.in(0), 800, 900));

    assertThat(
            TwoSidedClearing.solve(operators, sellers, bids, SearchOptions.DEFAULT).operatorMw(0))
        .isEqualTo(Rational.of(-300));
    assertThatThrownBy(
            () ->
                TwoSidedVerifier.check(
                    operators,
                    sellers,
                    bids,
                    new TwoSidedVerifier.Claim(List.of(), List.of(800.0), List.of(-800.0))))
        .hasMessageContaining("released below");
  }
}
