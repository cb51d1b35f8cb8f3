package tariff.rules.types;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.InvalidValueException;
import tariff.diagnostic.Location;
import tariff.model.DeliveryYear;
import tariff.model.NumberLiteral;
import tariff.rules.ast.Body;
import tariff.rules.ast.Builtin;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.Provision;
import tariff.rules.ast.Rulebook;
import tariff.rules.ast.Subject;
import tariff.rules.ast.Type;
import tariff.rules.contract.FileFigure;
import tariff.rules.contract.Outputs;
import tariff.rules.types.OpenUses.Use;
import tariff.util.NameMatcher;

/** Works out each value's type and unit without any parameters, and finds what cannot have one. */
public final class TypeChecker {
  /** How many operations deep one value may depend on others. */
  public static final int DEEPEST = 700;

  private static final Type ANY = Type.Simple.ANY;

  private final Function<DeliveryYear, Rulebook> books;
  private final UnknownNames unknown;
  private final Findings findings;
  private final Map<Use, Type> types = new HashMap<>();
  private final OpenUses open = new OpenUses();
  private int depth;

  /** Takes each fault, with the delivery year in which it arises. */
  public interface Findings {
    /**
     * Takes one fault.
     *
     * @param absence whether it is that something is missing, which a syntax error could explain
     */
    void add(Diagnostic diagnostic, DeliveryYear year, boolean absence);
  }

  private record Frame(Rulebook book, String scope, Map<String, Type> parameters) {}

  /**
   * A checker that looks into other years only when a formula does.
   *
   * @param everyProvision of every filing and year, to tell a misspelt name from an expired one
   */
  public TypeChecker(
      Function<DeliveryYear, Rulebook> books, List<Provision> everyProvision, Findings findings) {
    this.books = books;
    this.unknown = new UnknownNames(everyProvision);
    this.findings = findings;
  }

  /** Checks everything that is in force for the year. */
  public void check(Rulebook book) {
    book.faults().forEach(fault -> findings.add(fault, book.year(), true));
    for (Provision provision : book.provisions()) {
      Subject subject = provision.subject();
      if (!book.geography().scopes().containsKey(subject.scope())) {
        continue;
      }
      Frame frame = new Frame(book, subject.scope(), Map.of());
      if (subject.kind() == Subject.Kind.VALUE) {
        Type type = typeOf(book, provision);

        book.bounds(provision).forEach(bound -> fit(frame, bound.limit(), bound.at(), type));
      } else if (subject.kind() == Subject.Kind.SHOW || subject.kind() == Subject.Kind.LIMIT) {
        named(frame, subject.name(), List.of(), provision.at());
      } else if (provision.body() instanceof Body.Range
          && !unknown.isEverDefined(subject)
          && !FileFigure.isRangeOfOne(subject)) {
        absent(frame, provision.at(), unknown.advice(book, subject.scope(), subject.name()));
      }
    }
    for (Diagnostic fault : Outputs.faults(book, provision -> typeOf(book, provision))) {
      findings.add(fault, book.year(), true);
    }
  }

  /** The type of a value; of a function, its type whatever its arguments. */
  public Type typeOf(Rulebook book, Provision provision) {
    int parameters = provision.body() instanceof Body.Definition d ? d.parameters().size() : 0;
    return use(book, new Use(book.year(), provision, null, Collections.nCopies(parameters, ANY)));
  }

  /** Checks that a formula of the given scope is a condition. */
  public void checkCondition(Rulebook book, String scope, Expr condition) {
    Frame frame = new Frame(book, scope, Map.of());
    Type type = type(condition, frame);
    attempt(frame, condition.at(), () -> Signatures.common(Type.Simple.TRUTH, type));
  }

  private Type use(Rulebook book, Use use) {
    Type known = types.get(use);
    if (known != null) {
      return known;
    }
    Diagnostic cycle = open.cycle(use).orElse(null);
    if (cycle != null) {
      findings.add(cycle, book.year(), false);
      return ANY;
    }
    Type type = open.within(use, () -> body(book, use));
    types.put(use, type);
    return type;
  }

