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
import tariff.rules.ast.BuiltinFunction;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.ast.Type;
import tariff.rules.contract.EngineContract;
import tariff.rules.contract.FileFigure;
import tariff.rules.types.CycleDetector.Use;
import tariff.util.NameMatcher;

/** Works out each value's type and unit without any parameters, and finds what cannot have one. */
public final class TypeChecker {
  /** How many operations deep one value may depend on others. */
  public static final int MAX_DEPTH = 700;

  private static final Type ANY = Type.Simple.ANY;

  private final Function<DeliveryYear, ProvisionIndex> books;
  private final UnknownNameExplainer unknown;
  private final DiagnosticSink findings;
  private final Map<Use, Type> types = new HashMap<>();
  private final CycleDetector open = new CycleDetector();
  private int depth;

  /** Takes each fault, with the delivery year in which it arises. */
  public interface DiagnosticSink {
    /**
     * Takes one fault.
     *
     * @param absence whether it is that something is missing, which a syntax error could explain
     */
    void add(Diagnostic diagnostic, DeliveryYear year, boolean absence);
  }

  private record Frame(ProvisionIndex book, String scope, Map<String, Type> parameters) {}

  /**
   * A checker that looks into other years only when a formula does.
   *
   * @param everyProvision of every filing and year, to tell a misspelt name from an expired one
   */
  public TypeChecker(
      Function<DeliveryYear, ProvisionIndex> books,
      List<Provision> everyProvision,
      DiagnosticSink findings) {
    this.books = books;
    this.unknown = new UnknownNameExplainer(everyProvision);
    this.findings = findings;
  }

  /** Checks everything that is in force for the year. */
  public void check(ProvisionIndex provisionIndex) {
    provisionIndex.diagnostics().forEach(fault -> findings.add(fault, provisionIndex.year(), true));
    for (Provision provision : provisionIndex.provisions()) {
      ProvisionKey key = provision.key();
      if (!provisionIndex.geography().scopes().containsKey(key.scope())) {
        continue;
      }
      Frame frame = new Frame(provisionIndex, key.scope(), Map.of());
      if (key.kind() == ProvisionKey.Kind.VALUE) {
        Type type = typeOf(provisionIndex, provision);

        provisionIndex
            .bounds(provision)
            .forEach(bound -> fit(frame, bound.limit(), bound.location(), type));
      } else if (key.kind() == ProvisionKey.Kind.SHOW || key.kind() == ProvisionKey.Kind.LIMIT) {
        named(frame, key.name(), List.of(), provision.location());
      } else if (provision.body() instanceof Body.Range
          && !unknown.isEverDefined(key)
          && !FileFigure.isRangeOfOne(key)) {
        absent(
            frame, provision.location(), unknown.advice(provisionIndex, key.scope(), key.name()));
      }
    }
    for (Diagnostic fault :
        EngineContract.check(provisionIndex, provision -> typeOf(provisionIndex, provision))) {
      findings.add(fault, provisionIndex.year(), true);
    }
  }

  /** The type of a value; of a function, its type whatever its arguments. */
  public Type typeOf(ProvisionIndex provisionIndex, Provision provision) {
    int parameters = provision.body() instanceof Body.Definition d ? d.parameters().size() : 0;
    return use(
        provisionIndex,
        new Use(provisionIndex.year(), provision, null, Collections.nCopies(parameters, ANY)));
  }

  /** Checks that a formula of the given scope is a condition. */
  public void checkCondition(ProvisionIndex provisionIndex, String scope, Expr condition) {
    Frame frame = new Frame(provisionIndex, scope, Map.of());
    Type type = type(condition, frame);
    attempt(frame, condition.location(), () -> Signatures.common(Type.Simple.BOOLEAN, type));
  }

  private Type use(ProvisionIndex provisionIndex, Use use) {
    Type known = types.get(use);
    if (known != null) {
      return known;
    }
    Diagnostic cycle = open.cycle(use).orElse(null);
    if (cycle != null) {
      findings.add(cycle, provisionIndex.year(), false);
      return ANY;
    }
    Type type = open.within(use, () -> body(provisionIndex, use));
    types.put(use, type);
    return type;
  }

