package tariff.solver;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tariff.diagnostic.InternalEngineException;

/**
 * A linear or mixed-integer program that minimizes cost, solved by OR-Tools.
 *
 * <p>Variables and constraints are identified by the indexes that the {@code add} methods return.
 * The model holds native memory until it is closed.
 */
public final class LinearModel implements AutoCloseable {
  /** Heuristics of SCIP that take longer on these models than the search that they would save. */
  private static final String SLOW_HEURISTICS =
      "rins rens alns crossover feaspump gins locks vbounds clique subnlp undercover lpface"
          + " farkasdiving conflictdiving distributiondiving veclendiving pscostdiving guideddiving"
          + " fracdiving linesearchdiving objpscostdiving rootsoldiving adaptivediving intshifting"
          + " shiftandpropagate padm nlpdiving ofins mpec multistart completesol";

  /** Many small models are solved, so restarts, probing and cuts below the root do not pay. */
  private static final String SEARCH_SETTINGS =
      """
      presolving/maxrestarts = 0
      propagating/probing/maxprerounds = 0
      separating/maxrounds = 0
      """
          + Stream.of(SLOW_HEURISTICS.split(" ", -1))
              .map(name -> "heuristics/" + name + "/freq = -1\n")
              .collect(Collectors.joining());

  /**
   * Most models are solved soonest with little presolving, few cuts and little strong branching.
   */
  private static final String QUICK_SETTINGS =
      """
      presolving/maxrounds = 3
      separating/maxroundsroot = 1
      branching/relpscost/maxreliable = 1
      branching/relpscost/sbiterquot = 0.1
      branching/relpscost/sbiterofs = 1000
      """;

  /**
   * A model that those settings do not solve in this many nodes is started again with more of each.
   */
  private static final long QUICK_NODES = 1_500;

  private static final String THOROUGH_SETTINGS =
      """
      presolving/maxrounds = -1
      separating/maxroundsroot = 15
      branching/relpscost/maxreliable = 2
      branching/relpscost/sbiterquot = 0.5
      branching/relpscost/sbiterofs = 100000
      """;

  private final MPSolver solver;
  private final MPObjective objective;
  private final List<MPVariable> variables = new ArrayList<>();
  private final List<MPConstraint> constraints = new ArrayList<>();

  private LinearModel(MPSolver.OptimizationProblemType problemType) {
    solver = new MPSolver("", problemType);
    objective = solver.objective();
  }

