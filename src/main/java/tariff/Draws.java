package tariff;

import java.nio.file.Path;
import tariff.app.job.SimulationJob;
import tariff.simulation.Shocks;

/** What a simulation draws. Instances are immutable. */
public final class Draws {
  /** The standard deviation of supply, as a fraction, unless another is given. */
  public static final double SUPPLY_SD = 0.03;

  /** That of the reliability requirement. */
  public static final double DEMAND_SD = 0.02;

  /** That of each import limit. */
  public static final double IMPORT_SD = 0.1;

  private final SimulationJob.Plan plan;

  private Draws(SimulationJob.Plan plan) {
    this.plan = plan;
  }

  /** This many draws; one seed gives one result, on any number of cores. */
  public static Draws of(int count, long seed) {
    return new Draws(
        new SimulationJob.Plan(
            count, new Shocks(seed, SUPPLY_SD, DEMAND_SD, IMPORT_SD), false, null));
  }

  /** With other standard deviations, as fractions. */
  public Draws shocks(double supply, double demand, double imports) {
    return new Draws(
        new SimulationJob.Plan(
            plan.draws(),
            new Shocks(plan.shocks().seed(), supply, demand, imports),
            plan.longRun(),
            plan.lossOfLoad()));
  }

  /** With supply shifted until the mean price is Net CONE. */
  public Draws longRun() {
    return new Draws(new SimulationJob.Plan(plan.draws(), plan.shocks(), true, plan.lossOfLoad()));
  }

  /** With a table of loss-of-load expectation against reserve margin. */
  public Draws lossOfLoad(Path table) {
    return new Draws(new SimulationJob.Plan(plan.draws(), plan.shocks(), plan.longRun(), table));
  }

  SimulationJob.Plan plan() {
    return plan;
  }
}
