package tariff.offset.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tariff.offset.Exports;
import tariff.offset.data.DispatchPrices;
import tariff.offset.data.HourlyCalendar;
import tariff.offset.data.ReferenceResource;
import tariff.solver.LinearModel;

/** Seeded plants and prices. */
class DispatchPropertiesTest {
  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  private static ReferenceResource plant(ReferenceResource.OperatingLimits limits) {
    return new ReferenceResource(
        100, 9, null, 50, 0.5, limits, new ReferenceResource.GasSupply("", 0), Map.of());
  }

  @Test
  void theDynamicProgrammeEarnsWhatAMixedIntegerModelDoes() {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      double[] on = random.doubles(30, -60, 70).toArray();
      double[] off = random.doubles(30, 0, 8).toArray();
      double[] start = random.doubles(30, 0, 60).toArray();
      int minRun = 1 + random.nextInt(5);
      int minDown = 1 + random.nextInt(5);

      boolean[] runs = UnitCommitment.optimize(on, off, start, minRun, minDown);

      assertThat(earned(runs, on, off, start))
          .as("round " + round)
          .isCloseTo(earned(model(on, off, start, minRun, minDown), on, off, start), within(1e-6));
    }
  }

  private static double earned(boolean[] runs, double[] on, double[] off, double[] start) {
    return IntStream.range(0, runs.length)
        .mapToDouble(i -> !runs[i] ? off[i] : i > 0 && runs[i - 1] ? on[i] : on[i] - start[i])
        .sum();
  }

  /** The usual unit-commitment model, with a variable for each hour's state, start and stop. */
  private static boolean[] model(
      double[] on, double[] off, double[] start, int minRun, int minDown) {
    try (LinearModel program = LinearModel.mixedInteger()) {
      int[][] hours = new int[on.length][];
      for (int i = 0; i < on.length; i++) {
        hours[i] =
            new int[] {
              program.addBinaryVariable(), program.addBinaryVariable(), program.addBinaryVariable()
            };
        program.setObjectiveCoefficient(hours[i][0], off[i] - on[i]);
        program.setObjectiveCoefficient(hours[i][1], start[i]);
        int change = program.addConstraint(0, 0);
        program.setCoefficient(change, hours[i][0], 1);
        program.setCoefficient(change, hours[i][1], -1);
        program.setCoefficient(change, hours[i][2], 1);
        if (i > 0) {
          program.setCoefficient(change, hours[i - 1][0], -1);
        }
        int up = program.addConstraint(-ENDLESS, 0);
        int down = program.addConstraint(-ENDLESS, 1);
        program.setCoefficient(up, hours[i][0], -1);
        program.setCoefficient(down, hours[i][0], 1);
        for (int back = 0; back <= i; back++) {
          program.setCoefficient(up, hours[i - back][1], back < minRun ? 1 : 0);
          program.setCoefficient(down, hours[i - back][2], back < minDown ? 1 : 0);
        }
      }
      assertThat(program.branchAndBound(100_000).found()).isTrue();
      boolean[] runs = new boolean[on.length];
      for (int i = 0; i < runs.length; i++) {
        runs[i] = program.solutionValue(hours[i][0]) > 0.5;
      }
      return runs;
    }
  }

  @Test
  void anHourIsSharedOutAsALinearProgrammeWould() {
    Random random = new Random(2);
    for (int round = 0; round < 300; round++) {
      ReferenceResource.OperatingLimits limits =
          new ReferenceResource.OperatingLimits(
              random.nextInt(101), 1, 1, random.nextInt(80), 0, random.nextInt(60));
      double[] prices = {random.nextDouble(-30, 30), random.nextDouble(30), random.nextDouble(60)};
      try (LinearModel program = LinearModel.linear()) {
        int[] uses = {
          program.addVariable(0, 100, -prices[0]),
          program.addVariable(0, limits.synchronizedReserve(), -prices[1]),
          program.addVariable(0, limits.regulation(), -prices[2])
        };
        int top = program.addConstraint(0, 100);
        Arrays.stream(uses).forEach(use -> program.setCoefficient(top, use, 1));
        int bottom = program.addConstraint(limits.minOutput(), ENDLESS);
        program.setCoefficient(bottom, uses[0], 1);
        program.setCoefficient(bottom, uses[2], -1);
        assertThat(program.trySolve()).isTrue();

        assertThat(
                ProjectedDispatch.bestOperatingPoint(prices[0], prices[1], prices[2], plant(limits))
                    .netRevenue())
            .isCloseTo(
                IntStream.range(0, 3)
                    .mapToDouble(i -> prices[i] * program.solutionValue(uses[i]))
                    .sum(),
                within(1e-6));
      }
    }
  }

  @Test
  void optimalDispatchNeverEarnsLessThanPeakHourDispatch() {
    Random random = new Random(3);
    HourlyCalendar calendar = new HourlyCalendar(LocalDate.of(2024, 1, 1), Exports.EASTERN, 8, 23);
    DispatchPrices.Reserves none = DispatchPrices.Reserves.none(calendar.size());
    for (int round = 0; round < 20; round++) {
      double[] power = random.doubles(calendar.size(), -10, 40 + 5 * round).toArray();
      double[] fuel = new double[calendar.size()];
      Arrays.fill(fuel, random.nextDouble(2, 5));
      DispatchPrices prices = new DispatchPrices(calendar, power, power, fuel, none, none);
      Dispatch.Costs costs =
          new Dispatch.Costs(
              plant(
                  new ReferenceResource.OperatingLimits(
                      random.nextInt(101), 1 + random.nextInt(4), 1 + random.nextInt(4), 0, 0, 0)),
              5,
              random.nextInt(5000),
              0);

      assertThat(ProjectedDispatch.run(prices, costs).totalNetRevenue())
          .isGreaterThanOrEqualTo(
              new PeakHourDispatch(8, 23, 4, 2).run(prices, costs).totalNetRevenue());
    }
  }

  @Test
  void hoursCommittedDayAheadStayOnAndRealTimeExtendsThem() {
    HourlyCalendar calendar = new HourlyCalendar(LocalDate.of(2024, 1, 1), Exports.EASTERN, 8, 23);
    DispatchPrices.Reserves none = DispatchPrices.Reserves.none(calendar.size());
    double[] ahead = new double[calendar.size()];
    double[] later = new double[calendar.size()];
    ahead[5] = 44.5;
    later[5] = -500;
    later[6] = 14.5;

    // A MWh costs 9 x 0.5 in emissions and a tenth more, and a start 2,000 + 50 x 0.5.
    Dispatch dispatch =
        ProjectedDispatch.run(
            new DispatchPrices(calendar, ahead, later, new double[calendar.size()], none, none),
            new Dispatch.Costs(
                plant(new ReferenceResource.OperatingLimits(100, 1, 1, 0, 0, 0)), 0, 2000, 0.1));

    assertThat(List.of(dispatch.stage(5), dispatch.stage(6), dispatch.stage(7)))
        .containsExactly(Dispatch.Stage.DAY_AHEAD, Dispatch.Stage.REAL_TIME, Dispatch.Stage.OFF);
    assertThat(dispatch.totalNetRevenue()).isCloseTo(3955 + 955 - 2025, within(1e-9));
  }
}
