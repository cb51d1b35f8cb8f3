package tariff.simulation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import tariff.auction.market.AreaId;
import tariff.auction.market.DemandCurves;

/**
 * The draws of a simulation under one set of rules, and the statistics that are taken from them.
 *
 * @param draws for each draw, the outcome of each modelled area
 * @param requirements the reliability requirement, in MW, of each area that the rules give one
 * @param supplyFactor the factor on every offer that brings the mean price to Net CONE; null if
 *     supply was not shifted
 * @param lossOfLoad the loss-of-load expectation over the draws; null if no table was given
 */
public record SimulationResult(
    DemandCurves curves,
    List<List<AreaDraw>> draws,
    Map<AreaId, Double> requirements,
    @Nullable Double supplyFactor,
    @Nullable SampleStatistics lossOfLoad) {

  /** Capacity that is within this fraction of the requirement counts as meeting it. */
  private static final double EPSILON = 1e-9;

  /** Returns the statistics of one figure of an area over the draws. */
  public SampleStatistics sample(AreaId area, ToDoubleFunction<AreaDraw> figure) {
    return new SampleStatistics(
        draws.stream().map(areas -> areas.get(area.index())).mapToDouble(figure).toArray());
  }

  /** Returns the statistics of the change in a figure from a baseline, draw by draw. */
  public SampleStatistics changeFrom(
      SimulationResult baseline, AreaId area, ToDoubleFunction<AreaDraw> figure) {
    return sample(area, figure).minus(baseline.sample(area, figure));
  }

  /** Returns the fraction of the draws in which an area passes the test. */
  public double share(AreaId area, Predicate<AreaDraw> test) {
    return sample(area, draw -> test.test(draw) ? 1 : 0).mean();
  }

  public Optional<Double> requirement(AreaId area) {
    return Optional.ofNullable(requirements.get(area));
  }

  /** Returns the mean excess of an area's capacity over its requirement: 0.02 is 2% over. */
  public Optional<Double> meanOverRequirement(AreaId area) {
    return requirement(area).map(mw -> sample(area, draw -> draw.ratioTo(mw) - 1).mean());
  }

  /** Returns the fraction of the draws in which an area is short of its requirement. */
  public Optional<Double> shareBelowRequirement(AreaId area) {
    return requirement(area).map(mw -> share(area, draw -> draw.ratioTo(mw) - 1 < -EPSILON));
  }
}
