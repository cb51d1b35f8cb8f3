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
  Location at();

  /** A number with its unit. */
  record Amount(NumberLiteral figure, Location at) implements Expr {}

  /** Words in quotes. */
  record Text(String text, Location at) implements Expr {}

  /** Yes or no. */
  record Truth(boolean holds, Location at) implements Expr {}

  /** A calendar date. */
  record Date(LocalDate date, Location at) implements Expr {}

  /** A day of any year, such as May 15. */
  record DayOfYear(MonthDay day, Location at) implements Expr {}

  /** A value, or a function's parameter. */
  record Name(String name, Location at) implements Expr {}

  /**
   * A value in an earlier delivery year.
   *
   * @param year null for the year before the one in hand
   */
  record Earlier(String name, @Nullable DeliveryYear year, Location at) implements Expr {
    public DeliveryYear seenFrom(DeliveryYear current) {
      return year == null ? current.plus(-1) : year;
    }
  }

  /** Another member's value. */
  record Elsewhere(String name, String scope, String member, Location at) implements Expr {}

  /** An operation on one value. */
  record Unary(Operator operator, Expr operand, Location at) implements Expr {}

  /** An operation on two values. */
  record Binary(Operator operator, Expr left, Expr right, Location at) implements Expr {}

  /** One of two formulas, by a condition. */
  record Conditional(Expr condition, Expr then, Expr otherwise, Location at) implements Expr {}

  /** A built-in function, or one that a rule file defines. */
  record Call(String name, List<Expr> arguments, String text, Location at) implements Expr {}

  /** A formula's value for each member of a section that overlaps the member in hand. */
  record Over(Expr each, String section, Location at) implements Expr {}

  /** A sum of terms whose weights make 100%. */
  record Weighted(List<Expr> terms, List<Rational> weights, Location at) implements Expr {}

  /** A formula for each choice of a reading. */
  record ByReading(String reading, Map<String, Expr> branches, Location at) implements Expr {}

  /** A formula for each member. */
  record Table(List<Row> rows, @Nullable Row otherwise, Location at) implements Expr {
    public Optional<Row> rowFor(Member member) {
      return rows.stream()
          .filter(row -> row.members().stream().anyMatch(label -> member.isCalled(label.name())))
          .findFirst()
          .or(() -> Optional.ofNullable(otherwise));
    }
  }

  /** A row of a table. */
  record Row(List<Body.Label> members, Expr formula, String text, Location at) {}
}
