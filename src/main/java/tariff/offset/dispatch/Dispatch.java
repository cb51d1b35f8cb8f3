package tariff.offset.dispatch;

import java.util.Arrays;
import java.util.BitSet;
import tariff.offset.data.ReferenceResource;

/** How a plant runs in each hour of a year, and what that earns, net of its costs. */
public final class Dispatch {
  private final Stage[] stages;
  private final double[] output;
  private final double[] netRevenue;
  private final BitSet starts = new BitSet();

  /** In which market an hour was committed. */
  public enum Stage {
    OFF,
    DAY_AHEAD,
    REAL_TIME
  }

  /** What running costs in an hour. */
  public record Costs(ReferenceResource plant, double vom, double start) {
    double perMwh(double fuel) {
      return plant.heatRate() * (fuel + plant.emissionCost()) + vom;
    }

    double perStart(double fuel) {
      return start + plant.startFuel() * (fuel + plant.emissionCost());
    }
  }

  Dispatch(int hours) {
    stages = new Stage[hours];
    output = new double[hours];
    netRevenue = new double[hours];
    Arrays.fill(stages, Stage.OFF);
  }

  void set(int hour, Stage stage, double mw, double earned, boolean start) {
    stages[hour] = stage;
    output[hour] = mw;
    netRevenue[hour] = earned;
    starts.set(hour, start);
  }

  public Stage stage(int hour) {
    return stages[hour];
  }

  public double output(int hour) {
    return output[hour];
  }

  public double netRevenue(int hour) {
    return netRevenue[hour];
  }

  public boolean starts(int hour) {
    return starts.get(hour);
  }

  public double total() {
    return Arrays.stream(netRevenue).sum();
  }
}
