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
 * A linear or mixed-integer programme that minimises cost. It holds native memory until it is
 * closed.
 */
public final class LinearModel implements AutoCloseable {
  private final MPSolver solver;
  private final MPObjective objective;
  private final List<MPVariable> variables = new ArrayList<>();
  private final List<MPConstraint> rows = new ArrayList<>();

  private LinearModel(MPSolver.OptimizationProblemType kind) {
    solver = new MPSolver("", kind);
    objective = solver.objective();
  }

  /** For continuous variables; solved by GLOP. */
  public static LinearModel linear() {
    NativeLibrary.load();
    return new LinearModel(MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
  }

  /** For variables some of which are 0 or 1; solved by SCIP. */
  public static LinearModel mixedInteger() {
    NativeLibrary.load();
    return new LinearModel(MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);
  }

  /** Adds a variable that is 0 or 1, and returns its number. */
  public int addBinaryVariable() {
    variables.add(solver.makeBoolVar(""));
    return variables.size() - 1;
  }

  public void setObjectiveCoefficient(int variable, double cost) {
    objective.setCoefficient(variables.get(variable), cost);
  }

  /** Adds a variable and returns its number. */
  public int addVariable(double least, double most, double cost) {
    MPVariable variable = solver.makeNumVar(least, most, "");
    objective.setCoefficient(variable, cost);
    variables.add(variable);
    return variables.size() - 1;
  }

  /** Adds a constraint with no terms yet and returns its number. */
  public int addConstraint(double least, double most) {
    rows.add(solver.makeConstraint(least, most));
    return rows.size() - 1;
  }

  public void setCoefficient(int row, int variable, double coefficient) {
    rows.get(row).setCoefficient(variables.get(variable), coefficient);
  }

  /** Solves a programme that is known to have an optimum. */
  public void solve() {
    MPSolver.ResultStatus status = solver.solve();
    if (status != MPSolver.ResultStatus.OPTIMAL) {
      throw new InternalEngineException("The solver ended with " + status + ".");
    }
  }

  /**
   * How a search ended.
   *
   * @param found whether there are values to read
   * @param bound a cost that no solution is below
   */
  public record SearchResult(boolean found, double bound, long nodes) {}

  /** Branches until no gap is left, or for this many nodes. */
  public SearchResult branchAndBound(long mostNodes, double fixedCost) {
    objective.setOffset(fixedCost);
    // These programmes are small and solved many times, so effort at the root does not pay.
    solver.setSolverSpecificParametersAsString(
        "limits/totalnodes = "
            + mostNodes
            + "\n"
            + "presolving/maxrestarts = 0\n"
            + "separating/maxroundsroot = 3\n"
            + "separating/maxrounds = 0\n");
    MPSolverParameters parameters = new MPSolverParameters();
    // The default gap would hide whole offers.
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE, 1e-6);
    MPSolver.ResultStatus status = solver.solve(parameters);
    parameters.delete();
    return switch (status) {
      case OPTIMAL, FEASIBLE -> new SearchResult(true, objective.bestBound(), solver.nodes());
      case INFEASIBLE -> new SearchResult(false, Double.POSITIVE_INFINITY, solver.nodes());
      // A search that breaks down proves nothing, and uses up the work that is left.
      case NOT_SOLVED, ABNORMAL -> new SearchResult(false, Double.NEGATIVE_INFINITY, mostNodes);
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
