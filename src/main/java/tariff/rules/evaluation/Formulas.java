package tariff.rules.evaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.InvalidValueException;
import tariff.diagnostic.Location;
import tariff.model.DeliveryYear;
import tariff.model.Quantity;
import tariff.model.Rational;
import tariff.rules.ast.Body;
import tariff.rules.ast.Builtin;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.Operator;
import tariff.rules.ast.Provision;
import tariff.rules.ast.Rulebook;
import tariff.rules.ast.Subject;
import tariff.rules.evaluation.Derivation.Origin;
import tariff.rules.types.TypeChecker;

/** Works out formulas that the type check has passed. */
final class Formulas {
  private static final int MAX_STEPS = 2_000_000;
  private static final Value UNKNOWN = new Value.Unknown();

  private final Evaluator evaluator;
  private int depth;
  private int steps;

  Formulas(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  Value value(Expr expr, Frame frame) {
    try {
      if (++depth > TypeChecker.DEEPEST || ++steps > MAX_STEPS) {
        throw new InvalidValueException(
            "The formulas nest too deeply, or take too many steps. Simplify them.");
      }
      return node(expr, frame);
    } catch (InvalidValueException e) {
      Provision provision = frame.provision();
      String where =
          provision == null
              ? ""
              : " (%s of %s in %s; %s, %s)"
                  .formatted(
                      provision.subject().name(),
                      frame.member(),
                      frame.year(),
                      provision.filing().docket(),
                      provision.citation());
      throw new InvalidInputException(expr.at(), e.message() + where);
    } finally {
      depth--;
    }
  }

  private Value node(Expr expr, Frame frame) {
    if (expr instanceof Expr.Amount amount) {
      return new Value.Amount(amount.figure().quantity());
    } else if (expr instanceof Expr.Text text) {
      return new Value.Text(text.text());
    } else if (expr instanceof Expr.Truth truth) {
      return new Value.Truth(truth.holds());
    } else if (expr instanceof Expr.Date date) {
      return new Value.Date(date.date());
    } else if (expr instanceof Expr.DayOfYear day) {
      return new Value.DayOfYear(day.day());
    } else if (expr instanceof Expr.Name name) {
      Value parameter = frame.parameters().get(name.name());
      return parameter != null
          ? parameter
          : named(frame.year(), frame.member(), name.name(), name.at(), frame);
    } else if (expr instanceof Expr.Earlier earlier) {
      return earlier(earlier, frame);
    } else if (expr instanceof Expr.Elsewhere other) {
      Member member = book(frame.year()).geography().require(other.scope(), other.member());
      return named(frame.year(), member, other.name(), other.at(), frame);
    } else if (expr instanceof Expr.Unary unary) {
      Value operand = value(unary.operand(), frame);
      return operand.isKnown() ? Operations.unary(unary.operator(), operand) : UNKNOWN;
    } else if (expr instanceof Expr.Binary binary) {
      return binary(binary, frame);
    } else if (expr instanceof Expr.Conditional choice) {
      return conditional(choice, frame);
    } else if (expr instanceof Expr.Weighted weighted) {
      List<Value> terms = values(weighted.terms(), frame);
      return allKnown(terms) ? Operations.weighted(terms, weighted.weights()) : UNKNOWN;
    } else if (expr instanceof Expr.Call call) {
      Builtin builtin = Builtin.named(call.name()).orElse(null);
      return builtin == null ? defined(call, frame) : builtin(builtin, call, frame);
    } else if (expr instanceof Expr.Over over) {
      return over(over, frame);
    }
    return reading((Expr.ByReading) expr, frame);
  }

  private Value named(DeliveryYear year, Member member, String name, Location at, Frame frame) {
    Quantity calendar =
        switch (name) {
          case Builtin.DAYS_IN_YEAR -> new Quantity(Rational.of(year.days()), Builtin.DAYS_A_YEAR);
          case Builtin.START_YEAR -> Quantity.plain(Rational.of(year.startYear()));
          default -> null;
        };
    if (calendar == null) {
      return frame.use(evaluator.derive(year, member, name));
    }
    Value value = new Value.Amount(calendar);
    frame.note(Origin.STEP, name, value, null, at);
    return value;
  }

  private Value earlier(Expr.Earlier earlier, Frame frame) {
    DeliveryYear year = earlier.seenFrom(frame.year());
    Member member = frame.member();
    Member then =
        book(year)
            .geography()
            .member(member.scope(), member.name())
            .orElseThrow(
                () ->
                    new InvalidValueException(
                        "There was no %s in %s. Give this value in the parameters, or a rule."
                            .formatted(member, year)));
    return named(year, then, earlier.name(), earlier.at(), frame);
  }

  private Value binary(Expr.Binary binary, Frame frame) {
    Value left = value(binary.left(), frame);
    Operator operator = binary.operator();
    if (left instanceof Value.Truth truth
        && operator == (truth.holds() ? Operator.OR : Operator.AND)) {
      return left;
    }
    Value right = value(binary.right(), frame);

    return left.isKnown() && right.isKnown() ? Operations.binary(operator, left, right) : UNKNOWN;
  }

  private Value conditional(Expr.Conditional choice, Frame frame) {
    if (value(choice.condition(), frame) instanceof Value.Truth truth) {
      return value(truth.holds() ? choice.then() : choice.otherwise(), frame);
    }
    for (Expr branch : List.of(choice.then(), choice.otherwise())) {
      try {
        value(branch, frame);
      } catch (InvalidInputException ignored) {
        // Both ways are followed only to find what else is missing; this one may never be taken.
      }
    }
    return UNKNOWN;
  }

  private Value over(Expr.Over over, Frame frame) {
    Geography geography = book(frame.year()).geography();
    String scope = geography.scopeUnder(over.section()).orElseThrow();
    boolean list = geography.scope(scope).list();
    if (list && !frame.year().equals(evaluator.rules().year())) {
      throw new InvalidValueException(
          "A list is given for one delivery year, and this asks for another's.");
    }
    List<Value> values = new ArrayList<>();
    for (Member member : list ? evaluator.givens().rows(scope) : geography.members(scope)) {
      if (member.overlaps(frame.member())) {
        values.add(value(over.each(), frame.on(member)));
      }
    }
    return allKnown(values) ? new Value.Several(values) : UNKNOWN;
  }

  private Value reading(Expr.ByReading use, Frame frame) {
    Provision declared = book(frame.year()).provision(Subject.reading(use.reading())).orElseThrow();
    String choice = evaluator.rules().choice(use.reading(), (Body.Reading) declared.body());
    Expr branch = use.branches().get(choice);
    if (branch == null) {
      throw new InvalidValueException(
          "This year's reading has no choice '" + choice + "'. Choose another.");
    }
    frame.note(Origin.READING, use.reading(), new Value.Text(choice), declared, declared.at());
    return value(branch, frame);
  }

  private Value defined(Expr.Call call, Frame frame) {
    Rulebook book = book(frame.year());
    Provision function = book.resolve(frame.member().scope(), call.name()).orElseThrow();
    Frame outer = frame.inner();
    List<Value> arguments = values(call.arguments(), outer);
    List<String> names = ((Body.Definition) function.body()).parameters();
    Map<String, Value> parameters = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      parameters.put(names.get(i), arguments.get(i));
    }
    Member owner = Evaluator.owner(book, frame.member(), function);
    Frame inside = new Frame(frame.year(), owner, function, parameters, outer.parts());
    Expr.Row formula = Evaluator.formulaFor(owner, function);
    Value value = value(formula.formula(), inside);
    return frame.use(
        inside.derivation(Origin.STEP, call.text(), value, formula.text(), formula.at()));
  }

