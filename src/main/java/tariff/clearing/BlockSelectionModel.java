package tariff.clearing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import tariff.model.Rational;
import tariff.solver.LinearModel;

/**
 * The mixed-integer programme for the untried choices of blocks that might cost no more than a
 * budget. It is stated in changes from the flexible clearing, which keeps its numbers small.
 */
final class BlockSelectionModel implements AutoCloseable {
  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  private final LinearModel program = LinearModel.mixedInteger();
  private final Allocation flexible;
  private final ClearingProblem problem;
  private final SearchState lessons;
  private final ReducedCostFixing latitude;
  private final double budget;
  private final NavigableMap<Integer, Integer> switches = new TreeMap<>();
  private final List<Lot> lots = new ArrayList<>();
  private final Map<Integer, Double> costs = new LinkedHashMap<>();
  private final List<Integer> moves = new ArrayList<>();
  private double fixedCost;

  /**
   * What earlier rounds have shown.
   *
   * @param fellShort blocks that were accepted and then cleared less than their minimum
   */
  record SearchState(List<WelfareLossCuts> worths, Set<BitSet> tried, BitSet fellShort) {}

  /**
   * A variable that stands for cleared MW.
   *
   * @param start its value in the flexible clearing
   * @param full its value when all that is on offer clears
   * @param gate the switch of its block; -1 if it has none
   */
  private record Lot(
      int variable,
      PricingKey kind,
      double price,
      double least,
      double start,
      double full,
      int gate) {}

  BlockSelectionModel(Allocation flexible, SearchState lessons, double budget) {
    this.flexible = flexible;
    this.problem = flexible.problem();
    this.lessons = lessons;
    this.budget = budget;
    latitude = new ReducedCostFixing(flexible, budget);
    latitude.open().stream().forEach(block -> switches.put(block, program.addBinaryVariable()));
  }

  /**
   * Allows only choices that accept an earlier block than these. False if there is none to add.
   *
   * @param weight the cost given to each step down the order, to find the earliest such block
   */
  boolean requireEarlierThan(BitSet accepted, double weight) {
    int one = program.addConstraint(1, 1);
    List<Integer> later = new ArrayList<>();
    switches
        .descendingMap()
        .forEach(
            (block, gate) -> {
              int row = program.addConstraint(0, ENDLESS);
              program.setCoefficient(row, gate, 1);
              if (accepted.get(block)) {
                later.forEach(first -> program.setCoefficient(row, first, -1));
              } else {
                int first = program.addBinaryVariable();
                program.setObjectiveCoefficient(first, weight * switches.headMap(block).size());
                program.setCoefficient(one, first, 1);
                program.setCoefficient(row, first, -1);
                later.add(first);
              }
            });
    return !later.isEmpty();
  }

  LinearModel.SearchResult search(long mostNodes) {
    for (ReducedCostFixing.Level level : latitude.levels()) {
      int variable = priced(-level.down(), level.up(), latitude.gap(level.kind(), level.price()));
      lots.add(new Lot(variable, level.kind(), level.price(), -level.down(), 0, level.room(), -1));
    }
    switches.forEach(this::addBlock);
    orderTwins();
    IntStream.range(0, problem.constraintCount()).forEach(this::addConstraint);
    // With limits or upgrades no one area's curve sets a price, and barring choices must do.
    if (problem.limits().isEmpty()
        && problem.offers().stream().noneMatch(offer -> offer.pricingKey().isUpgrade())) {
      lessons.fellShort.stream().filter(switches::containsKey).forEach(this::requireItsPrice);
    }
    lessons.tried.forEach(this::bar);
    // Loose, since a bound that the best choice only just misses is hard on the solver.
    int total = program.addConstraint(-ENDLESS, 1.05 * budget + 1 - fixedCost);
    costs.forEach(
        (variable, cost) -> {
          program.setCoefficient(total, variable, cost);
          program.setObjectiveCoefficient(variable, cost);
        });
    return program.branchAndBound(mostNodes, fixedCost);
  }

  /** The blocks that the solver accepted. */
  BitSet proposal() {
    for (int i = 0; i < moves.size(); i++) {
      lessons.worths.get(i).touch(program.solutionValue(moves.get(i)));
    }
    BitSet accepted = (BitSet) latitude.accepted().clone();
    switches.forEach((block, gate) -> accepted.set(block, program.solutionValue(gate) > 0.5));
    return accepted;
  }

  private int priced(double least, double most, double cost) {
    int variable = program.addVariable(least, most, 0);
    costs.put(variable, cost);
    return variable;
  }

  private void addBlock(int index, int gate) {
    Block block = problem.blocks().get(index);
    for (int each : block.offers()) {
      Offer offer = problem.offers().get(each);
      double mw = offer.mw().doubleValue();
      double start = flexible.cleared(each).toDouble();
      int cleared = priced(0, mw, latitude.gap(each));
      fixedCost -= latitude.gap(each) * start;
      lots.add(
          new Lot(cleared, offer.pricingKey(), offer.price().doubleValue(), 0, start, mw, gate));
      atMost(cleared, mw, gate);
      if (each == block.offer()) {
        // A block that falls short sets the price, so its shortfall is paid at its own offer.
        int row = program.addConstraint(0, ENDLESS);
        program.setCoefficient(row, cleared, 1);
        program.setCoefficient(
            row, priced(0, block.minimum().doubleValue(), offer.price().doubleValue()), 1);
        program.setCoefficient(row, gate, -block.minimum().doubleValue());
      }
    }
    Integer needed = switches.get(block.prerequisite());
    if (needed != null) {
      atMost(gate, 1, needed);
    }
  }