  private Type body(Rulebook book, Use use) {
    Provision provision = use.provision();
    List<Type> arguments = use.arguments();
    Map<String, Type> parameters = new HashMap<>();
    Frame frame = new Frame(book, provision.subject().scope(), parameters);
    if (provision.body() instanceof Body.Definition definition) {
      for (int i = 0; i < arguments.size(); i++) {
        parameters.put(definition.parameters().get(i), arguments.get(i));
      }
      return type(use.row() == null ? definition.formula() : use.row().formula(), frame);
    }
    if (provision.body() instanceof Body.Input input) {
      Expr absent = input.absent();
      if (absent instanceof Expr.Amount amount) {
        fit(frame, amount.figure(), absent.at(), input.type());
      } else if (absent != null) {
        attempt(frame, absent.at(), () -> Signatures.common(input.type(), type(absent, frame)));
      }
      return input.type();
    }
    return ANY;
  }

  private void fit(Frame frame, NumberLiteral figure, Location at, Type type) {
    if (type != ANY) {
      attempt(frame, at, () -> Signatures.admitting(figure, type));
    }
  }

  private Type type(Expr expr, Frame frame) {
    depth++;
    Type type = attempt(frame, expr.at(), () -> node(expr, frame));
    depth--;
    return type;
  }

  private Type node(Expr expr, Frame frame) {
    if (depth > DEEPEST) {
      throw new InvalidValueException(
          "Values depend on each other more than " + DEEPEST + " steps deep.");
    } else if (expr instanceof Expr.Amount amount) {
      return Type.of(amount.figure());
    } else if (expr instanceof Expr.Text) {
      return Type.Simple.TEXT;
    } else if (expr instanceof Expr.Truth) {
      return Type.Simple.TRUTH;
    } else if (expr instanceof Expr.Date) {
      return Type.Simple.DATE;
    } else if (expr instanceof Expr.DayOfYear) {
      return Type.Simple.DAY_OF_YEAR;
    } else if (expr instanceof Expr.Name name) {
      Type parameter = frame.parameters.get(name.name());
      return parameter != null ? parameter : named(frame, name.name(), List.of(), name.at());
    } else if (expr instanceof Expr.Earlier earlier) {
      return earlier(earlier, frame);
    } else if (expr instanceof Expr.Elsewhere other) {
      return elsewhere(other, frame.book);
    } else if (expr instanceof Expr.Unary unary) {
      return Signatures.unary(unary.operator(), type(unary.operand(), frame));
    } else if (expr instanceof Expr.Binary binary) {
      return Signatures.binary(
          binary.operator(), type(binary.left(), frame), type(binary.right(), frame));
    } else if (expr instanceof Expr.Conditional choice) {
      Type condition = type(choice.condition(), frame);
      attempt(frame, choice.at(), () -> Signatures.common(Type.Simple.TRUTH, condition));
      return shared(List.of(choice.then(), choice.otherwise()), frame);
    } else if (expr instanceof Expr.Weighted weighted) {
      return Signatures.number(shared(weighted.terms(), frame));
    } else if (expr instanceof Expr.Call call) {
      return call(call, frame);
    } else if (expr instanceof Expr.Over over) {
      return over(over, frame);
    } else if (expr instanceof Expr.ByReading reading) {
      Coverage.ofChoices(reading, frame.book).forEach(fault -> absent(frame, fault));
      return shared(reading.branches().values(), frame);
    }
    Expr.Table table = (Expr.Table) expr;
    Coverage.ofRows(table, frame.scope, frame.book).forEach(fault -> absent(frame, fault));
    return shared(
        Stream.concat(table.rows().stream(), Stream.ofNullable(table.otherwise()))
            .map(Expr.Row::formula)
            .toList(),
        frame);
  }

  private Type shared(Collection<Expr> alternatives, Frame frame) {
    Type shared = ANY;
    boolean agreed = true;
    for (Expr alternative : alternatives) {
      Type type = type(alternative, frame);
      try {
        shared = Signatures.common(shared, type);
      } catch (InvalidValueException e) {
        findings.add(new Diagnostic(alternative.at(), e.message()), frame.book.year(), false);
        agreed = false;
      }
    }
    return agreed ? shared : ANY;
  }

