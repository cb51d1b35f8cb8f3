package tariff.simulation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import tariff.model.Rational;

/**
 * The random shocks of a simulation. Each is a factor drawn from a normal distribution around 1.
 * Supply and demand move alike in every area, and each import limit moves on its own.
 *
 * @param supplySd the standard deviation of the offered MW, as a fraction: 0.03 is 3%
 * @param demandSd the standard deviation of the reliability requirement, as a fraction
 * @param importSd the standard deviation of each import limit, as a fraction
 */
public record Shocks(long seed, double supplySd, double demandSd, double importSd) {
  /** No shock takes a quantity below this fraction of itself. */
  private static final double MIN_FACTOR = 0.01;

  /** The factors of one draw, with one for the import limit of each area. */
  record Factors(Rational supply, Rational demand, List<Rational> importLimits) {}

  Factors draw(int draw, int areas) {
    // Each draw has its own random stream, so the result does not depend on the order of threads.
    Random random =
        new Random(new SplittableRandom(new SplittableRandom(seed).nextLong() + draw).nextLong());
    DoubleFunction<Rational> shock = sd -> factor(1 + random.nextGaussian() * sd);
    return new Factors(
        shock.apply(supplySd),
        shock.apply(demandSd),
        IntStream.range(0, areas).mapToObj(area -> shock.apply(importSd)).toList());
  }

  /** Rounds a factor to six decimals, so that the exact arithmetic of clearing stays quick. */
  static Rational factor(double value) {
    return Rational.of(
        BigDecimal.valueOf(Math.max(MIN_FACTOR, value)).setScale(6, RoundingMode.HALF_UP));
  }
}
