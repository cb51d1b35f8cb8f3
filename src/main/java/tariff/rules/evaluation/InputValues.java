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
import tariff.rules.ast.ProvisionKey;
import tariff.rules.ast.Type;
import tariff.util.NameMatcher;
import tariff.util.Texts;

/**
 * The mutable inputs of one delivery year, in the units that the rules declare. It holds the values
 * that the user gave or the engine supplied, the rows of lists, and which areas are modelled. A
 * modelled area is one that has its own demand curve in the auction.
 */
public final class InputValues {
  /** The location of a value that the engine supplied, and that therefore is in no file. */
  public static final Location ENGINE_SUPPLIED = Location.of("the auction");

  private final RulesInForce rules;
  private final Location sourceLocation;
  private final Map<ValueKey, InputValue> values = new LinkedHashMap<>();
  private final Map<String, List<Member>> rows = new HashMap<>();
  private final List<String> ignoredPaths = new ArrayList<>();
  private final Map<Member, Boolean> modelledByArea = new LinkedHashMap<>();

  /** An input's value, and where it was written. */
  public record InputValue(Value value, Location location) {}

  /**
   * Creates an empty set of inputs.
   *
   * @param sourceLocation where to report a missing input, usually the parameters file
   */
  public InputValues(RulesInForce rules, Location sourceLocation) {
    this.rules = rules;
    this.sourceLocation = sourceLocation;
  }

  public RulesInForce rules() {
    return rules;
  }

  public Location sourceLocation() {
    return sourceLocation;
  }

  /**
   * Parses and sets an input, or overrides a value that the rules would otherwise compute.
   *
   * @throws InvalidValueException if the text has the wrong type or unit, or is out of range
   */
  public void setUserInput(Member member, Provision provision, String text, Location at) {
    values.put(
        new ValueKey(member, provision.key().name()), new InputValue(parse(provision, text), at));
  }

  /**
   * Parses a value of an input.
   *
   * @throws InvalidValueException if the text has the wrong type or unit, or is out of range
   */
  public Value parse(Provision provision, String text) {
    Value value = parse(text, rules.typeOf(provision));
    List<Bound> bounds = rules.provisionIndex().bounds(provision);
    if (value instanceof Value.NumberValue && !admits(bounds, value.amount())) {
      boolean validAsPercent =
          value.quantity().unit().isRatio()
              && !text.contains("%")
              && admits(bounds, value.amount().dividedBy(Rational.of(100)));
      throw new InvalidValueException(
          "%s is out of range: it must be %s.%s"
              .formatted(
                  Texts.quote(text),
                  Bound.describe(bounds),
                  validAsPercent ? " For a percentage, write " + text + "%." : ""));
    }
    return value;
  }

  /**
   * Sets a value that the engine supplies, such as a clearing price. Does nothing unless the rules
   * declare a value of that name and type. A number takes the declared unit.
   */
  public void setEngineInput(Member member, String name, Value value) {
    rules
        .provisionIndex()
        .provision(ProvisionKey.value(member.scope(), name))
        .ifPresent(
            input -> {
              Type type = rules.typeOf(input);
              if (value instanceof Value.NumberValue
                  ? type.isNumber()
                  : type
                      == (value instanceof Value.TextValue
                          ? Type.Simple.TEXT
                          : Type.Simple.BOOLEAN)) {
                values.put(
                    new ValueKey(member, name),
                    new InputValue(
                        value instanceof Value.NumberValue
                            ? new Value.NumberValue(new Quantity(value.amount(), type.unit()))
                            : value,
                        ENGINE_SUPPLIED));
              }
            });
  }

  public void setEngineInput(Member member, String name, Rational amount) {
    setEngineInput(member, name, Value.of(amount));
  }

  static boolean admits(List<Bound> bounds, Rational amount) {
    return bounds.stream().allMatch(bound -> bound.allows(amount));
  }

