package tariff.rules.contract;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import tariff.diagnostic.Diagnostic;
import tariff.rules.ast.Body;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.ast.Type;
import tariff.util.NameMatcher;
import tariff.util.Texts;

/**
 * Checks that a delivery year's rules define the values that the engine needs, with the types and
 * units that it expects. {@link EngineContract} lists the names.
 */
public final class ContractChecker {
  /** The values that every year with a curve must also define. */
  private static final List<ProvisionKey> REQUIRED =
      List.of(
          ProvisionKey.value(ProvisionKey.AREA, EngineContract.CLEARING_CURVE),
          ProvisionKey.value(ProvisionKey.AREA, EngineContract.IMPORT_LIMIT),
          ProvisionKey.value(ProvisionKey.REGION, EngineContract.ANNUAL_FACTOR));

  private ContractChecker() {}

  /**
   * Returns an error for each required value that is missing, and for each value whose type or unit
   * does not agree with the curve's. A year without a curve has no requirements.
   *
   * @param types gives the type of a provision's value
   */
  public static List<Diagnostic> check(
      ProvisionIndex provisionIndex, Function<Provision, Type> types) {
    Provision curve =
        provisionIndex
            .provision(ProvisionKey.value(ProvisionKey.AREA, EngineContract.CURVE))
            .orElse(null);
    if (curve == null) {
      return List.of();
    }
    List<Diagnostic> errors = new ArrayList<>();
    if (provisionIndex.geography().members(ProvisionKey.AREA).isEmpty()) {
      errors.add(
          new Diagnostic(curve.location(), "There is no area. Add one under 'members of area'."));
    }
    for (ProvisionKey key : REQUIRED) {
      if (provisionIndex.provision(key).isEmpty()) {
        errors.add(
            new Diagnostic(curve.location(), "A curve also needs '" + key + "'. Define it."));
      }
    }
    Type type = types.apply(curve);
    if (!(type instanceof Type.CurveType curveType)
        || !curveType.pointType().price().unit().isMoney()
        || !provisionIndex.values(ProvisionKey.AREA).contains(curve)) {
      if (type != Type.Simple.ANY || !provisionIndex.values(ProvisionKey.AREA).contains(curve)) {
        errors.add(
            new Diagnostic(
                curve.location(),
                "'curve' must be a curve with no parameters, but this is " + type + "."));
      }
      return errors;
    }
    errors.addAll(FileFigure.checkUnits(provisionIndex, curveType.pointType()));
    errors.addAll(SettlementContract.checkOffered(provisionIndex));
    Map<ValueType, Type> resolved = new EnumMap<>(ValueType.class);
    for (ValueType each : ValueType.values()) {
      resolved.put(each, each.resolve(curveType));
    }
    Map<String, Type> expectedTypes = new HashMap<>();
    EngineContract.ENTRIES.stream()
        .filter(ContractEntry::isEnforced)
        .forEach(entry -> expectedTypes.put(entry.name(), resolved.get(entry.type())));
    for (Provision provision : provisionIndex.provisions()) {
      if (provision.body() instanceof Body.Limit limit) {
        expectedTypes.put(provision.key().name(), curveType.pointType().mw());
        errors.addAll(checkProducts(limit, provisionIndex));
      }
    }
    provisionIndex
        .provisionsToCheck()
        .forEach(
            provision ->
                checkType(provision, expectedTypes, provisionIndex, types).ifPresent(errors::add));
    return errors;
  }

  private static Optional<Diagnostic> checkType(
      Provision provision,
      Map<String, Type> expectedTypes,
      ProvisionIndex provisionIndex,
      Function<Provision, Type> types) {
    String name = provision.key().name();
    Type expected = expectedTypes.get(name);
    if (expected == null
        || provision.key().kind() != ProvisionKey.Kind.VALUE
        || !provisionIndex.geography().hasScope(provision.key().scope())) {
      return Optional.empty();
    }
    if (!provisionIndex.values(provision.key().scope()).contains(provision)) {
      return Optional.of(
          new Diagnostic(
              provision.location(), "'" + name + "' cannot have parameters. Delete them."));
    }
    Type type = types.apply(provision);
    boolean fits =
        type == Type.Simple.ANY
            || type.equals(expected)
            || (type == Type.Simple.ZERO && expected.isNumber());
    return fits
        ? Optional.empty()
        : Optional.of(
            new Diagnostic(
                provision.location(),
                "The engine needs '%s' to be %s, but this is %s.".formatted(name, expected, type)));
  }

  private static List<Diagnostic> checkProducts(Body.Limit limit, ProvisionIndex provisionIndex) {
    List<String> known = provisionIndex.products().stream().map(names -> names.get(0)).toList();
    return limit.products().stream()
        .filter(product -> !known.contains(product.name()))
        .map(
            product ->
                new Diagnostic(
                    product.location(),
                    "There is no product '"
                        + product.name()
                        + "'."
                        + NameMatcher.suggestionOrChoices(product.name(), known)))
        .toList();
  }

  /**
   * Returns an error for each constant that a rule gives as the value of a contract name, and that
   * the engine cannot act on. A computed value is checked when it is read.
   */
  public static List<Diagnostic> checkAllowedValues(ProvisionIndex provisionIndex) {
    List<Diagnostic> errors = new ArrayList<>();
    for (ContractEntry entry : EngineContract.ENTRIES) {
      AllowedValues allowed = entry.allowed();
      Provision provision =
          provisionIndex.provision(ProvisionKey.value(entry.scope(), entry.name())).orElse(null);
      if (allowed != null
          && provision != null
          && provision.body() instanceof Body.Definition definition) {
        outcomesOf(definition.formula())
            .forEach(
                outcome ->
                    disallowed(outcome, allowed)
                        .ifPresent(
                            text ->
                                errors.add(
                                    new Diagnostic(
                                        outcome.location(),
                                        "'%s' must be %s. The engine cannot act on %s."
                                            .formatted(entry.name(), allowed.describe(), text)))));
      }
    }
    return errors;
  }

  /** Returns the expressions of which a formula's value is one. */
  private static Stream<Expr> outcomesOf(Expr formula) {
    if (formula instanceof Expr.Conditional choice) {
      return Stream.of(choice.then(), choice.otherwise()).flatMap(ContractChecker::outcomesOf);
    }
    return formula instanceof Expr.ByReading reading
        ? reading.branches().values().stream().flatMap(ContractChecker::outcomesOf)
        : Stream.of(formula);
  }

  private static Optional<String> disallowed(Expr outcome, AllowedValues allowed) {
    if (outcome instanceof Expr.TextConstant text
        && allowed instanceof AllowedValues.Choices choices
        && !choices.words().contains(text.text())) {
      return Optional.of(Texts.quote(text.text()));
    }
    if (outcome instanceof Expr.NumberConstant number
        && allowed instanceof AllowedValues.WholeNumbers whole
        && !whole.contains(number.number().amount().doubleValue())) {
      return Optional.of(number.number().amount().toPlainString());
    }
    return Optional.empty();
  }
}
