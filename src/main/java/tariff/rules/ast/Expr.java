package tariff.rules.ast;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Location;
import tariff.model.DeliveryYear;
import tariff.model.NumberLiteral;
import tariff.model.Rational;

/** A formula, or a part of one. */
public sealed interface Expr {
  Location location();

  /** A number with its unit. */
  record NumberConstant(NumberLiteral number, Location location) implements Expr {}

  /** Words in quotes. */
  record TextConstant(String text, Location location) implements Expr {}

  /** Yes or no. */
  record BooleanConstant(boolean value, Location location) implements Expr {}

  /** A calendar date. */
  record DateConstant(LocalDate date, Location location) implements Expr {}

  /** A day of any year, such as May 15. */
  record DayOfYearConstant(MonthDay day, Location location) implements Expr {}

  /** A value, or a function's parameter. */
  record Reference(String name, Location location) implements Expr {}

  /**
   * A value in an earlier delivery year.
   *
   * @param year null for the year before the one in hand
   */
  record EarlierYearReference(String name, @Nullable DeliveryYear year, Location location)
      implements Expr {
    public DeliveryYear targetYear(DeliveryYear current) {
      return year == null ? current.plus(-1) : year;
    }
  }

  /** Another member's value. */
  record MemberReference(String name, String scope, String member, Location location)
      implements Expr {}

  /** An operation on one value. */
  record Unary(Operator operator, Expr operand, Location location) implements Expr {}

  /** An operation on two values. */
  record Binary(Operator operator, Expr left, Expr right, Location location) implements Expr {}

  /** One of two formulas, by a condition. */
  record Conditional(Expr condition, Expr then, Expr otherwise, Location location)
      implements Expr {}

  /** A built-in function, or one that a rule file defines. */
  record Call(String name, List<Expr> arguments, String text, Location location) implements Expr {}

  /** A formula's value for each member of a section that overlaps the member in hand. */
  record OverMembers(Expr formula, String section, Location location) implements Expr {}

  /** A sum of terms whose weights make 100%. */
  record WeightedSum(List<Expr> terms, List<Rational> weights, Location location) implements Expr {}

  /** A formula for each choice of a reading. */
  record ByReading(String reading, Map<String, Expr> branches, Location location) implements Expr {}

  /** A formula for each member. */
  record Table(List<Row> rows, @Nullable Row otherwise, Location location) implements Expr {
    public Optional<Row> rowFor(Member member) {
      return rows.stream()
          .filter(row -> row.members().stream().anyMatch(label -> member.hasName(label.name())))
          .findFirst()
          .or(() -> Optional.ofNullable(otherwise));
    }
  }

  /** A row of a table. */
  record Row(List<Body.NameReference> members, Expr formula, String text, Location location) {}
}
