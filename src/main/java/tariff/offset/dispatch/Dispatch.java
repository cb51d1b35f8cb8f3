package tariff.offset.dispatch;

import java.util.Arrays;
import java.util.BitSet;
import tariff.offset.data.ReferenceResource;

/**
 * The simulated operation of the Reference Resource in each hour of a year: whether it runs, its
 * output and its net revenue. The net revenue is the basis of the Net Energy and Ancillary Services
 * (E&amp;AS) offset.
 *
 * <p>Hours are identified by their indexes in the calendar of the prices.
 */
public final class Dispatch {
  private final Stage[] stages;
  private final double[] output;
  private final double[] netRevenue;
  private final BitSet starts = new BitSet();

  /** The market in which the plant was committed for an hour, or {@code OFF} if it did not run. */
  public enum Stage {
    OFF,
    DAY_AHEAD,
    REAL_TIME
  }

  /**
   * The costs of running the plant.
   *
   * @param vom the variable operation and maintenance cost, in $/MWh
   * @param start the cost of one start, excluding its fuel, in dollars
   * @param adder the share by which the running cost is raised
   */
  public record Costs(ReferenceResource plant, double vom, double start, double adder) {
    /** Returns the running cost in $/MWh, at a fuel price in $/MMBtu. */
    double perMwh(double fuelPrice) {
      return (plant.heatRate() * (fuelPrice + plant.emissionCost()) + vom) * (1 + adder);
    }

    /** Returns the cost of one start in dollars, at a fuel price in $/MMBtu. */
    double perStart(double fuelPrice) {
      return start + plant.startFuel() * (fuelPrice + plant.emissionCost());
    }
  }

  Dispatch(int hours) {
    stages = new Stage[hours];
    output = new double[hours];
    netRevenue = new double[hours];
    Arrays.fill(stages, Stage.OFF);
  }

  void set(int hour, Stage stage, double mw, double revenue, boolean start) {
    stages[hour] = stage;
    output[hour] = mw;
    netRevenue[hour] = revenue;
    starts.set(hour, start);
  }

  public Stage stage(int hour) {
    return stages[hour];
  }

  /** Returns the output in an hour, in MW. */
  public double output(int hour) {
    return output[hour];
  }

  /** Returns an hour's revenue less its costs, in dollars. */
  public double netRevenue(int hour) {
    return netRevenue[hour];
  }

  /** Returns whether a start is counted in this hour. */
  public boolean starts(int hour) {
    return starts.get(hour);
  }

  /** Returns the whole year's net revenue, in dollars. */
  public double totalNetRevenue() {
    return Arrays.stream(netRevenue).sum();
  }
}
