package tariff;

import java.nio.file.Path;
import tariff.app.job.SimulationJob;
import tariff.simulation.Shocks;

/**
 * The settings of a simulation: the number of random draws, and the size of their shocks. Instances
 * are immutable.
 */
public final class Draws {
  /** The default standard deviation of the offered MW, as a fraction: 0.03 is 3%. */
  public static final double SUPPLY_SD = 0.03;

  /** The default standard deviation of the reliability requirement, as a fraction: 0.02 is 2%. */
  public static final double DEMAND_SD = 0.02;

  /** The default standard deviation of each import limit, as a fraction: 0.1 is 10%. */
  public static final double IMPORT_SD = 0.1;

  private final SimulationJob.Plan plan;

  private Draws(SimulationJob.Plan plan) {
    this.plan = plan;
  }

  /**
   * Returns this many draws with the default shocks. A seed gives the same result on any number of
   * cores.
   */
  public static Draws of(int count, long seed) {
    return new Draws(
        new SimulationJob.Plan(
            count, new Shocks(seed, SUPPLY_SD, DEMAND_SD, IMPORT_SD), false, null));
  }

  /** Sets the standard deviations of supply, demand and import limits, as fractions. */
  public Draws shocks(double supply, double demand, double imports) {
    return new Draws(
        new SimulationJob.Plan(
            plan.draws(),
            new Shocks(plan.shocks().seed(), supply, demand, imports),
            plan.longRun(),
            plan.lossOfLoad()));
  }

  /** Shifts supply until the mean price equals Net CONE. */
  public Draws longRun() {
    return new Draws(new SimulationJob.Plan(plan.draws(), plan.shocks(), true, plan.lossOfLoad()));
  }

  /**
   * Adds a table of loss-of-load expectation against reserve margin, so that the result reports it.
   */
  public Draws lossOfLoad(Path table) {
    return new Draws(new SimulationJob.Plan(plan.draws(), plan.shocks(), plan.longRun(), table));
  }

  SimulationJob.Plan plan() {
    return plan;
  }
}
