package tariff.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The mean, standard deviation and standard errors of one figure over a simulation's draws. */
public final class SampleStatistics {
  private final double[] values;

  public SampleStatistics(double[] values) {
    this.values = values;
  }

  public SampleStatistics minus(SampleStatistics other) {
    return new SampleStatistics(
        IntStream.range(0, values.length).mapToDouble(i -> values[i] - other.values[i]).toArray());
  }

  public double mean() {
    return Arrays.stream(values).average().orElse(0);
  }

  public double max() {
    return Arrays.stream(values).max().orElse(0);
  }

  private SampleStatistics squaredDeviations() {
    double mean = mean();
    return new SampleStatistics(
        Arrays.stream(values).map(value -> (value - mean) * (value - mean)).toArray());
  }

  /** Returns the sample standard deviation, which divides by one less than the count. */
  public double standardDeviation() {
    return values.length < 2
        ? 0
        : Math.sqrt(squaredDeviations().mean() * values.length / (values.length - 1));
  }

  public double standardErrorOfMean() {
    return standardDeviation() / Math.sqrt(values.length);
  }

  /**
   * Returns the standard error of the standard deviation. It uses the delta method, because prices
   * that lie between a cap and a floor are far from normally distributed.
   */
  public double standardErrorOfDeviation() {
    return standardDeviation() < 1e-9
        ? 0
        : squaredDeviations().standardErrorOfMean() / (2 * standardDeviation());
  }
}
