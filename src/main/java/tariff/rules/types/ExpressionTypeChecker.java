package tariff.rules.types;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.InvalidValueException;
import tariff.model.DeliveryYear;
import tariff.rules.ast.Body;
import tariff.rules.ast.BuiltinFunction;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.ast.Type;
import tariff.rules.types.CycleDetector.Use;
import tariff.rules.types.TypeChecker.DiagnosticSink;
import tariff.rules.types.TypeChecker.Frame;
import tariff.util.NameMatcher;

/**
 * Infers the type of a formula by walking its syntax tree. It asks the {@link TypeChecker} for the
 * type of each provision that the formula refers to.
 */
final class ExpressionTypeChecker {
  private static final Type ANY = Type.Simple.ANY;

  private final TypeChecker checker;
  private final Function<DeliveryYear, ProvisionIndex> indexByYear;
  private final DiagnosticSink sink;
  private int depth;

  ExpressionTypeChecker(
      TypeChecker checker,
      Function<DeliveryYear, ProvisionIndex> indexByYear,
      DiagnosticSink sink) {
    this.checker = checker;
    this.indexByYear = indexByYear;
    this.sink = sink;
  }

  /** Returns the expression's type, or reports its error and returns {@code ANY}. */
  Type infer(Expr expr, Frame frame) {
    depth++;
    Type type = checker.applyRule(frame, expr.location(), () -> inferNode(expr, frame));
    depth--;
    return type;
  }

  private Type inferNode(Expr expr, Frame frame) {
    if (depth > TypeChecker.MAX_DEPTH) {
      throw new InvalidValueException(
          "Values depend on each other more than " + TypeChecker.MAX_DEPTH + " steps deep.");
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
      Type parameter = frame.parameters().get(name.name());
      return parameter != null
          ? parameter
          : checker.typeOfName(frame, name.name(), List.of(), name.location());
    } else if (expr instanceof Expr.EarlierYearReference earlier) {
      return inferEarlierYear(earlier, frame);
    } else if (expr instanceof Expr.MemberReference other) {
      return inferOtherMember(other, frame.index());
    } else if (expr instanceof Expr.Unary unary) {
      return Signatures.unary(unary.operator(), infer(unary.operand(), frame));
    } else if (expr instanceof Expr.Binary binary) {
      return Signatures.binary(
          binary.operator(), infer(binary.left(), frame), infer(binary.right(), frame));
    } else if (expr instanceof Expr.Conditional choice) {
      Type condition = infer(choice.condition(), frame);
      checker.applyRule(
          frame, choice.location(), () -> Signatures.common(Type.Simple.BOOLEAN, condition));
      return commonType(List.of(choice.then(), choice.otherwise()), frame);
    } else if (expr instanceof Expr.WeightedSum weighted) {
      return Signatures.requireNumber(commonType(weighted.terms(), frame));
    } else if (expr instanceof Expr.Call call) {
      return inferCall(call, frame);
    } else if (expr instanceof Expr.OverMembers over) {
      return inferOverMembers(over, frame);
    } else if (expr instanceof Expr.ByReading reading) {
      ExhaustivenessCheck.checkChoices(reading, frame.index())
          .forEach(error -> checker.reportMissing(frame, error));
      return commonType(reading.branches().values(), frame);
    }
    Expr.Table table = (Expr.Table) expr;
    ExhaustivenessCheck.checkRows(table, frame.scope(), frame.index())
        .forEach(error -> checker.reportMissing(frame, error));
    return commonType(
        Stream.concat(table.rows().stream(), Stream.ofNullable(table.otherwise()))
            .map(Expr.Row::formula)
            .toList(),
        frame);
  }

  /** Returns the type that the alternatives have in common, and reports each one that differs. */
  private Type commonType(Collection<Expr> alternatives, Frame frame) {
    Type common = ANY;
    boolean agreed = true;
    for (Expr alternative : alternatives) {
      Type type = infer(alternative, frame);
      try {
        common = Signatures.common(common, type);
      } catch (InvalidValueException e) {
        sink.add(new Diagnostic(alternative.location(), e.message()), frame.index().year(), false);
        agreed = false;
      }
    }
    return agreed ? common : ANY;
  }

  private Type inferEarlierYear(Expr.EarlierYearReference earlier, Frame frame) {
    DeliveryYear year = earlier.targetYear(frame.index().year());
    if (year.compareTo(frame.index().year()) >= 0) {
      throw new InvalidValueException(
          "A rule can look only at an earlier delivery year than its own.");
    }
    Frame earlierFrame = new Frame(indexByYear.apply(year), frame.scope(), Map.of());
    return checker.typeOfName(earlierFrame, earlier.name(), List.of(), earlier.location());
  }

  /**
   * Returns the type of another member's value. If the value is a table, only that member's row is
   * checked, because one row may refer to another without forming a cycle.
   */
  private Type inferOtherMember(Expr.MemberReference other, ProvisionIndex provisionIndex) {
    Member member = provisionIndex.geography().require(other.scope(), other.member());
    Provision provision =
        provisionIndex.provision(ProvisionKey.value(other.scope(), other.name())).orElse(null);
    if (provision != null
        && provision.body() instanceof Body.Definition definition
        && definition.parameters().isEmpty()
        && definition.formula() instanceof Expr.Table table) {
      return checker.typeOfUse(
          provisionIndex,
          new Use(provisionIndex.year(), provision, table.rowFor(member).orElse(null), List.of()));
    }
    return checker.typeOfName(
        new Frame(provisionIndex, other.scope(), Map.of()),
        other.name(),
        List.of(),
        other.location());
  }

  private Type inferOverMembers(Expr.OverMembers over, Frame frame) {
    Geography geography = frame.index().geography();
    Optional<String> scope = geography.scopeOver(over.section());
    if (scope.isEmpty()) {
      String choices = NameMatcher.suggestionOrChoices(over.section(), geography.sections());
      return checker.reportMissing(
          frame, over.location(), "There are no '" + over.section() + "'." + choices);
    }
    return new Type.ListType(
        infer(over.formula(), new Frame(frame.index(), scope.get(), frame.parameters())));
  }

  private Type inferCall(Expr.Call call, Frame frame) {
    List<Type> arguments = new ArrayList<>();
    call.arguments().forEach(argument -> arguments.add(infer(argument, frame)));
    BuiltinFunction builtin = BuiltinFunction.named(call.name()).orElse(null);
    if (builtin == null) {
      return checker.typeOfName(frame, call.name(), arguments, call.location());
    }
    if (builtin == BuiltinFunction.IS_GIVEN
        && !(call.arguments().get(0) instanceof Expr.Reference name
            && !frame.parameters().containsKey(name.name())
            && !BuiltinFunction.names().contains(name.name()))) {
      throw Signatures.usageError(builtin);
    }
    return Signatures.call(builtin, arguments);
  }
}