  private Type body(ProvisionIndex provisionIndex, Use use) {
    Provision provision = use.provision();
    List<Type> arguments = use.arguments();
    Map<String, Type> parameters = new HashMap<>();
    Frame frame = new Frame(provisionIndex, provision.key().scope(), parameters);
    if (provision.body() instanceof Body.Definition definition) {
      for (int i = 0; i < arguments.size(); i++) {
        parameters.put(definition.parameters().get(i), arguments.get(i));
      }
      return type(use.row() == null ? definition.formula() : use.row().formula(), frame);
    }
    if (provision.body() instanceof Body.Input input) {
      Expr absent = input.defaultValue();
      if (absent instanceof Expr.NumberConstant amount) {
        fit(frame, amount.number(), absent.location(), input.type());
      } else if (absent != null) {
        attempt(
            frame, absent.location(), () -> Signatures.common(input.type(), type(absent, frame)));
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
    Type type = attempt(frame, expr.location(), () -> node(expr, frame));
    depth--;
    return type;
  }

  private Type node(Expr expr, Frame frame) {
    if (depth > MAX_DEPTH) {
      throw new InvalidValueException(
          "Values depend on each other more than " + MAX_DEPTH + " steps deep.");
    } else if (expr instanceof Expr.NumberConstant amount) {
      return Type.of(amount.number());
    } else if (expr instanceof Expr.TextConstant) {
      return Type.Simple.TEXT;
    } else if (expr instanceof Expr.BooleanConstant) {
      return Type.Simple.BOOLEAN;
    } else if (expr instanceof Expr.DateConstant) {
      return Type.Simple.DATE;
    } else if (expr instanceof Expr.DayOfYearConstant) {
      return Type.Simple.DAY_OF_YEAR;
    } else if (expr instanceof Expr.Reference name) {
      Type parameter = frame.parameters.get(name.name());
      return parameter != null ? parameter : named(frame, name.name(), List.of(), name.location());
    } else if (expr instanceof Expr.EarlierYearReference earlier) {
      return earlier(earlier, frame);
    } else if (expr instanceof Expr.MemberReference other) {
      return elsewhere(other, frame.book);
    } else if (expr instanceof Expr.Unary unary) {
      return Signatures.unary(unary.operator(), type(unary.operand(), frame));
    } else if (expr instanceof Expr.Binary binary) {
      return Signatures.binary(
          binary.operator(), type(binary.left(), frame), type(binary.right(), frame));
    } else if (expr instanceof Expr.Conditional choice) {
      Type condition = type(choice.condition(), frame);
      attempt(frame, choice.location(), () -> Signatures.common(Type.Simple.BOOLEAN, condition));
      return shared(List.of(choice.then(), choice.otherwise()), frame);
    } else if (expr instanceof Expr.WeightedSum weighted) {
      return Signatures.number(shared(weighted.terms(), frame));
    } else if (expr instanceof Expr.Call call) {
      return call(call, frame);
    } else if (expr instanceof Expr.OverMembers over) {
      return over(over, frame);
    } else if (expr instanceof Expr.ByReading reading) {
      ExhaustivenessCheck.ofChoices(reading, frame.book).forEach(fault -> absent(frame, fault));
      return shared(reading.branches().values(), frame);
    }
    Expr.Table table = (Expr.Table) expr;
    ExhaustivenessCheck.ofRows(table, frame.scope, frame.book)
        .forEach(fault -> absent(frame, fault));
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
        findings.add(new Diagnostic(alternative.location(), e.message()), frame.book.year(), false);
        agreed = false;
      }
    }
    return agreed ? shared : ANY;
  }

  private Type earlier(Expr.EarlierYearReference earlier, Frame frame) {
    DeliveryYear year = earlier.targetYear(frame.book.year());
    if (year.compareTo(frame.book.year()) >= 0) {
      throw new InvalidValueException(
          "A rule can look only at an earlier delivery year than its own.");
    }
    Frame then = new Frame(books.apply(year), frame.scope, Map.of());
    return named(then, earlier.name(), List.of(), earlier.location());
  }

  /** One row of a table may use another, so only the row that is meant is followed. */
  private Type elsewhere(Expr.MemberReference other, ProvisionIndex provisionIndex) {
    Member member = provisionIndex.geography().require(other.scope(), other.member());
    Provision provision =
        provisionIndex.provision(ProvisionKey.value(other.scope(), other.name())).orElse(null);
    if (provision != null
        && provision.body() instanceof Body.Definition definition
        && definition.parameters().isEmpty()
        && definition.formula() instanceof Expr.Table table) {
      return use(
          provisionIndex,
          new Use(provisionIndex.year(), provision, table.rowFor(member).orElse(null), List.of()));
    }
    return named(
        new Frame(provisionIndex, other.scope(), Map.of()),
        other.name(),
        List.of(),
        other.location());
  }

  private Type over(Expr.OverMembers over, Frame frame) {
    Geography geography = frame.book.geography();
    Optional<String> scope = geography.scopeOfSection(over.section());
    if (scope.isEmpty()) {
      String choices = NameMatcher.suggestionOrChoices(over.section(), geography.sections());
      return absent(frame, over.location(), "There are no '" + over.section() + "'." + choices);
    }
    return new Type.ListType(
        type(over.formula(), new Frame(frame.book, scope.get(), frame.parameters)));
  }

  private Type call(Expr.Call call, Frame frame) {
    List<Type> arguments = new ArrayList<>();
    call.arguments().forEach(argument -> arguments.add(type(argument, frame)));
    BuiltinFunction builtin = BuiltinFunction.named(call.name()).orElse(null);
    if (builtin == null) {
      return named(frame, call.name(), arguments, call.location());
    }
    if (builtin == BuiltinFunction.IS_GIVEN
        && !(call.arguments().get(0) instanceof Expr.Reference name
            && !frame.parameters.containsKey(name.name())
            && !BuiltinFunction.names().contains(name.name()))) {
      throw Signatures.misused(builtin);
    }
    return Signatures.call(builtin, arguments);
  }

  private Type named(Frame frame, String name, List<Type> arguments, Location at) {
    if (arguments.isEmpty() && name.equals(BuiltinFunction.DAYS_IN_YEAR)) {
      return new Type.NumberType(BuiltinFunction.DAYS_A_YEAR);
    }
    if (arguments.isEmpty() && name.equals(BuiltinFunction.START_YEAR)) {
      return Type.NumberType.PLAIN;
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
