package tariff.solver;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import tariff.model.EngineFault;

/** A linear programme that minimises cost. It holds native memory until it is closed. */
public final class Program implements AutoCloseable {
  private final MPSolver solver;
  private final MPObjective objective;
  private final List<MPVariable> variables = new ArrayList<>();
  private final List<MPConstraint> rows = new ArrayList<>();

  private Program(MPSolver.OptimizationProblemType kind) {
    solver = new MPSolver("", kind);
    objective = solver.objective();
  }

  /** For continuous variables; solved by GLOP. */
  public static Program linear() {
    NativeLibrary.load();
    return new Program(MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
  }

  /** Adds a variable and returns its number. */
  public int variable(double least, double most, double cost) {
    MPVariable variable = solver.makeNumVar(least, most, "");
    objective.setCoefficient(variable, cost);
    variables.add(variable);
    return variables.size() - 1;
  }

  /** Adds a constraint with no terms yet and returns its number. */
  public int row(double least, double most) {
    rows.add(solver.makeConstraint(least, most));
    return rows.size() - 1;
  }

  public void term(int row, int variable, double coefficient) {
    rows.get(row).setCoefficient(variables.get(variable), coefficient);
  }

  /** Solves a programme that is known to have an optimum. */
  public void solve() {
    MPSolver.ResultStatus status = solver.solve();
    if (status != MPSolver.ResultStatus.OPTIMAL) {
      throw new EngineFault("The solver ended with " + status + ".");
    }
  }

  public double value(int variable) {
    return variables.get(variable).solutionValue();
  }

  @Override
  public void close() {
    solver.delete();
  }
}
