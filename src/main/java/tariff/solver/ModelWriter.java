package tariff.solver;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPVariableProto;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes a model in free MPS or CPLEX LP format. OR-Tools can write both, but it keeps only six
 * digits of a number, which would move 150,000 MW by half a megawatt.
 *
 * <p>Every variable has a finite lower bound, and every row is an equation or has one bound.
 */
final class ModelWriter {
  private static final int MAX_NAME = 90;

  private final MPModelProto model;
  private final List<String> columns;
  private final List<String> rows;
  private final StringBuilder text = new StringBuilder();

  private ModelWriter(MPModelProto model, List<String> columns, List<String> rows) {
    this.model = model;
    this.columns = columns;
    this.rows = rows;
  }

  static String write(MPModelProto model, ModelFormat format) {
    String forbidden = format == ModelFormat.MPS ? "[^\\p{Graph}]" : "[^\\w.]";
    ModelWriter writer =
        new ModelWriter(
            model,
            names(
                model.getVariableList().stream().map(MPVariableProto::getName).toList(),
                forbidden,
                "x"),
            names(
                model.getConstraintList().stream().map(MPConstraintProto::getName).toList(),
                forbidden,
                "row"));
    return format == ModelFormat.MPS ? writer.mps() : writer.lp();
  }

  /**
   * Replaces what the format forbids, and numbers the names that are empty or would then repeat.
   */
  private static List<String> names(List<String> given, String forbidden, String stem) {
    Pattern pattern = Pattern.compile(forbidden);
    Set<String> reserved = new HashSet<>(given);
    Set<String> names = new LinkedHashSet<>();
    for (String name : given) {
      String allowed =
          name.isEmpty() || name.startsWith("auto_")
              ? stem + (names.size() + 1)
              : pattern.matcher(name).replaceAll("_");
      allowed = allowed.substring(0, Math.min(MAX_NAME, allowed.length()));
      while (names.contains(allowed) || (!allowed.equals(name) && reserved.contains(allowed))) {
        allowed += "_" + (names.size() + 1);
      }
      names.add(allowed);
    }
    return List.copyOf(names);
  }

  private String lp() {
    line("Minimize");
    line(" cost:");
    for (int i = 0; i < columns.size(); i++) {
      term(model.getVariable(i).getObjectiveCoefficient(), i);
    }
    line("Subject To");
    for (int i = 0; i < rows.size(); i++) {
      MPConstraintProto row = model.getConstraint(i);
      if (row.getVarIndexCount() > 0) {
        line(" " + rows.get(i) + ":");
        IntStream.range(0, row.getVarIndexCount())
            .forEach(j -> term(row.getCoefficient(j), row.getVarIndex(j)));
        line(
            "  ",
            Map.of("E", "=", "G", ">=", "L", "<=").getOrDefault(sense(row), ""),
            number(bound(row)));
      }
    }
    line("Bounds");
    for (int i = 0; i < columns.size(); i++) {
      MPVariableProto column = model.getVariable(i);
      line(
          "",
          number(column.getLowerBound()),
          "<=",
          columns.get(i),
          "<=",
          number(column.getUpperBound()));
    }
    if (model.getVariableList().stream().anyMatch(MPVariableProto::getIsInteger)) {
      line("Generals");
      IntStream.range(0, columns.size())
          .filter(i -> model.getVariable(i).getIsInteger())
          .forEach(i -> line("", columns.get(i)));
    }
    line("End");
    return text.toString();
  }

  private void term(double coefficient, int column) {
    line("  ", coefficient < 0 ? "-" : "+", number(Math.abs(coefficient)), columns.get(column));
  }

  private String mps() {
    line("NAME market FREE");
    line("ROWS");
    line(" N cost");
    IntStream.range(0, rows.size())
        .forEach(i -> line("", sense(model.getConstraint(i)), rows.get(i)));
    mpsColumns();
    line("RHS");
    IntStream.range(0, rows.size())
        .forEach(i -> line(" rhs", rows.get(i), number(bound(model.getConstraint(i)))));
    line("BOUNDS");
    for (int i = 0; i < columns.size(); i++) {
      line(" LO bounds", columns.get(i), number(model.getVariable(i).getLowerBound()));
      line(" UP bounds", columns.get(i), number(model.getVariable(i).getUpperBound()));
    }
    line("ENDATA");
    return text.toString();
  }

  private void mpsColumns() {
    List<List<String>> entries =
        Stream.<List<String>>generate(ArrayList::new).limit(columns.size()).toList();
    for (int i = 0; i < rows.size(); i++) {
      MPConstraintProto row = model.getConstraint(i);
      for (int j = 0; j < row.getVarIndexCount(); j++) {
        entries.get(row.getVarIndex(j)).add(rows.get(i) + " " + number(row.getCoefficient(j)));
      }
    }
    line("COLUMNS");
    for (int i = 0; i < columns.size(); i++) {
      String name = columns.get(i);
      boolean isInteger = model.getVariable(i).getIsInteger();
      text.append(isInteger ? " marker 'MARKER' 'INTORG'\n" : "");
      line("", name, "cost", number(model.getVariable(i).getObjectiveCoefficient()));
      entries.get(i).forEach(entry -> line("", name, entry));
      text.append(isInteger ? " marker 'MARKER' 'INTEND'\n" : "");
    }
  }

  private static String sense(MPConstraintProto row) {
    if (row.getLowerBound() == row.getUpperBound()) {
      return "E";
    }
    return Double.isInfinite(row.getUpperBound()) ? "G" : "L";
  }

  private static double bound(MPConstraintProto row) {
    return Double.isInfinite(row.getUpperBound()) ? row.getLowerBound() : row.getUpperBound();
  }

  /** Writes 15 digits, the same on every Java version. */
  private static String number(double value) {
    if (Double.isInfinite(value)) {
      return "1e30";
    }
    // Some readers refuse a long field, so a tiny number is written with an exponent.
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(15)).stripTrailingZeros();
    return Math.abs(value) < 1e-4 && value != 0
        ? String.format(Locale.ROOT, "%.12e", rounded)
        : rounded.toPlainString();
  }

  private void line(String... words) {
    text.append(String.join(" ", words)).append('\n');
  }
}
