package tariff.simulation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import tariff.model.Rational;

/**
 * Standard deviations, as fractions, of the normal shocks in each draw. Supply and demand move
 * alike in every area; each import limit moves on its own.
 */
public record Shocks(long seed, double supplySd, double demandSd, double importSd) {
  private static final double LEAST = 0.01;

  /** The factors of one draw: supply, demand, then each area's import limit. */
  List<Rational> factors(int draw, int areas) {
    // Each draw has its own stream, so the threads' order never shows.
    Random random =
        new Random(new SplittableRandom(new SplittableRandom(seed).nextLong() + draw).nextLong());
    return IntStream.range(0, areas + 2)
        .mapToObj(
            i ->
                factor(
                    1 + random.nextGaussian() * (i == 0 ? supplySd : i == 1 ? demandSd : importSd)))
        .toList();
  }

  static Rational factor(double value) {
    return Rational.of(
        BigDecimal.valueOf(Math.max(LEAST, value)).setScale(6, RoundingMode.HALF_UP));
  }
}
