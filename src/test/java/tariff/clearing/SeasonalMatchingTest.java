package tariff.clearing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tariff.clearing.linear.Allocation;
import tariff.clearing.problem.Area;
import tariff.clearing.problem.Block;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Offer;
import tariff.clearing.problem.PricingKey;
import tariff.clearing.problem.SearchOptions;
import tariff.clearing.problem.SeasonalMatching;
import tariff.diagnostic.InternalEngineException;
import tariff.model.Rational;
import tariff.model.Season;

/** Seasonal offers, against a worked example and an exhaustive search. */
class SeasonalMatchingTest {
  private static final int SCALE = Integer.getInteger("tariff.rounds", 1);

  private static Offer offer(int area, Season season, int mw, double price) {
    return new Offer(
        new PricingKey(area, 0, -1, season), BigDecimal.valueOf(mw), BigDecimal.valueOf(price));
  }

  private static Allocation solve(List<Area> areas, List<Offer> offers) {
    return ClearingResult.solve(
            SeasonalMatching.addTo(Markets.flexible(areas, offers)), SearchOptions.DEFAULT)
        .allocation();
  }

  private static List<Offer> withSeasons(Random random, int areas, int annual, int seasonal) {
    List<Offer> offers = new ArrayList<>(Markets.offers(random, areas, annual, 1));
    for (int i = 0; i < seasonal; i++) {
      offers.add(
          offer(
              random.nextInt(areas),
              i % 2 == 0 ? Season.SUMMER : Season.WINTER,
              10 * (1 + random.nextInt(3)),
              10 * Math.max(0, random.nextInt(20) - 3)));
    }
    return offers;
  }

  @Test
  void withFixedDemandNoOtherChoiceOfSeasonalMwIsCheaper() {
    int matched = 0;
    for (int seed = 0; seed < 40 * SCALE; seed++) {
      Random random = new Random(seed);
      int[] demand = {200, 10 * random.nextInt(12), 10 * random.nextInt(6)};
      List<Area> areas =
          IntStream.range(0, 3)
              .mapToObj(
                  i ->
                      new Area(
                          i - 1,
                          Markets.curve(false, 0, 900, demand[i] + 10, 900, demand[i] + 10, 0),
                          Rational.of(10)))
              .toList();
      List<Offer> offers = new ArrayList<>();
      for (int area = 0; area < 3; area++) {
        offers.add(offer(area, Season.ANNUAL, 200, 50 + 60 * area + random.nextInt(50)));
      }
      offers.addAll(withSeasons(random, 3, 0, 5));
      Allocation result = solve(areas, offers);

      assertThat(result.offeredCost().toDouble())
          .as("seed %s", seed)
          .isCloseTo(leastCost(offers, demand, new int[offers.size()], 3), within(1e-4));
      matched += result.total(PricingKey.matchedIn(1)).signum();
    }
    assertThat(matched).isGreaterThan(5);
  }

  /** Tries every 10 MW of each seasonal offer, and fills each area with its own annual offer. */
  private static double leastCost(List<Offer> offers, int[] demand, int[] mw, int next) {
    if (next < offers.size()) {
      double least = Double.MAX_VALUE;
      for (mw[next] = 0; mw[next] <= offers.get(next).mw().intValue(); mw[next] += 10) {
        least = Math.min(least, leastCost(offers, demand, mw, next + 1));
      }
      return least;
    }
    int annual = 0;
    for (int area = 2; area >= 0; area--) {
      int[] bySeason = new int[2];
      for (int i = 3; i < offers.size(); i++) {
        bySeason[(i - 3) % 2] += offers.get(i).area() >= area ? mw[i] : 0;
      }
      mw[area] = Math.max(0, demand[area] - annual - Math.min(bySeason[0], bySeason[1]));
      annual += mw[area];
    }
    return IntStream.range(0, offers.size())
        .mapToDouble(i -> mw[i] * offers.get(i).price().doubleValue())
        .sum();
  }

  @Test
  void withSlopedCurvesAndBlocksEveryResultPassesTheCheck() {
    int cleared = 0;
    for (int seed = 0; seed < 60 * SCALE; seed++) {
      Random random = new Random(seed);
      List<Area> areas = Markets.areas(random, 4);
      List<Offer> offers = withSeasons(random, areas.size(), 12, 2 + random.nextInt(8));
      List<Block> blocks =
          IntStream.range(0, seed % 4)
              .mapToObj(i -> new Block(i, offers.get(i).mw(), List.<Integer>of(), -1))
              .toList();
      ClearingProblem problem =
          SeasonalMatching.addTo(new ClearingProblem(areas, offers, blocks, List.of()));
      try {
        cleared +=
            ClearingResult.solve(problem, SearchOptions.DEFAULT)
                .allocation()
                .total(PricingKey.matchedIn(0))
                .signum();
      } catch (InternalEngineException e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
    assertThat(cleared).isGreaterThan(30);
  }

  @Test
  void theCheckRefusesUnmatchedMwAndAMatchThatIsPassedOver() {
    List<Area> areas =
        List.of(new Area(-1, Markets.curve(false, 0, 300, 100, 300, 100, 0), Rational.ZERO));
    ClearingProblem problem =
        SeasonalMatching.addTo(
            Markets.flexible(
                areas,
                List.of(
                    offer(0, Season.ANNUAL, 200, 50),
                    offer(0, Season.SUMMER, 30, 0),
                    offer(0, Season.WINTER, 20, 10))));
    BiConsumer<double[], double[]> check =
        (adders, mw) ->
            ClearingVerifier.check(
                problem, new ClearingVerifier.Claim(adders, mw, new double[4], new BitSet()));

    check.accept(new double[] {50, 0, -50}, new double[] {80, 20, 20, 20});
    assertThatThrownBy(() -> check.accept(new double[] {50, 0, -50}, new double[] {80, 30, 20, 20}))
        .hasMessageContaining("unequal summer and winter");
    assertThatThrownBy(() -> check.accept(new double[] {50, 0, 0}, new double[] {100, 0, 0, 0}))
        .hasMessageContaining("does not divide its adder");
  }
}