  private Type earlier(Expr.Earlier earlier, Frame frame) {
    DeliveryYear year = earlier.seenFrom(frame.book.year());
    if (year.compareTo(frame.book.year()) >= 0) {
      throw new InvalidValueException(
          "A rule can look only at an earlier delivery year than its own.");
    }
    Frame then = new Frame(books.apply(year), frame.scope, Map.of());
    return named(then, earlier.name(), List.of(), earlier.at());
  }

  /** One row of a table may use another, so only the row that is meant is followed. */
  private Type elsewhere(Expr.Elsewhere other, Rulebook book) {
    Member member = book.geography().require(other.scope(), other.member());
    Provision provision = book.provision(Subject.value(other.scope(), other.name())).orElse(null);
    if (provision != null
        && provision.body() instanceof Body.Definition definition
        && definition.parameters().isEmpty()
        && definition.formula() instanceof Expr.Table table) {
      return use(
          book, new Use(book.year(), provision, table.rowFor(member).orElse(null), List.of()));
    }
    return named(new Frame(book, other.scope(), Map.of()), other.name(), List.of(), other.at());
  }

  private Type over(Expr.Over over, Frame frame) {
    Geography geography = frame.book.geography();
    Optional<String> scope = geography.scopeUnder(over.section());
    if (scope.isEmpty()) {
      String choices = NameMatcher.suggestionOrChoices(over.section(), geography.sections());
      return absent(frame, over.at(), "There are no '" + over.section() + "'." + choices);
    }
    return new Type.Several(
        type(over.each(), new Frame(frame.book, scope.get(), frame.parameters)));
  }

  private Type call(Expr.Call call, Frame frame) {
    List<Type> arguments = new ArrayList<>();
    call.arguments().forEach(argument -> arguments.add(type(argument, frame)));
    Builtin builtin = Builtin.named(call.name()).orElse(null);
    if (builtin == null) {
      return named(frame, call.name(), arguments, call.at());
    }
    if (builtin == Builtin.IS_GIVEN
        && !(call.arguments().get(0) instanceof Expr.Name name
            && !frame.parameters.containsKey(name.name())
            && !Builtin.names().contains(name.name()))) {
      throw Signatures.misused(builtin);
    }
    return Signatures.call(builtin, arguments);
  }

  private Type named(Frame frame, String name, List<Type> arguments, Location at) {
    if (arguments.isEmpty() && name.equals(Builtin.DAYS_IN_YEAR)) {
      return new Type.Amount(Builtin.DAYS_A_YEAR);
    }
    if (arguments.isEmpty() && name.equals(Builtin.START_YEAR)) {
      return Type.Amount.PLAIN;
    }
    Provision provision = frame.book.resolve(frame.scope, name).orElse(null);
    if (provision == null) {
      return absent(frame, at, unknown.advice(frame.book, frame.scope, name));
    }
    if (provision.body() instanceof Body.Unreadable) {
      return ANY;
    }
    List<String> parameters =
        provision.body() instanceof Body.Definition d ? d.parameters() : List.of();
    if (parameters.size() != arguments.size()) {
      String usage = parameters.isEmpty() ? "" : "(" + String.join(", ", parameters) + ")";
      return absent(frame, at, "'%s' is written as: %s%s".formatted(name, name, usage));
    }
    return use(frame.book, new Use(frame.book.year(), provision, null, arguments));
  }

  private Type absent(Frame frame, Location at, String message) {
    absent(frame, new Diagnostic(at, message));
    return ANY;
  }

  private void absent(Frame frame, Diagnostic diagnostic) {
    findings.add(diagnostic, frame.book.year(), true);
  }

  private Type attempt(Frame frame, Location at, Supplier<Type> rule) {
    try {
      return rule.get();
    } catch (InvalidValueException e) {
      findings.add(open.withCaller(new Diagnostic(at, e.message())), frame.book.year(), false);
      return ANY;
    }
  }
}