  private void atMost(int variable, double times, int other) {
    int row = program.addConstraint(-ENDLESS, 0);
    program.setCoefficient(row, variable, 1);
    program.setCoefficient(row, other, -times);
  }

  /** Of blocks that differ in nothing, the later is never accepted alone. */
  private void orderTwins() {
    Set<Integer> needed =
        new HashSet<>(problem.blocks().stream().map(Block::prerequisite).toList());
    Map<List<Object>, Integer> latest = new HashMap<>();
    switches.forEach(
        (index, gate) -> {
          Block block = problem.blocks().get(index);
          Offer offer = problem.offers().get(block.offer());
          if (block.dependentOffers().isEmpty()
              && block.prerequisite() < 0
              && !needed.contains(index)) {
            Integer twin =
                latest.put(
                    List.of(
                        offer.pricingKey(),
                        Rational.of(offer.price()),
                        Rational.of(offer.mw()),
                        Rational.of(block.minimum())),
                    gate);
            if (twin != null) {
              atMost(gate, 1, twin);
            }
          }
        });
  }

  private List<Lot> lotsIn(int constraint) {
    return lots.stream().filter(lot -> problem.countsIn(constraint, lot.kind)).toList();
  }

  private void addConstraint(int index) {
    WelfareLossCuts worth = lessons.worths.get(index);
    List<Lot> members = lotsIn(index);
    double start = members.stream().mapToDouble(Lot::start).sum();
    int move = program.addVariable(-ENDLESS, worth.room(), 0);
    int sum = program.addConstraint(start, start);
    members.forEach(lot -> program.setCoefficient(sum, lot.variable, 1));
    program.setCoefficient(sum, move, -1);
    moves.add(move);
    int loss = priced(0, ENDLESS, 1);
    for (WelfareLossCuts.Tangent tangent : worth.tangents(budget)) {
      int row = program.addConstraint(tangent.intercept(), ENDLESS);
      program.setCoefficient(row, loss, 1);
      program.setCoefficient(row, move, -tangent.slope());
    }
  }

  /**
   * Left alone, the solver would push a block's paid-for MW in ahead of cheaper offers. But some
   * area around an accepted block has at least its price: there every cheaper offer clears whole,
   * and no more clears than the curve takes at that price.
   */
  private void requireItsPrice(int index) {
    Offer offer = problem.offers().get(problem.blocks().get(index).offer());
    int somewhere = program.addConstraint(0, ENDLESS);
    program.setCoefficient(somewhere, requireNonNull(switches.get(index)), -1);
    for (int area = offer.area(); area >= 0; area = problem.areas().get(area).parent()) {
      int here = program.addBinaryVariable();
      program.setCoefficient(somewhere, here, 1);
      List<Lot> members = lotsIn(area);
      double reach = members.stream().mapToDouble(lot -> lot.full - lot.start).sum();
      Area own = problem.areas().get(area);
      Rational position = flexible.total(area).plus(own.importLimit());
      double room =
          own.curve()
              .demandAt(Rational.of(offer.price()))
              .map(mw -> mw.minus(position).toDouble())
              .orElse(reach);
      int onCurve = program.addConstraint(-ENDLESS, reach);
      program.setCoefficient(onCurve, moves.get(area), 1);
      program.setCoefficient(onCurve, here, Math.max(0, reach - room));
      requireWhole(
          members.stream().filter(lot -> lot.price < offer.price().doubleValue()).toList(), here);
    }
  }

  private void requireWhole(List<Lot> cheaper, int when) {
    double most = cheaper.stream().mapToDouble(lot -> lot.full - lot.least).sum();
    int row =
        program.addConstraint(
            cheaper.stream().filter(lot -> lot.gate < 0).mapToDouble(Lot::full).sum() - most,
            ENDLESS);
    program.setCoefficient(row, when, -most);
    Map<Integer, Double> gated = new TreeMap<>();
    for (Lot lot : cheaper) {
      program.setCoefficient(row, lot.variable, 1);
      if (lot.gate >= 0) {
        gated.merge(lot.gate, -lot.full, Double::sum);
      }
    }
    gated.forEach((gate, mw) -> program.setCoefficient(row, gate, mw));
  }

  private void bar(BitSet tried) {
    BitSet settled = (BitSet) tried.clone();
    settled.andNot(latitude.open());
    if (settled.equals(latitude.accepted())) {
      int row = program.addConstraint(1.0 - (tried.cardinality() - settled.cardinality()), ENDLESS);
      switches.forEach(
          (block, gate) -> program.setCoefficient(row, gate, tried.get(block) ? -1 : 1));
    }
  }

  @Override
  public void close() {
    program.close();
  }

  int openBlocks() {
    return switches.size();
  }
}
