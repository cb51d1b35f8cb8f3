package tariff.rules.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tariff.diagnostic.InvalidValueException;
import tariff.diagnostic.Location;
import tariff.model.Dates;
import tariff.model.NumberLiteral;
import tariff.model.Quantity;
import tariff.model.Rational;
import tariff.rules.ast.Bound;
import tariff.rules.ast.Member;
import tariff.rules.ast.Provision;
import tariff.rules.ast.Subject;
import tariff.rules.ast.Type;
import tariff.util.NameMatcher;
import tariff.util.Texts;

/** The figures that a user supplies for one delivery year, read in the rules' units. */
public final class Givens {
  /** Where a figure stands that the engine supplied. */
  public static final Location REPORTED = Location.of("the auction");

  private final RulesInForce rules;
  private final Location source;
  private final Map<Slot, Given> values = new LinkedHashMap<>();
  private final Map<String, List<Member>> rows = new HashMap<>();
  private final List<String> ignored = new ArrayList<>();
  private final Map<Member, Boolean> areas = new LinkedHashMap<>();

  /** A figure, and where the user wrote it. */
  public record Given(Value value, Location at) {}

  /**
   * Starts with nothing given.
   *
   * @param source where a missing figure should have stood
   */
  public Givens(RulesInForce rules, Location source) {
    this.rules = rules;
    this.source = source;
  }

  public RulesInForce rules() {
    return rules;
  }

  public Location source() {
    return source;
  }

  /**
   * Gives an input, or a value that would otherwise be computed.
   *
   * @throws InvalidValueException if the text is not of the value's kind, unit or range
   */
  public void give(Member member, Provision provision, String text, Location at) {
    Value value = parse(text, rules.typeOf(provision));
    List<Bound> bounds = rules.book().bounds(provision);
    if (value instanceof Value.Amount && !admits(bounds, value.amount())) {
      boolean percentWouldDo =
          value.quantity().unit().isRatio()
              && !text.contains("%")
              && admits(bounds, value.amount().dividedBy(Rational.of(100)));
      throw new InvalidValueException(
          "%s is out of range: it must be %s.%s"
              .formatted(
                  Texts.quote(text),
                  Bound.describe(bounds),
                  percentWouldDo ? " For a percentage, write " + text + "%." : ""));
    }
    values.put(new Slot(member, provision.subject().name()), new Given(value, at));
  }

  /** Supplies something that the engine knows, if the rules declare an input for it. */
  public void report(Member member, String name, Value value) {
    rules
        .book()
        .provision(Subject.value(member.scope(), name))
        .ifPresent(
            input -> {
              Type type = rules.typeOf(input);
              if (value instanceof Value.Amount
                  ? type.isNumber()
                  : type == (value instanceof Value.Text ? Type.Simple.TEXT : Type.Simple.TRUTH)) {
                values.put(
                    new Slot(member, name),
                    new Given(
                        value instanceof Value.Amount
                            ? new Value.Amount(new Quantity(value.amount(), type.unit()))
                            : value,
                        REPORTED));
              }
            });
  }

  public void report(Member member, String name, Rational amount) {
    report(member, name, new Value.Amount(Quantity.plain(amount)));
  }

  static boolean admits(List<Bound> bounds, Rational amount) {
    return bounds.stream().allMatch(bound -> bound.admits(amount));
  }

  private static Value parse(String text, Type type) {
    if (type.isNumber()) {
      return new Value.Amount(
          new Quantity(Rational.of(NumberLiteral.parse(text).amountIn(type.unit())), type.unit()));
    }
    if (type == Type.Simple.TRUTH) {
      return new Value.Truth(truth(text));
    }
    if (type == Type.Simple.DATE) {
      return new Value.Date(Dates.parse(text));
    }
    if (type == Type.Simple.TEXT) {
      return new Value.Text(text);
    }
    throw new InvalidValueException(
        "This is " + type + ", which cannot be given. Give what it is made from.");
  }

  /**
   * Reads yes or no.
   *
   * @throws InvalidValueException if it is neither
   */
  public static boolean truth(String text) {
    return switch (NameMatcher.normalize(text)) {
      case "yes", "true" -> true;
      case "no", "false" -> false;
      default ->
          throw new InvalidValueException(
              Texts.quote(text) + " is neither yes nor no. Write one of them.");
    };
  }

  /** Adds a row of a list, which lies in the given area and is numbered from 1. */
  public Member addRow(String scope, Member area) {
    List<Member> list = rows.computeIfAbsent(scope, unused -> new ArrayList<>());
    Member row =
        new Member(scope, Integer.toString(list.size() + 1), List.of(), Set.of(area.name()));
    list.add(row);
    return row;
  }

  /** A copy with one more row, which has no values, in each list. */
  public Givens withBlankRows() {
    Givens copy = new Givens(rules, source);
    copy.values.putAll(values);
    copy.areas.putAll(areas);
    rows.forEach((scope, list) -> copy.rows.put(scope, new ArrayList<>(list)));
    rules
        .geography()
        .scopes()
        .forEach(
            (name, scope) -> {
              if (scope.list()) {
                copy.addRow(name, rules.geography().root());
              }
            });
    return copy;
  }

  public List<Member> rows(String scope) {
    return rows.getOrDefault(scope, List.of());
  }

  public void listArea(Member area, boolean modelled) {
    areas.put(area, modelled);
  }

  /** Models an area unless it is listed already. */
  public void listAreaOnce(Member area) {
    areas.putIfAbsent(area, true);
  }

  /** The areas that have a curve, each after its parent and otherwise as listed. */
  public List<Member> modelled() {
    Set<Member> ordered = new LinkedHashSet<>();
    areas.keySet().stream().filter(this::isModelled).forEach(area -> addAfterParent(area, ordered));
    return List.copyOf(ordered);
  }

  private void addAfterParent(Member area, Set<Member> ordered) {
    modelledParent(area).ifPresent(parent -> addAfterParent(parent, ordered));
    ordered.add(area);
  }

  public boolean isModelled(Member area) {
    return areas.getOrDefault(area, false);
  }

  /** The nearest modelled area that holds this one; empty for the root. */
  public Optional<Member> modelledParent(Member area) {
    return rules.geography().parent(area).map(this::modelledHome);
  }

  /** The area itself if it is modelled, else the nearest modelled one that holds it. */
  public Member modelledHome(Member area) {
    return isModelled(area) ? area : modelledParent(area).orElse(area);
  }

  /** Notes a key of the parameters file that only other years' rules know. */
  public void ignore(String path) {
    ignored.add(path);
  }

  /** The paths of the keys that were ignored. */
  public List<String> ignored() {
    return Collections.unmodifiableList(ignored);
  }

  public Map<Slot, Given> values() {
    return Collections.unmodifiableMap(values);
  }
}
