package tariff.rules.types;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.InvalidValueException;
import tariff.diagnostic.Location;
import tariff.model.DeliveryYear;
import tariff.model.NumberLiteral;
import tariff.rules.ast.Body;
import tariff.rules.ast.BuiltinFunction;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.ast.Type;
import tariff.rules.contract.ContractChecker;
import tariff.rules.contract.EngineContract;
import tariff.rules.contract.FileFigure;
import tariff.rules.types.CycleDetector.Use;

/**
 * Infers the type and unit of every value from the rules alone, without a parameters file. It
 * reports mismatched types and units, unknown names and circular definitions.
 *
 * <p>This class works on whole provisions and caches their types. {@link ExpressionTypeChecker}
 * works on the formulas inside them.
 */
public final class TypeChecker {
  /** The deepest that expressions may nest, counting through the values that they refer to. */
  public static final int MAX_DEPTH = 700;

  private static final Type ANY = Type.Simple.ANY;

  private final UnknownNameExplainer unknownNames;
  private final DiagnosticSink sink;
  private final Map<Use, Type> types = new HashMap<>();
  private final CycleDetector cycles = new CycleDetector();
  private final ExpressionTypeChecker expressions;

  /** Receives each error, with the delivery year in which it arises. */
  public interface DiagnosticSink {
    /**
     * Receives one error.
     *
     * @param isMissing whether the error is that something is not defined, which may only be the
     *     result of a syntax error elsewhere
     */
    void add(Diagnostic diagnostic, DeliveryYear year, boolean isMissing);
  }

  /** The context of a formula: its year's provisions, its scope and its parameters' types. */
  record Frame(ProvisionIndex index, String scope, Map<String, Type> parameters) {}

  /**
   * Creates a checker.
   *
   * @param indexByYear gives the provisions in force for a year; called only when a formula refers
   *     to an earlier year
   * @param allProvisions the provisions of every filing and year, used to tell a misspelt name from
   *     one that is not in force
   */
  public TypeChecker(
      Function<DeliveryYear, ProvisionIndex> indexByYear,
      List<Provision> allProvisions,
      DiagnosticSink sink) {
    this.unknownNames = new UnknownNameExplainer(allProvisions);
    this.sink = sink;
    this.expressions = new ExpressionTypeChecker(this, indexByYear, sink);
  }

  /** Forgets the types of a year and of all later ones, because their rules have changed. */
  public void forgetFrom(DeliveryYear year) {
    types.keySet().removeIf(use -> use.year().compareTo(year) >= 0);
  }

  /** Checks every provision in force for the year, and the values that the engine requires. */
  public void check(ProvisionIndex provisionIndex) {
    provisionIndex.diagnostics().forEach(error -> sink.add(error, provisionIndex.year(), true));
    for (Provision provision : provisionIndex.provisionsToCheck()) {
      ProvisionKey key = provision.key();
      if (!provisionIndex.geography().hasScope(key.scope())) {
        continue;
      }
      Frame frame = new Frame(provisionIndex, key.scope(), Map.of());
      if (key.kind() == ProvisionKey.Kind.VALUE) {
        Type type = typeOf(provisionIndex, provision);
        provisionIndex
            .bounds(provision)
            .forEach(bound -> checkLiteral(frame, bound.limit(), bound.location(), type));
      } else if (key.kind() == ProvisionKey.Kind.SHOW || key.kind() == ProvisionKey.Kind.LIMIT) {
        typeOfName(frame, key.name(), List.of(), provision.location());
      } else if (provision.body() instanceof Body.Range
          && provisionIndex.provision(ProvisionKey.value(key.scope(), key.name())).isEmpty()
          && !unknownNames.isEverDefined(key)
          && !FileFigure.isExpectedRangeKey(key)) {
        reportMissing(
            frame,
            provision.location(),
            unknownNames.explain(provisionIndex, key.scope(), key.name()));
      }
    }
    for (Diagnostic error :
        ContractChecker.check(provisionIndex, provision -> typeOf(provisionIndex, provision))) {
      sink.add(error, provisionIndex.year(), true);
    }
  }

  /**
   * Returns the type of a value. For a function, returns its result type with unknown arguments.
   */
  public Type typeOf(ProvisionIndex provisionIndex, Provision provision) {
    int parameters = provision.body() instanceof Body.Definition d ? d.parameters().size() : 0;
    return typeOfUse(
        provisionIndex,
        new Use(provisionIndex.year(), provision, null, Collections.nCopies(parameters, ANY)));
  }