  private Value builtin(Builtin builtin, Expr.Call call, Frame frame) {
    Frame inner =
        new Frame(frame.year(), frame.member(), null, frame.parameters(), new ArrayList<>());
    if (builtin == Builtin.IS_GIVEN) {
      Value given = new Value.Truth(isGiven(((Expr.Name) call.arguments().get(0)).name(), frame));
      return frame.use(inner.derivation(Origin.STEP, call.text(), given, "", call.at()));
    }
    Frame arguing = frame.inner();
    List<Value> arguments = values(call.arguments(), arguing);
    if (builtin == Builtin.WARN) {
      frame.note(Origin.WARNING, "warning", arguments.get(0), null, call.at());
      arguing.parts().forEach(frame::use);
      return allKnown(arguments) ? arguments.get(1) : UNKNOWN;
    }
    inner.parts().addAll(arguing.parts());
    Value value;
    if (builtin == Builtin.IS_KNOWN) {
      value = new Value.Truth(allKnown(arguments));
    } else {
      value = allKnown(arguments) ? Functions.apply(builtin, arguments) : UNKNOWN;
    }
    String filledIn =
        value instanceof Value.Amount ? builtin + "(" + new Value.Several(arguments) + ")" : "";
    return frame.use(inner.derivation(Origin.STEP, call.text(), value, filledIn, call.at()));
  }

  private boolean isGiven(String name, Frame frame) {
    Rulebook book = book(frame.year());
    Provision provision = book.resolve(frame.member().scope(), name).orElseThrow();
    Slot slot = new Slot(Evaluator.owner(book, frame.member(), provision), name);
    return frame.year().equals(evaluator.rules().year())
        && evaluator.givens().values().containsKey(slot);
  }

  private List<Value> values(List<Expr> formulas, Frame frame) {
    List<Value> values = new ArrayList<>();
    for (Expr formula : formulas) {
      values.add(value(formula, frame));
    }
    return values;
  }

  private static boolean allKnown(List<Value> values) {
    return values.stream().allMatch(Value::isKnown);
  }

  private Rulebook book(DeliveryYear year) {
    return evaluator.rules().selector().book(year);
  }
}
