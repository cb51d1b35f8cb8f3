package tariff.clearing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tariff.diagnostic.InternalEngineException;
import tariff.model.Rational;

class ClearingPropertiesTest {
  private static final int SCALE = Integer.getInteger("tariff.rounds", 1);

  private static Allocation clear(ClearingProblem problem) {
    return ClearingResult.solve(problem, ClearingResult.DEFAULT_NODE_LIMIT).allocation();
  }

  @Test
  void flexibleOffersClearAsAWalkUpTheMeritOrderDoes() {
    for (int seed = 0; seed < 400 * SCALE; seed++) {
      Random random = new Random(seed);
      List<Area> areas = Markets.areas(random, 7);
      ClearingProblem problem =
          Markets.flexible(areas, Markets.offers(random, areas.size(), 1 + random.nextInt(80), 1));
      Walk walk = new Walk(problem, i -> problem.offers().get(i).mw().doubleValue());
      Allocation result = clear(problem);
      for (int area = 0; area < areas.size(); area++) {
        assertThat(result.price(area).toDouble())
            .as("seed %s", seed)
            .isCloseTo(walk.price(area), within(1e-6));
      }
      assertThat(result.clearedIn(0).toDouble())
          .as("seed %s", seed)
          .isCloseTo(walk.clearedIn(0), within(1e-6));
    }
  }

  @Test
  void theTwoMethodsAgreeWhereBothApply() {
    for (int seed = 0; seed < 150 * SCALE; seed++) {
      Random random = new Random(seed);
      List<Area> areas = Markets.areas(random, 5);
      ClearingProblem problem =
          Markets.flexible(areas, Markets.offers(random, areas.size(), 1 + random.nextInt(40), 2));
      Allocation exact = clear(problem);
      Equilibrium path =
          CoupledClearing.solve(
              problem,
              problem.offers(),
              Set.of(),
              Collections.nCopies(areas.size(), Rational.ZERO));
      for (int area = 0; area < areas.size(); area++) {
        assertThat(path.adders().get(area).toDouble())
            .as("seed %s", seed)
            .isCloseTo(exact.adder(area).toDouble(), within(1e-6));
      }
      for (int i = 0; i < problem.offers().size(); i++) {
        assertThat(path.share().apply(i).toDouble() * problem.offers().get(i).mw().doubleValue())
            .as("seed %s", seed)
            .isCloseTo(exact.cleared(i).toDouble(), within(1e-6));
      }
    }
  }