  /** Checks that a formula of the given scope gives yes or no. */
  public void checkCondition(ProvisionIndex provisionIndex, String scope, Expr condition) {
    Frame frame = new Frame(provisionIndex, scope, Map.of());
    Type type = expressions.infer(condition, frame);
    applyRule(frame, condition.location(), () -> Signatures.common(Type.Simple.BOOLEAN, type));
  }

  /** Returns the type of one use of a provision, from the cache if it has been inferred before. */
  Type typeOfUse(ProvisionIndex provisionIndex, Use use) {
    Type cached = types.get(use);
    if (cached != null) {
      return cached;
    }
    Diagnostic cycle = cycles.findCycle(use).orElse(null);
    if (cycle != null) {
      sink.add(cycle, provisionIndex.year(), false);
      return ANY;
    }
    Type type = cycles.runWith(use, () -> typeOfBody(provisionIndex, use));
    types.put(use, type);
    return type;
  }

  private Type typeOfBody(ProvisionIndex provisionIndex, Use use) {
    Provision provision = use.provision();
    List<Type> arguments = use.arguments();
    Map<String, Type> parameters = new HashMap<>();
    Frame frame = new Frame(provisionIndex, provision.key().scope(), parameters);
    if (provision.body() instanceof Body.Definition definition) {
      for (int i = 0; i < arguments.size(); i++) {
        parameters.put(definition.parameters().get(i), arguments.get(i));
      }
      return expressions.infer(
          use.row() == null ? definition.formula() : use.row().formula(), frame);
    }
    if (provision.body() instanceof Body.Input input) {
      Type declared =
          input.type() instanceof Type.OfCurve ofCurve
              ? resolve(ofCurve, provisionIndex)
              : input.type();
      Expr defaultValue = input.defaultValue();
      if (defaultValue instanceof Expr.NumberConstant amount) {
        checkLiteral(frame, amount.number(), defaultValue.location(), declared);
      } else if (defaultValue != null) {
        applyRule(
            frame,
            defaultValue.location(),
            () -> Signatures.common(declared, expressions.infer(defaultValue, frame)));
      }
      return declared;
    }
    return ANY;
  }

  private Type resolve(Type.OfCurve declared, ProvisionIndex provisionIndex) {
    return provisionIndex
        .provision(ProvisionKey.value(ProvisionKey.AREA, EngineContract.CURVE))
        .map(
            curve ->
                typeOf(provisionIndex, curve) instanceof Type.CurveType type
                        && type.pointType().price().unit().isMoney()
                    ? declared.resolve(type)
                    : ANY)
        .orElse(ANY);
  }

  private void checkLiteral(Frame frame, NumberLiteral literal, Location at, Type type) {
    if (type != ANY) {
      applyRule(frame, at, () -> Signatures.checkLiteral(literal, type));
    }
  }

  /** Returns the type of a named value, or of a call to a function that a rule defines. */
  Type typeOfName(Frame frame, String name, List<Type> arguments, Location at) {
    if (arguments.isEmpty() && name.equals(BuiltinFunction.DAYS_IN_YEAR)) {
      return new Type.NumberType(BuiltinFunction.DAYS_PER_YEAR);
    }
    if (arguments.isEmpty() && name.equals(BuiltinFunction.START_YEAR)) {
      return Type.NumberType.PLAIN;
    }
    Provision provision = frame.index().resolve(frame.scope(), name).orElse(null);
    if (provision == null) {
      return reportMissing(frame, at, unknownNames.explain(frame.index(), frame.scope(), name));
    }
    if (provision.body() instanceof Body.Unreadable) {
      return ANY;
    }
    List<String> parameters =
        provision.body() instanceof Body.Definition d ? d.parameters() : List.of();
    if (parameters.size() != arguments.size()) {
      String usage = parameters.isEmpty() ? "" : "(" + String.join(", ", parameters) + ")";
      return reportMissing(frame, at, "'%s' is written as: %s%s".formatted(name, name, usage));
    }
    return typeOfUse(frame.index(), new Use(frame.index().year(), provision, null, arguments));
  }

  Type reportMissing(Frame frame, Location at, String message) {
    reportMissing(frame, new Diagnostic(at, message));
    return ANY;
  }

  void reportMissing(Frame frame, Diagnostic diagnostic) {
    sink.add(diagnostic, frame.index().year(), true);
  }

  /** Applies a type rule. If it throws, reports the error and returns {@code ANY}. */
  Type applyRule(Frame frame, Location at, Supplier<Type> rule) {
    try {
      return rule.get();
    } catch (InvalidValueException e) {
      sink.add(cycles.withCaller(new Diagnostic(at, e.message())), frame.index().year(), false);
      return ANY;
    }
  }
}
