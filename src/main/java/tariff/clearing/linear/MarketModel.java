package tariff.clearing.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Constraint;
import tariff.clearing.problem.PricingKey;
import tariff.solver.LinearModel;
import tariff.solver.LinearSum;

/**
 * The market as a linear program that minimizes cost, at fixed parent prices. Every auction is an
 * instance of it; docs/clearing.md gives the formulation.
 *
 * <p>Its variables are the MW of supply and the MW bought along each segment of a curve. It has one
 * row for each area and each product limit. {@code BlockConstraints} adds the minimum blocks.
 *
 * <p>Given shadow prices, the model states each cost less those prices, and each variable as a
 * departure from the bound that is cheapest at them. That is the same program, shifted by a
 * constant to an objective that starts at zero, so a solver's tolerances apply to small numbers.
 */
public final class MarketModel {
  private final LinearModel program;
  private final ClearingProblem problem;
  private final double[] parentPrices;
  private final double @Nullable [] shadowPrices;
  private final List<Supply> supply = new ArrayList<>();
  private final Map<Integer, LinearSum> totals = new HashMap<>();
  private final Map<Integer, Double> offered = new HashMap<>();
  private final Map<PricingKey, int[]> constraintsByKey = new HashMap<>();

  /**
   * Some MW that are offered at one price.
   *
   * @param cleared the MW that clear
   */
  public record Supply(PricingKey key, double mw, double price, LinearSum cleared) {}

  /**
   * Starts a model with no supply and no rows.
   *
   * @param parentPrices for each constraint, the price above which its curve adds value
   * @param shadowPrices for each constraint, the price to measure from; null for plain costs
   */
  public MarketModel(
      LinearModel program,
      ClearingProblem problem,
      double[] parentPrices,
      double @Nullable [] shadowPrices) {
    this.program = program;
    this.problem = problem;
    this.parentPrices = parentPrices;
    this.shadowPrices = shadowPrices;
  }

  public LinearModel program() {
    return program;
  }

  /** Adds supply that can clear any part of its MW. The name may be empty. */
  public Supply addSupply(PricingKey key, double mw, double price, String name) {
    double cost = reducedCost(key, price);
    return add(
        new Supply(key, mw, price, addVariable(mw, cost, shadowPrices != null && cost < 0, name)));
  }

  /**
   * Adds a bid, which the problem holds as an offer to give its MW up. The variable is the MW
   * bought.
   */
  public Supply addBid(PricingKey key, double mw, double price, String name) {
    return add(new Supply(key, mw, price, addVariable(mw, price, true, name)));
  }

  /** Adds supply that clears in full if a binary variable is 1, and otherwise not at all. */
  public Supply addWholeSupply(PricingKey key, double mw, double price, int indicator) {
    double cost = reducedCost(key, price);
    program.addCost(
        new LinearSum().add(indicator, 1).addConstant(shadowPrices != null && cost < 0 ? -1 : 0),
        cost * mw);
    return add(new Supply(key, mw, price, new LinearSum().add(indicator, mw)));
  }

  /** Adds supply that is known to clear. */
  public void addFixedSupply(PricingKey key, double mw) {
    count(key, new LinearSum().addConstant(mw), mw);
  }

  private Supply add(Supply added) {
    supply.add(added);
    count(added.key, added.cleared, added.mw);
    return added;
  }

  private void count(PricingKey key, LinearSum cleared, double mw) {
    for (int constraint : constraintsOf(key)) {
      total(constraint).add(cleared, problem.coefficient(constraint, key));
      offered.merge(constraint, mw, Double::sum);
    }
  }

  /** Returns a quantity from 0 to {@code mw}, whose variable counts down from the top if asked. */
  private LinearSum addVariable(double mw, double cost, boolean fromTop, String name) {
    int variable = program.addVariable(0, mw, fromTop ? -cost : cost, name);
    return fromTop ? new LinearSum().addConstant(mw).add(variable, -1) : LinearSum.of(variable);
  }

  /**
   * Adds the row of an area or a limit, after all supply, and returns its index.
   *
   * @param segments the constraint's curve; empty for a maximum
   */
  public int addRow(int index, List<CurveSegment> segments, String name) {
    Constraint constraint = problem.constraint(index);
    double offset = constraint.offset().toDouble();
    LinearSum excess = new LinearSum().add(total(index), 1).addConstant(offset);
    for (int i = 0; i < segments.size(); i++) {
      CurveSegment segment = segments.get(i);
      double value = segment.price() - parentPrices[index];
      if (value > 0 || (value == 0 && index == 0)) {
        boolean runsOn = Double.isInfinite(segment.mw());
        double mw = runsOn ? offeredIn(index) + offset : segment.mw();
        double cost = shadowPrice(index) - value;
        String column = name.isEmpty() ? "" : name + "_" + (i + 1);
        excess.add(addVariable(mw, cost, shadowPrices != null && cost < 0 && !runsOn, column), -1);
      }
    }
    double sign = constraint.curve() == null ? -1 : 1;
    if (shadowPrice(index) != 0) {
      // At a shadow price, each MW of slack is a cost.
      int slack = program.addVariable(0, Double.POSITIVE_INFINITY, sign * shadowPrice(index));
      return program.addConstraint(0, excess.add(slack, -sign), 0, name);
    }
    return sign > 0
        ? program.addConstraint(0, excess, Double.POSITIVE_INFINITY, name)
        : program.addConstraint(Double.NEGATIVE_INFINITY, excess, 0, name);
  }

  /** Returns the cleared MW that count in a constraint. */
  public LinearSum total(int constraint) {
    return totals.computeIfAbsent(constraint, unused -> new LinearSum());
  }

  /** Returns the MW that count in a constraint if all supply clears. */
  public double offeredIn(int constraint) {
    return offered.getOrDefault(constraint, 0.0);
  }

  /** Returns the supply that counts in a constraint and is not fixed. */
  public List<Supply> supplyIn(int constraint) {
    return supply.stream()
        .filter(each -> Arrays.binarySearch(constraintsOf(each.key), constraint) >= 0)
        .toList();
  }

  private int[] constraintsOf(PricingKey key) {
    return constraintsByKey.computeIfAbsent(key, unused -> problem.constraintsOf(key).toArray());
  }

  private double reducedCost(PricingKey key, double price) {
    return price
        - IntStream.of(constraintsOf(key))
            .mapToDouble(each -> problem.coefficient(each, key) * shadowPrice(each))
            .sum();
  }

  private double shadowPrice(int constraint) {
    return shadowPrices == null ? 0 : shadowPrices[constraint];
  }
}
