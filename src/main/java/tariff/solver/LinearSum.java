package tariff.solver;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A constant plus multiples of the variables of a {@link LinearModel}. Each {@code add} changes it.
 */
public final class LinearSum {
  private final Map<Integer, Double> coefficients = new LinkedHashMap<>(4);
  private double constant;

  public static LinearSum of(int variable) {
    return new LinearSum().add(variable, 1);
  }

  public LinearSum add(int variable, double coefficient) {
    if (coefficient != 0) {
      coefficients.merge(variable, coefficient, Double::sum);
    }
    return this;
  }

  public LinearSum add(LinearSum other, double factor) {
    other.coefficients.forEach((variable, coefficient) -> add(variable, factor * coefficient));
    return addConstant(factor * other.constant);
  }

  public LinearSum addConstant(double amount) {
    constant += amount;
    return this;
  }

  Map<Integer, Double> coefficients() {
    return coefficients;
  }

  double constant() {
    return constant;
  }
}
