package tariff.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The statistics of one figure over the draws. */
public final class Sample {
  private final double[] values;

  public Sample(double[] values) {
    this.values = values;
  }

  public Sample minus(Sample other) {
    return new Sample(
        IntStream.range(0, values.length).mapToDouble(i -> values[i] - other.values[i]).toArray());
  }

  public double mean() {
    return Arrays.stream(values).average().orElse(0);
  }

  public double max() {
    return Arrays.stream(values).max().orElse(0);
  }

  private Sample squaredDeviations() {
    double mean = mean();
    return new Sample(
        Arrays.stream(values).map(value -> (value - mean) * (value - mean)).toArray());
  }

  /** The sample standard deviation. */
  public double spread() {
    return values.length < 2
        ? 0
        : Math.sqrt(squaredDeviations().mean() * values.length / (values.length - 1));
  }

  public double meanError() {
    return spread() / Math.sqrt(values.length);
  }

  /** By the delta method, since prices between a cap and a floor are far from normal. */
  public double spreadError() {
    return spread() < 1e-9 ? 0 : squaredDeviations().meanError() / (2 * spread());
  }
}
