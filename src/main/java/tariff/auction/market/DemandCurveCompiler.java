package tariff.auction.market;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.InvalidInputException;
import tariff.model.Rational;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.ast.Type;
import tariff.rules.contract.EngineContract;
import tariff.rules.contract.SettlementContract;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.EvaluationBlame;
import tariff.rules.evaluation.InputValues;
import tariff.rules.evaluation.MissingInputs;
import tariff.rules.evaluation.ReportedValue;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.evaluation.Value;

/** Evaluates the rules in force for one set of parameters, and builds each area's demand curve. */
public final class DemandCurveCompiler {
  private static final String PAGE = "curve";

  private final RuleQuery query;
  private final InputValues inputs;

  private DemandCurveCompiler(RuleQuery query) {
    this.query = query;
    this.inputs = query.inputs();
  }

  /**
   * Builds the curves of the modelled areas.
   *
   * @throws InvalidInputException if inputs are missing, or a rule refuses them
   */
  public static DemandCurves compile(RuleQuery query) {
    return new DemandCurveCompiler(query).curves();
  }

  /** Derives the values, known or not, without which these areas cannot be cleared. */
  static List<Derivation> requiredValues(RuleQuery query, List<Member> areas) {
    List<Derivation> required = new ArrayList<>();
    Geography geography = query.rules().geography();
    for (Member area : areas) {
      required.add(query.derive(area, EngineContract.CURVE));
      required.add(query.derive(area, EngineContract.CLEARING_CURVE));
      if (!area.equals(geography.root())) {
        required.add(query.derive(area, EngineContract.IMPORT_LIMIT));
      }
    }
    required.add(query.derive(geography.region(), EngineContract.ANNUAL_FACTOR));
    return required;
  }

  private DemandCurves curves() {
    RulesInForce rules = query.rules();
    List<Member> modelled = inputs.modelledAreas();
    MissingInputs.requireNone(requiredValues(query, modelled), inputs);
    List<AreaCurve> areas = new ArrayList<>();
    modelled.forEach(area -> areas.add(areaCurve(new AreaId(areas.size()), area)));

    Map<Member, AreaId> clearingAreas = new HashMap<>();
    List<String> warnings = new ArrayList<>();
    for (Member area : rules.geography().members(ProvisionKey.AREA)) {
      clearingAreas.put(area, new AreaId(modelled.indexOf(inputs.nearestModelledArea(area))));
      String reason = inputs.isModelled(area) ? "" : ownCurveReason(area, query::peek);
      if (!reason.isEmpty()) {
        warnings.add(
            "%s is not modelled, but the rules give it a curve of its own: %s."
                .formatted(area.name(), reason));
      }
    }

    // The region's reported values appear in the result through its lineage.
    Member region = rules.geography().region();
    query.reportedValues(PAGE, region);
    Provision curve =
        rules.provisionIndex().resolve(ProvisionKey.AREA, EngineContract.CURVE).orElseThrow();
    Type.PointType units = ((Type.CurveType) rules.typeOf(curve)).pointType();
    return new DemandCurves(
        rules,
        areas,
        clearingAreas,
        units.price().unit(),
        units.mw().unit(),
        query.peek(region, EngineContract.ANNUAL_FACTOR).value().amount(),
        priceDecimals(region),
        warnings);
  }

  private int priceDecimals(Member region) {
    Derivation decimals = query.peek(region, SettlementContract.PRICE_DECIMALS);
    MissingInputs.requireNone(List.of(decimals), inputs);
    Provision provision = decimals.provision();
    if (provision != null && !provision.filing().isBuiltIn()) {
      query.derive(region, SettlementContract.PRICE_DECIMALS);
    }
    Rational count = decimals.value().amount();
    if (!count.floor().equals(count) || count.signum() < 0 || count.isAbove(Rational.of(6))) {
      throw new InvalidInputException(
          decimals.location(), "'price_decimals' must be a whole number from 0 to 6.");
    }
    return count.toDecimal(0).intValueExact();
  }

  private AreaCurve areaCurve(AreaId id, Member area) {
    Member parent = inputs.modelledParent(area).orElse(null);
    List<ReportedValue> reported = query.reportedValues(PAGE, area);
    Value.CurveValue curve = requireEnded(query.peek(area, EngineContract.CURVE));
    return new AreaCurve(
        id,
        area,
        parent,
        parent == null ? null : importLimit(query.peek(area, EngineContract.IMPORT_LIMIT)),
        curve.points(),
        curve.curve(),
        requireEnded(query.peek(area, EngineContract.CLEARING_CURVE)).curve(),
        reported,
        parent == null ? "" : ownCurveReason(area, query::derive));
  }

  /**
   * Refuses a curve whose last point is above zero. It could go on as a floor or drop straight
   * down, and the rule has to say which.
   */
  private Value.CurveValue requireEnded(Derivation derivation) {
    Value.CurveValue value = (Value.CurveValue) derivation.value();
    if (!value.curve().openEnded() && value.curve().last().price().signum() > 0) {
      Value lastPoint = value.points().get(value.points().size() - 1);
      throw EvaluationBlame.apply(
          new Diagnostic(
              derivation.location(),
              "The curve of %s stops at a price of %s. End it at zero, 'with vertical end' or 'floored at' a price."
                  .formatted(derivation.member(), value.curve().last().price())),
          derivation.provision(),
          EvaluationBlame.sourcesOf(lastPoint, derivation.parts()),
          query.rules());
    }
    return value;
  }

  private Rational importLimit(Derivation limit) {
    if (limit.value().amount().signum() < 0) {
      throw EvaluationBlame.apply(
          new Diagnostic(
              limit.location(),
              "The import limit of %s is %s, and cannot be below zero."
                  .formatted(limit.member(), limit.value())),
          limit.provision(),
          limit.parts(),
          query.rules());
    }
    return limit.value().amount();
  }

  private String ownCurveReason(Member area, BiFunction<Member, String, Derivation> derive) {
    if (!query.defines(area, EngineContract.OWN_CURVE_REASON)) {
      return "";
    }
    Value reason = derive.apply(area, EngineContract.OWN_CURVE_REASON).value();
    return reason.isKnown() ? reason.toString() : "";
  }
}
