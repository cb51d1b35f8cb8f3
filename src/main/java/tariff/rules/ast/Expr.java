package tariff.rules.ast;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Location;
import tariff.model.DeliveryYear;
import tariff.model.NumberLiteral;
import tariff.model.Rational;

/** A node in the syntax tree of a formula. There is one record for each kind of expression. */
public sealed interface Expr {
  Location location();

  /** Returns the expressions of which this one is directly made. */
  default List<Expr> operands() {
    if (this instanceof Unary unary) {
      return List.of(unary.operand());
    } else if (this instanceof Binary binary) {
      return List.of(binary.left(), binary.right());
    } else if (this instanceof Conditional choice) {
      return List.of(choice.condition(), choice.then(), choice.otherwise());
    } else if (this instanceof Call call) {
      return call.arguments();
    } else if (this instanceof OverMembers over) {
      return List.of(over.formula());
    } else if (this instanceof WeightedSum sum) {
      return sum.terms();
    } else if (this instanceof ByReading reading) {
      return List.copyOf(reading.branches().values());
    } else if (this instanceof Table table) {
      return Stream.concat(table.rows().stream(), Stream.ofNullable(table.otherwise()))
          .map(Row::formula)
          .toList();
    }
    return List.of();
  }

  /** A number with its unit. */
  record NumberConstant(NumberLiteral number, Location location) implements Expr {}

  /** A string, written in double quotes. */
  record TextConstant(String text, Location location) implements Expr {}

  /** The constant {@code yes} or {@code no}. */
  record BooleanConstant(boolean value, Location location) implements Expr {}

  /** A calendar date. */
  record DateConstant(LocalDate date, Location location) implements Expr {}

  /** A month and day without a year, such as {@code May 15}. */
  record DayOfYearConstant(MonthDay day, Location location) implements Expr {}

  /** A reference by name to a value, or to a parameter of the enclosing function. */
  record Reference(String name, Location location) implements Expr {}

  /**
   * A reference to a value in an earlier delivery year: {@code prior cone} or {@code cone in
   * 2026/2027}.
   *
   * @param year the year that is named; null for {@code prior}, the year before the one being
   *     evaluated
   */
  record EarlierYearReference(String name, @Nullable DeliveryYear year, Location location)
      implements Expr {
    public DeliveryYear targetYear(DeliveryYear current) {
      return year == null ? current.plus(-1) : year;
    }
  }

  /** A reference to the value of a named member, such as {@code net_cone in area RTO}. */
  record MemberReference(String name, String scope, String member, Location location)
      implements Expr {}

  /** An operation on one value. */
  record Unary(Operator operator, Expr operand, Location location) implements Expr {}

  /** An operation on two values. */
  record Binary(Operator operator, Expr left, Expr right, Location location) implements Expr {}

  /** A choice between two formulas: {@code if a then b else c}. */
  record Conditional(Expr condition, Expr then, Expr otherwise, Location location)
      implements Expr {}

  /** A call of a built-in function, or of one that a rule file defines. */
  record Call(String name, List<Expr> arguments, String text, Location location) implements Expr {}

  /**
   * An argument such as {@code net_eas over zones}. It gives a list with the formula's value for
   * each member of a scope that overlaps the member being evaluated.
   *
   * @param section the scope's heading in a parameters file, such as "zones"
   */
  record OverMembers(Expr formula, String section, Location location) implements Expr {}

  /** A sum such as {@code weighted(a by 40%, b by 60%)}. The weights are fractions that total 1. */
  record WeightedSum(List<Expr> terms, List<Rational> weights, Location location) implements Expr {}

  /**
   * A formula with one branch for each choice of a reading. The selected choice's branch applies.
   */
  record ByReading(String reading, Map<String, Expr> branches, Location location) implements Expr {}

  /**
   * A table that gives different formulas to different members of a scope.
   *
   * @param otherwise the row for members that no other row names; null if there is none
   */
  record Table(List<Row> rows, @Nullable Row otherwise, Location location) implements Expr {
    public Optional<Row> rowFor(Member member) {
      return rows.stream()
          .filter(row -> row.members().stream().anyMatch(label -> member.hasName(label.name())))
          .findFirst()
          .or(() -> Optional.ofNullable(otherwise));
    }
  }

  /**
   * A row of a table: the members that it names and their formula. An {@code otherwise} row names
   * none.
   */
  record Row(List<Body.NameReference> members, Expr formula, String text, Location location) {}
}