  private static Value parse(String text, Type type) {
    if (type.isNumber()) {
      return new Value.NumberValue(
          new Quantity(Rational.of(NumberLiteral.parse(text).amountIn(type.unit())), type.unit()));
    }
    if (type == Type.Simple.BOOLEAN) {
      return new Value.BooleanValue(parseBoolean(text));
    }
    if (type == Type.Simple.DATE) {
      return new Value.DateValue(Dates.parse(text));
    }
    if (type == Type.Simple.TEXT) {
      return new Value.TextValue(text);
    }
    throw new InvalidValueException(
        "This is " + type + ", which cannot be given. Give what it is made from.");
  }

  /**
   * Parses yes, no, true or false.
   *
   * @throws InvalidValueException if the text is anything else
   */
  public static boolean parseBoolean(String text) {
    return switch (NameMatcher.normalize(text)) {
      case "yes", "true" -> true;
      case "no", "false" -> false;
      default ->
          throw new InvalidValueException(
              Texts.quote(text) + " is neither yes nor no. Write one of them.");
    };
  }

  /** Adds a row to a list, and returns it as a member in the given area. Rows count from 1. */
  public Member addRow(String scope, Member area) {
    List<Member> list = rows.computeIfAbsent(scope, unused -> new ArrayList<>());
    Member row =
        new Member(scope, Integer.toString(list.size() + 1), List.of(), Set.of(area.name()));
    list.add(row);
    return row;
  }

  InputValues copy() {
    InputValues copy = new InputValues(rules, sourceLocation);
    copy.values.putAll(values);
    copy.modelledByArea.putAll(modelledByArea);
    rows.forEach((scope, list) -> copy.rows.put(scope, new ArrayList<>(list)));
    return copy;
  }

  /** Returns a copy in which each list has one more row, with no values. */
  public InputValues withBlankRows() {
    InputValues copy = copy();
    rules
        .geography()
        .scopes()
        .forEach(
            (name, scope) -> {
              if (scope.isList()) {
                copy.addRow(name, rules.geography().root());
              }
            });
    return copy;
  }

  public List<Member> rows(String scope) {
    return rows.getOrDefault(scope, List.of());
  }

  public void setModelled(Member area, boolean modelled) {
    modelledByArea.put(area, modelled);
  }

  /** Marks an area as modelled, unless it is already marked as modelled or not. */
  public void modelUnlessListed(Member area) {
    modelledByArea.putIfAbsent(area, true);
  }

  /** Returns the modelled areas in the order listed, except that a parent precedes its children. */
  public List<Member> modelledAreas() {
    Set<Member> ordered = new LinkedHashSet<>();
    modelledByArea.keySet().stream()
        .filter(this::isModelled)
        .forEach(area -> addAfterParent(area, ordered));
    return List.copyOf(ordered);
  }

  private void addAfterParent(Member area, Set<Member> ordered) {
    modelledParent(area).ifPresent(parent -> addAfterParent(parent, ordered));
    ordered.add(area);
  }

  public boolean isModelled(Member area) {
    return modelledByArea.getOrDefault(area, false);
  }

  /** Returns the nearest modelled area that contains this one, or empty for the root. */
  public Optional<Member> modelledParent(Member area) {
    return rules.geography().parent(area).map(this::nearestModelledArea);
  }

  /** Returns the area itself if it is modelled, and otherwise its {@link #modelledParent}. */
  public Member nearestModelledArea(Member area) {
    return isModelled(area) ? area : modelledParent(area).orElse(area);
  }

  /** Records a key of the parameters file that only other years' rules declare. */
  public void ignore(String path) {
    ignoredPaths.add(path);
  }

  /** Returns the paths of the keys that were ignored. */
  public List<String> ignoredPaths() {
    return Collections.unmodifiableList(ignoredPaths);
  }

  public Map<ValueKey, InputValue> values() {
    return Collections.unmodifiableMap(values);
  }
}