  /** Creates a model with continuous variables only, to be solved by GLOP. */
  public static LinearModel linear() {
    NativeLibrary.load();
    return new LinearModel(MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
  }

  /** Creates a model that may also have binary variables, to be solved by SCIP. */
  public static LinearModel mixedInteger() {
    NativeLibrary.load();
    return new LinearModel(MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);
  }

  /** Adds a variable that is 0 or 1, and returns its index. */
  public int addBinaryVariable() {
    variables.add(solver.makeBoolVar(""));
    return variables.size() - 1;
  }

  /** Adds a variable that takes whole values within these bounds, and returns its index. */
  public int addIntegerVariable(double lower, double upper, String name) {
    variables.add(solver.makeIntVar(lower, upper, name));
    return variables.size() - 1;
  }

  public void setObjectiveCoefficient(int variable, double cost) {
    objective.setCoefficient(variables.get(variable), cost);
  }

  /** Adds a continuous variable with these bounds and this cost per unit, and returns its index. */
  public int addVariable(double lower, double upper, double cost) {
    return addVariable(lower, upper, cost, "");
  }

  /** Does the same, and gives the variable a name for an exported model. */
  public int addVariable(double lower, double upper, double cost, String name) {
    MPVariable variable = solver.makeNumVar(lower, upper, name);
    objective.setCoefficient(variable, cost);
    variables.add(variable);
    return variables.size() - 1;
  }

  /**
   * Adds the constraint {@code lower <= sum <= upper}, and returns its index. The sum is empty
   * until {@link #setCoefficient} adds terms to it.
   */
  public int addConstraint(double lower, double upper) {
    constraints.add(solver.makeConstraint(lower, upper));
    return constraints.size() - 1;
  }

  /** Adds the constraint {@code lower <= sum <= upper}, and returns its index. */
  public int addConstraint(double lower, LinearSum sum, double upper, String name) {
    MPConstraint constraint =
        solver.makeConstraint(lower - sum.constant(), upper - sum.constant(), name);
    sum.coefficients()
        .forEach(
            (variable, coefficient) ->
                constraint.setCoefficient(variables.get(variable), coefficient));
    constraints.add(constraint);
    return constraints.size() - 1;
  }

  public void requireAtMost(LinearSum sum, double upper) {
    addConstraint(Double.NEGATIVE_INFINITY, sum, upper, "");
  }

  public void requireAtLeast(LinearSum sum, double lower) {
    addConstraint(lower, sum, Double.POSITIVE_INFINITY, "");
  }

  /** Adds a multiple of a sum to the objective. */
  public void addCost(LinearSum sum, double factor) {
    objective.setOffset(objective.offset() + factor * sum.constant());
    sum.coefficients()
        .forEach(
            (index, coefficient) ->
                setObjectiveCoefficient(
                    index, objective.getCoefficient(variables.get(index)) + factor * coefficient));
  }

  /** Requires the objective to be at most this much, so that dearer solutions are not explored. */
  public void limitCost(double most) {
    LinearSum cost = new LinearSum().addConstant(objective.offset());
    for (int i = 0; i < variables.size(); i++) {
      cost.add(i, objective.getCoefficient(variables.get(i)));
    }
    requireAtMost(cost, most);
  }

  public void setCoefficient(int constraint, int variable, double coefficient) {
    constraints.get(constraint).setCoefficient(variables.get(variable), coefficient);
  }

  /**
   * The outcome of a branch-and-bound search.
   *
   * @param found whether a solution was found, which {@link LinearModel#solutionValue} can then
   *     read
   * @param isOptimal whether that solution is proven to be the best
   * @param bound a lower bound on the cost of every solution; positive infinity if the model is
   *     infeasible, and negative infinity if the search proved nothing
   * @param nodes the number of nodes used
   */
  public record SearchResult(boolean found, boolean isOptimal, double bound, long nodes) {}

  /** Runs branch and bound until the optimum is proved or {@code maxNodes} nodes have been used. */
  public SearchResult branchAndBound(long maxNodes) {
    SearchResult quick = search(Math.min(maxNodes, QUICK_NODES), QUICK_SETTINGS);
    if (quick.isOptimal() || quick.bound() == Double.POSITIVE_INFINITY || maxNodes <= QUICK_NODES) {
      return quick;
    }
    solver.reset();
    SearchResult thorough = search(maxNodes - QUICK_NODES, THOROUGH_SETTINGS);
    return new SearchResult(
        thorough.found(), thorough.isOptimal(), thorough.bound(), QUICK_NODES + thorough.nodes());
  }

  private SearchResult search(long maxNodes, String settings) {

    solver.setSolverSpecificParametersAsString(
        "limits/totalnodes = " + maxNodes + "\n" + SEARCH_SETTINGS + settings);
    MPSolverParameters parameters = new MPSolverParameters();
    // The default relative gap could exceed the cost of a whole offer.
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE, 1e-7);
    MPSolver.ResultStatus status = solver.solve(parameters);
    parameters.delete();
    return switch (status) {
      case OPTIMAL, FEASIBLE ->
          new SearchResult(
              true, status == MPSolver.ResultStatus.OPTIMAL, objective.bestBound(), solver.nodes());
      case INFEASIBLE -> new SearchResult(false, false, Double.POSITIVE_INFINITY, solver.nodes());
      // A failed search proves no bound. It is charged all the remaining nodes, so the caller
      // stops.
      case NOT_SOLVED, ABNORMAL ->
          new SearchResult(false, false, Double.NEGATIVE_INFINITY, maxNodes);
      default -> throw new InternalEngineException("The solver ended with " + status + ".");
    };
  }

  public int constraintCount() {
    return constraints.size();
  }

  /** Solves a linear program, and returns whether the solver found its optimum. */
  public boolean trySolve() {
    return solver.solve() == MPSolver.ResultStatus.OPTIMAL;
  }

  /** Returns a constraint's shadow price in a solved linear program. */
  public double dualValue(int constraint) {
    return constraints.get(constraint).dualValue();
  }

  public double solutionValue(LinearSum sum) {
    return sum.constant()
        + sum.coefficients().entrySet().stream()
            .mapToDouble(term -> term.getValue() * solutionValue(term.getKey()))
            .sum();
  }

  /** Returns the model as the text of a file that other solvers read. */
  public String export(ModelFormat format) {
    return ModelWriter.write(solver.exportModelToProto(), format);
  }

  public double solutionValue(int variable) {
    return variables.get(variable).solutionValue();
  }

  @Override
  public void close() {
    solver.delete();
  }
}
