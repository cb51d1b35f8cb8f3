package tariff.auction.market;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import tariff.clearing.Area;
import tariff.diagnostic.InvalidInputException;
import tariff.model.Rational;
import tariff.model.Unit;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.ast.Type;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.Evaluator;
import tariff.rules.evaluation.InputValues;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.MissingInputs;
import tariff.rules.evaluation.ReportedValue;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.evaluation.Value;

/**
 * The demand side of one auction.
 *
 * @param areas the modelled ones, parents first
 * @param annualFactor turns price times MW into money a year
 * @param roots every value that was asked of the rules
 */
public record DemandCurves(
    Evaluator evaluator,
    List<AreaCurve> areas,
    Unit priceUnit,
    Unit mwUnit,
    Rational annualFactor,
    List<Derivation> roots,
    List<String> warnings) {

  /**
   * Compiles the rules in force to curves.
   *
   * @throws InvalidInputException if inputs are missing, or a rule refuses them
   */
  public static DemandCurves of(Evaluator evaluator) {
    InputValues inputs = evaluator.inputs();
    RulesInForce rules = evaluator.rules();
    List<Derivation> roots = new ArrayList<>(requiredValues(evaluator, inputs.modelledAreas()));
    MissingInputs.requireNone(roots, inputs);

    List<AreaCurve> areas = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (Member area : inputs.modelledAreas()) {
      areas.add(areaCurve(evaluator, area, roots));
    }
    for (Member area : rules.geography().members(ProvisionKey.AREA)) {
      String reason = inputs.isModelled(area) ? "" : reason(evaluator, area, new ArrayList<>());
      if (!reason.isEmpty()) {
        warnings.add(
            "%s is not modelled, but the rules give it a curve of its own: %s."
                .formatted(area.name(), reason));
      }
    }
    Member region = rules.geography().region();
    ReportedValue.forPage("curve", region, evaluator)
        .forEach(shown -> roots.add(shown.derivation()));
    Provision curve =
        rules.provisionIndex().resolve(ProvisionKey.AREA, EngineContract.CURVE).orElseThrow();
    Type.PointType units = ((Type.CurveType) rules.typeOf(curve)).pointType();
    return new DemandCurves(
        evaluator,
        areas,
        units.price().unit(),
        units.mw().unit(),
        evaluator.derive(region, EngineContract.ANNUAL_FACTOR).value().amount(),
        roots,
        warnings);
  }

  /** The values without which these areas cannot be cleared, known or not. */
  public static List<Derivation> requiredValues(Evaluator evaluator, List<Member> areas) {
    List<Derivation> needs = new ArrayList<>();
    Geography geography = evaluator.rules().geography();
    for (Member area : areas) {
      needs.add(evaluator.derive(area, EngineContract.CURVE));
      needs.add(evaluator.derive(area, EngineContract.CLEARING_CURVE));
      if (!area.equals(geography.root())) {
        needs.add(evaluator.derive(area, EngineContract.IMPORT_LIMIT));
      }
    }
    needs.add(evaluator.derive(geography.region(), EngineContract.ANNUAL_FACTOR));
    return needs;
  }

  private static AreaCurve areaCurve(Evaluator evaluator, Member area, List<Derivation> roots) {
    Member parent = evaluator.inputs().modelledParent(area).orElse(null);
    List<ReportedValue> shown = ReportedValue.forPage("curve", area, evaluator);
    shown.forEach(each -> roots.add(each.derivation()));
    Value.CurveValue line = ended(evaluator.derive(area, EngineContract.CURVE));
    return new AreaCurve(
        area,
        parent,
        parent == null ? null : importLimit(evaluator.derive(area, EngineContract.IMPORT_LIMIT)),
        line.points(),
        line.curve(),
        ended(evaluator.derive(area, EngineContract.CLEARING_CURVE)).curve(),
        shown,
        parent == null ? "" : reason(evaluator, area, roots));
  }

  /** A curve that stops in mid-air could mean a cliff or a floor, so the rule has to say which. */
  private static Value.CurveValue ended(Derivation derivation) {
    Value.CurveValue line = (Value.CurveValue) derivation.value();
    if (!line.curve().openEnded() && line.curve().last().price().signum() > 0) {
      throw new InvalidInputException(
          derivation.location(),
          "The curve of %s stops at a price of %s. End it at zero, 'with vertical end' or 'floored at' a price."
              .formatted(derivation.member(), line.curve().last().price()));
    }
    return line;
  }

  private static Rational importLimit(Derivation limit) {
    if (limit.value().amount().signum() < 0) {
      throw new InvalidInputException(
          limit.location(),
          "The import limit of %s is %s, and cannot be below zero."
              .formatted(limit.member(), limit.value()));
    }
    return limit.value().amount();
  }

  private static String reason(Evaluator evaluator, Member area, List<Derivation> roots) {
    if (!evaluator.defines(area, EngineContract.OWN_CURVE_REASON)) {
      return "";
    }
    Derivation reason = evaluator.derive(area, EngineContract.OWN_CURVE_REASON);
    roots.add(reason);
    return reason.value().isKnown() ? reason.value().toString() : "";
  }

  public RulesInForce rules() {
    return evaluator.rules();
  }

  /** A value that the result then rests on; empty if the rules lack it, or it lacks an input. */
  public Optional<Value> findValue(Member member, String name) {
    if (!evaluator.defines(member, name)) {
      return Optional.empty();
    }
    Derivation derivation = evaluator.derive(member, name);
    roots.add(derivation);
    return Optional.of(derivation.value()).filter(Value::isKnown);
  }

  /**
   * A value that the result then rests on.
   *
   * @throws InvalidInputException if the rules lack it, or it lacks an input
   */
  public Value requireValue(Member member, String name) {
    Derivation derivation = evaluator.require(member, name);
    roots.add(derivation);
    return derivation.value();
  }

  public Lineage lineage() {
    return Lineage.of(roots, rules());
  }

  /** The position of the modelled area in which a place counts. */
  public int indexOf(Member place) {
    Member home = evaluator.inputs().nearestModelledArea(place);
    return areas.stream().map(AreaCurve::area).toList().indexOf(home);
  }

  /** The areas as the kernel takes them. */
  public List<Area> kernelAreas() {
    return areas.stream()
        .map(
            each ->
                new Area(
                    each.parent() == null ? -1 : indexOf(each.parent()),
                    each.clearingCurve(),
                    Objects.requireNonNullElse(each.importLimit(), Rational.ZERO)))
        .toList();
  }
}
