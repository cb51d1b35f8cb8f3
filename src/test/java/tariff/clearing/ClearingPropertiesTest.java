package tariff.clearing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tariff.clearing.exact.CoupledClearing;
import tariff.clearing.exact.Equilibrium;
import tariff.clearing.linear.Allocation;
import tariff.clearing.problem.Area;
import tariff.clearing.problem.Block;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Offer;
import tariff.clearing.problem.PricingKey;
import tariff.clearing.problem.SearchOptions;
import tariff.clearing.twosided.OperatorPosition;
import tariff.clearing.twosided.TwoSidedClearing;
import tariff.diagnostic.InternalEngineException;
import tariff.model.Rational;

class ClearingPropertiesTest {
  private static final int SCALE = Integer.getInteger("tariff.rounds", 1);

  private static Allocation clear(ClearingProblem problem) {
    return ClearingResult.solve(problem, SearchOptions.DEFAULT).allocation();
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
  void theMeritOrderAloneGivesWhatTheModelDoes() {
    for (int seed = 0; seed < 100 * SCALE; seed++) {
      Random random = new Random(seed);
      List<Area> areas = Markets.areas(random, 7);
      ClearingProblem problem =
          Markets.flexible(areas, Markets.fineOffers(random, areas.size(), 300));
      Allocation model = clear(problem);
      Allocation meritOrder = ClearingResult.solveDraw(problem, SearchOptions.DEFAULT).allocation();

      assertThat(meritOrder.adders()).as("seed %s", seed).isEqualTo(model.adders());
      assertThat(IntStream.range(0, 300))
          .as("seed %s", seed)
          .allMatch(i -> meritOrder.cleared(i).equals(model.cleared(i)));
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

  /** In this market the path from the linear program's prices never reaches the root. */
  @Test
  void pricesAreFoundEvenFromAnEstimateThatMisleads() {
    ClearingProblem problem = Markets.coupled(new Random(1347));

    assertThatCode(() -> ClearingVerifier.check(problem, ClearingVerifier.Claim.of(clear(problem))))
        .doesNotThrowAnyException();
  }

  @Test
  void aTwoSidedAuctionRespectsEveryBidOfferAndLimit() {
    // About one market in a thousand has an LDA that lifts the root's price above the root's curve.
    for (int seed = 0; seed < 1_000 * SCALE; seed++) {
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
          TwoSidedClearing.solve(intents, sellers, bids, SearchOptions.DEFAULT);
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

  @Test
  void theCheckRefusesMakeWholeMwForABlockThatClearsNothing() {
    BigDecimal mw = BigDecimal.valueOf(1100);
    Offer offer = new Offer(PricingKey.in(0), mw, BigDecimal.valueOf(150));
    ClearingProblem problem =
        new ClearingProblem(
            List.of(new Area(-1, Markets.curve(false, 0, 300, 1000, 300, 1200, 0), Rational.ZERO)),
            List.of(offer, offer),
            List.of(new Block(1, mw, List.of(), -1)),
            List.of());
    ClearingVerifier.Claim claim =
        new ClearingVerifier.Claim(
            new double[] {150}, new double[] {1100, 0}, new double[] {0, 1100}, new BitSet());
    assertThatThrownBy(() -> ClearingVerifier.check(problem, claim))
        .hasMessageContaining("offer 2 is accepted and clears nothing");
  }
}