  @Test
  void limitsAndUpgradesAlwaysGiveAResultThatPassesTheCheck() {
    int binding = 0;
    for (int seed = 0; seed < 300 * SCALE; seed++) {
      ClearingProblem problem = Markets.coupled(new Random(seed));
      try {
        Allocation result = clear(problem);
        binding +=
            IntStream.range(problem.areas().size(), problem.constraintCount())
                    .anyMatch(i -> result.adder(i).signum() != 0)
                ? 1
                : 0;
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
    assertThat(binding).isGreaterThan(100);
  }

  @Test
  void theChoiceOfBlocksIsTheBestOfEverySubset() {
    for (int seed = 0; seed < 120 * SCALE; seed++) {
      ClearingProblem problem = withBlocks(new Random(seed), seed % 10 == 0 ? 10 : 6);
      ClearingResult clearing = ClearingResult.solve(problem, ClearingResult.DEFAULT_NODE_LIMIT);
      Walk flexible = new Walk(problem, i -> problem.offers().get(i).mw().doubleValue());
      int count = problem.blocks().size();
      double least = Double.MAX_VALUE;
      int best = -1;
      // Counting down with the first block as the highest bit tries the earliest blocks first.
      for (int subset = (1 << count) - 1; subset >= 0; subset--) {
        double cost = Walk.cost(problem, subset, flexible);
        if (cost < least - 1e-5) {
          least = cost;
          best = subset;
        }
      }
      int chosen =
          IntStream.range(0, count)
              .map(
                  i ->
                      clearing.allocation().isRefused(problem.blocks().get(i).offer())
                          ? 0
                          : 1 << (count - 1 - i))
              .sum();
      assertThat(clearing.optimal()).isTrue();
      assertThat(chosen).as("seed %s", seed).isEqualTo(best);
    }
  }

  @Test
  void blocksAndLimitsTogetherAreProvenOptimal() {
    for (int seed = 0; seed < 25 * SCALE; seed++) {
      Random random = new Random(seed);
      ClearingProblem coupled = Markets.coupled(random);
      List<Block> blocks =
          IntStream.range(0, 6)
              .mapToObj(i -> new Block(i, coupled.offers().get(i).mw(), List.<Integer>of(), -1))
              .toList();
      assertThat(
              ClearingResult.solve(
                      new ClearingProblem(
                          coupled.areas(), coupled.offers(), blocks, coupled.limits()),
                      ClearingResult.DEFAULT_NODE_LIMIT)
                  .optimal())
          .as("seed %s", seed)
          .isTrue();
    }
  }

  private static ClearingProblem withBlocks(Random random, int count) {
    List<Area> areas = Markets.areas(random, 4);
    List<Offer> offers =
        new ArrayList<>(Markets.offers(random, areas.size(), 10 + random.nextInt(15), 1));
    Allocation before = clear(Markets.flexible(areas, offers));
    List<Block> blocks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int area = random.nextInt(areas.size());
      long mw = 20L * (1 + random.nextInt(6));
      blocks.add(
          new Block(
              offers.size(),
              BigDecimal.valueOf(random.nextBoolean() ? mw : mw / 2),
              List.of(),
              -1));
      offers.add(
          new Offer(
              PricingKey.in(area),
              BigDecimal.valueOf(mw),
              BigDecimal.valueOf(
                  Math.max(
                      10,
                      10 * (Math.round(before.price(area).toDouble() / 10) - random.nextInt(7))))));
    }
    return new ClearingProblem(areas, offers, blocks, List.of());
  }

  @Test
  void aTwoSidedAuctionRespectsEveryBidOfferAndLimit() {
    for (int seed = 0; seed < 400 * SCALE; seed++) {
      Random random = new Random(seed);
      List<Area> areas = Markets.areas(random, 4);
      List<OperatorPosition> intents =
          areas.stream()
              .map(
                  area ->
                      new OperatorPosition(
                          area.parent(),
                          area.curve(),
                          area.curve()
                              .vertices()
                              .get(1)
                              .mw()
                              .plus(Rational.of(20L * (random.nextInt(10) - 2))),
                          random.nextInt(8) == 0
                              ? null
                              : Rational.of(20L * (random.nextInt(9) - 4)),
                          Rational.ZERO,
                          Rational.of(area.parent() < 0 ? 0 : 30L * random.nextInt(3))))
              .toList();
      ClearingProblem sellers =
          Markets.flexible(
              areas, Markets.offers(random, areas.size(), 30, 1).subList(0, random.nextInt(8)));
      List<Offer> bids = Markets.offers(random, areas.size(), 30, 1).subList(0, random.nextInt(8));
      TwoSidedClearing exchange =
          TwoSidedClearing.solve(intents, sellers, bids, ClearingResult.DEFAULT_NODE_LIMIT);
      double net = 0;
      for (int i = 0; i < sellers.offers().size(); i++) {
        net +=
            willing(
                sellers.offers().get(i),
                exchange.result().allocation().cleared(i),
                exchange,
                1,
                seed);
      }
      for (int i = 0; i < bids.size(); i++) {
        net -= willing(bids.get(i), exchange.bought(i), exchange, -1, seed);
      }
      assertThat(exchange.operatorMw(0).toDouble())
          .as("seed %s", seed)
          .isCloseTo(net, within(1e-6));
      double most =
          intents.stream()
              .mapToDouble(
                  each -> each.quantity() == null ? 1e9 : Math.max(0, each.quantity().toDouble()))
              .sum();
      assertThat(net).as("seed %s", seed).isLessThanOrEqualTo(most + 1e-6);
      for (int area = 1; area < areas.size(); area++) {
        assertThat(exchange.netMw(area).plus(intents.get(area).remainingImports()).toDouble())
            .as("seed %s", seed)
            .isGreaterThanOrEqualTo(exchange.operatorMw(area).toDouble() - 1e-6);
      }
    }
  }

  /** Nobody trades at a loss, or is passed over at a gain. */
  private static double willing(
      Offer offer, Rational traded, TwoSidedClearing exchange, int side, int seed) {
    double gain = side * (exchange.price(offer.area()).toDouble() - offer.price().doubleValue());
    if (Math.abs(gain) > 1e-6) {
      assertThat(traded.toDouble())
          .as("seed %s", seed)
          .isCloseTo(gain > 0 ? offer.mw().doubleValue() : 0, within(1e-6));
    }
    return traded.toDouble();
  }

  @Test
  void theCheckRefusesAResultThatIsOffByACentOrAMegawatt() {
    ClearingProblem problem =
        Markets.flexible(
            List.of(new Area(-1, Markets.curve(false, 0, 300, 1000, 300, 1200, 0), Rational.ZERO)),
            List.of(
                new Offer(PricingKey.in(0), BigDecimal.valueOf(2000), BigDecimal.valueOf(150))));
    ClearingVerifier.check(
        problem,
        new ClearingVerifier.Claim(
            new double[] {150}, new double[] {1100}, new double[1], new BitSet()));
    for (double[] wrong :
        new double[][] {{150.01, 1100}, {149.99, 1100}, {150, 1101}, {150, 1099}, {0, 2001}}) {
      assertThatThrownBy(
              () ->
                  ClearingVerifier.check(
                      problem,
                      new ClearingVerifier.Claim(
                          new double[] {wrong[0]},
                          new double[] {wrong[1]},
                          new double[1],
                          new BitSet())))
          .isInstanceOf(InternalEngineException.class);
    }
  }
}
