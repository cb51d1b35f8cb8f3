package tariff.solver;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import tariff.diagnostic.InternalEngineException;

/**
 * A linear or mixed-integer program that minimizes cost, solved by OR-Tools.
 *
 * <p>Variables and constraints are identified by the indexes that the {@code add} methods return.
 * The model holds native memory until it is closed.
 */
public final class LinearModel implements AutoCloseable {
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

  public void setObjectiveCoefficient(int variable, double cost) {
    objective.setCoefficient(variables.get(variable), cost);
  }

  /** Adds a continuous variable with these bounds and this cost per unit, and returns its index. */
  public int addVariable(double lower, double upper, double cost) {
    MPVariable variable = solver.makeNumVar(lower, upper, "");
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

  public void setCoefficient(int constraint, int variable, double coefficient) {
    constraints.get(constraint).setCoefficient(variables.get(variable), coefficient);
  }

  /**
   * Solves a model that is known to have an optimum.
   *
   * @throws InternalEngineException if the solver does not find it
   */
  public void solve() {
    MPSolver.ResultStatus status = solver.solve();
    if (status != MPSolver.ResultStatus.OPTIMAL) {
      throw new InternalEngineException("The solver ended with " + status + ".");
    }
  }

  /**
   * The outcome of a branch-and-bound search.
   *
   * @param found whether a solution was found, which {@link LinearModel#solutionValue} can then
   *     read
   * @param bound a lower bound on the cost of every solution; positive infinity if the model is
   *     infeasible, and negative infinity if the search proved nothing
   * @param nodes the number of nodes used
   */
  public record SearchResult(boolean found, double bound, long nodes) {}

  /**
   * Runs branch and bound until the optimum is proved or {@code maxNodes} nodes have been used.
   *
   * @param fixedCost a constant that is added to the objective
   */
  public SearchResult branchAndBound(long maxNodes, double fixedCost) {
    objective.setOffset(fixedCost);
    // These models are small and many are solved, so restarts and long rounds of cutting planes
    // cost more time than they save.
    solver.setSolverSpecificParametersAsString(
        "limits/totalnodes = "
            + maxNodes
            + "\n"
            + "presolving/maxrestarts = 0\n"
            + "separating/maxroundsroot = 3\n"
            + "separating/maxrounds = 0\n");
    MPSolverParameters parameters = new MPSolverParameters();
    // The default relative gap could exceed the cost of a whole offer.
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE, 1e-6);
    MPSolver.ResultStatus status = solver.solve(parameters);
    parameters.delete();
    return switch (status) {
      case OPTIMAL, FEASIBLE -> new SearchResult(true, objective.bestBound(), solver.nodes());
      case INFEASIBLE -> new SearchResult(false, Double.POSITIVE_INFINITY, solver.nodes());
      // A failed search proves no bound. It is charged all the remaining nodes, so the caller
      // stops.
      case NOT_SOLVED, ABNORMAL -> new SearchResult(false, Double.NEGATIVE_INFINITY, maxNodes);
      default -> throw new InternalEngineException("The solver ended with " + status + ".");
    };
  }

  public double solutionValue(int variable) {
    return variables.get(variable).solutionValue();
  }

  @Override
  public void close() {
    solver.delete();
  }
}
