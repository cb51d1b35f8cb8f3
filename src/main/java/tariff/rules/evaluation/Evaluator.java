package tariff.rules.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tariff.diagnostic.InvalidInputException;
import tariff.model.DeliveryYear;
import tariff.model.Quantity;
import tariff.rules.ast.Body;
import tariff.rules.ast.Bound;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Member;
import tariff.rules.ast.Provision;
import tariff.rules.ast.Rulebook;
import tariff.rules.ast.Subject;
import tariff.rules.ast.Type;
import tariff.rules.evaluation.Derivation.Origin;

/** Derives named values on demand, each once. An input that nothing needs is never asked for. */
public final class Evaluator {
  private final Givens givens;
  private final RulesInForce rules;
  private final Formulas formulas;
  private final Map<DeliveryYear, Map<Slot, Derivation>> derived = new HashMap<>();

  public Evaluator(Givens givens) {
    this.givens = givens;
    this.rules = givens.rules();
    this.formulas = new Formulas(this);
  }

  public Givens givens() {
    return givens;
  }

  public RulesInForce rules() {
    return rules;
  }

  /** Whether a formula of this member's scope could use the name. */
  public boolean defines(Member member, String name) {
    return rules.book().resolve(member.scope(), name).isPresent();
  }

  /** A value, which is unknown if an input is missing. */
  public Derivation derive(Member member, String name) {
    return derive(rules.year(), member, name);
  }

  /**
   * A value that must be known.
   *
   * @throws InvalidInputException naming every input that it lacks
   */
  public Derivation require(Member member, String name) {
    Derivation derivation = derive(member, name);
    MissingInputs.refuse(List.of(derivation), givens);
    return derivation;
  }

  /** A formula that stands outside any provision, such as an example's. */
  public Derivation evaluate(Member member, Expr formula, String text) {
    Frame frame = new Frame(rules.year(), member, null, Map.of(), new ArrayList<>());
    Value value = formulas.value(formula, frame);
    return new Derivation(
        Origin.STEP, text, member, rules.year(), value, null, "", formula.at(), frame.parts());
  }

  /** Every value of the delivery year that has been asked for so far. */
  public Map<Slot, Derivation> derived() {
    return Collections.unmodifiableMap(derived.getOrDefault(rules.year(), Map.of()));
  }

  Derivation derive(DeliveryYear year, Member asker, String name) {
    Rulebook book = rules.selector().book(year);
    Provision provision =
        book.resolve(asker.scope(), name)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        givens.source(),
                        "No rule in force for %s defines '%s %s'. Add it to a rule file."
                            .formatted(year, asker.scope(), name)));
    Slot slot = new Slot(owner(book, asker, provision), name);
    Map<Slot, Derivation> known = derived.computeIfAbsent(year, unused -> new LinkedHashMap<>());
    Derivation derivation = known.get(slot);
    if (derivation == null) {
      derivation = workOut(book, slot, provision);
      known.put(slot, derivation);
    }
    return derivation;
  }

  /** The member whose value a name means: the asker, its group, or the region. */
  static Member owner(Rulebook book, Member asker, Provision provision) {
    String scope = provision.subject().scope();
    return scope.equals(Subject.REGION)
        ? book.geography().region()
        : book.geography().holder(asker, scope).orElseThrow();
  }

  private Derivation workOut(Rulebook book, Slot slot, Provision provision) {
    Frame frame = new Frame(book.year(), slot.member(), provision, Map.of(), new ArrayList<>());
    // What is given, or left out, holds for this year alone.
    boolean thisYear = book.year().equals(rules.year());
    Givens.Given given = thisYear ? givens.values().get(slot) : null;
    if (given != null) {
      return frame.derivation(Origin.GIVEN, slot.name(), given.value(), "", given.at());
    }
    Type type = rules.typeOf(book.year(), provision);
    if (provision.body() instanceof Body.Input input) {
      Expr absent = thisYear ? input.absent() : null;
      return absent == null
          ? frame.derivation(Origin.MISSING, slot.name(), new Value.Unknown(), "", provision.at())
          : frame.derivation(
              Origin.ABSENT,
              slot.name(),
              typed(formulas.value(absent, frame), type, slot),
              "",
              provision.at());
    }
    Expr.Row formula = formulaFor(slot.member(), provision);
    Value value = typed(formulas.value(formula.formula(), frame), type, slot);
    List<Bound> bounds = book.bounds(provision);
    if (value instanceof Value.Amount && !Givens.admits(bounds, value.amount())) {
      throw new InvalidInputException(
          provision.at(),
          "'%s' of %s comes to %s, but must be %s. Check the figures that it is made from."
              .formatted(slot.name(), slot.member(), value, Bound.describe(bounds)));
    }
    return frame.derivation(Origin.COMPUTED, slot.name(), value, formula.text(), formula.at());
  }

  /** The member's row of a table, or else the whole formula. */
  static Expr.Row formulaFor(Member member, Provision provision) {
    Body.Definition definition = (Body.Definition) provision.body();
    return definition.formula() instanceof Expr.Table table
        ? table.rowFor(member).orElseThrow()
        : new Expr.Row(List.of(), definition.formula(), definition.text(), provision.at());
  }

  /** Gives a bare zero its unit, and a point its name. */
  private static Value typed(Value value, Type type, Slot slot) {
    if (value instanceof Value.Amount && type instanceof Type.Amount) {
      return new Value.Amount(new Quantity(value.amount(), type.unit()));
    }
    if (value instanceof Value.Point point) {
      return new Value.Point(slot.name(), point.price(), point.mw());
    }
    return value;
  }
}
