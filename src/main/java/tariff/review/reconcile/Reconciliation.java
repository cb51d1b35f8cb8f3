package tariff.review.reconcile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tariff.auction.market.AreaCurve;
import tariff.auction.market.DemandCurves;
import tariff.model.Curve;
import tariff.model.Quantity;
import tariff.model.Rational;
import tariff.model.Vertex;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.evaluation.Value;

/** Recomputes what was posted, and keeps what differs. */
public final class Reconciliation {
  private static final double HALF_A_CENT = 0.005001;

  /** The figure that it is worked back from has been rounded twice. */
  private static final double WORKED_BACK = 0.015;

  private static final double HALF_A_TENTH = 0.05001;

  private final DemandCurves curves;
  private final RuleQuery query;
  private final List<Discrepancy> found = new ArrayList<>();
  private int compared;

  /**
   * A posted figure that the rules do not give.
   *
   * @param computed null where our curve has no such point
   */
  public record Discrepancy(
      PostedFigure.Amount posted,
      String name,
      @Nullable Rational computed,
      int decimals,
      Derivation derivation) {}

  private Reconciliation(DemandCurves curves, RuleQuery query) {
    this.curves = curves;
    this.query = query;
  }

  /** Compares each posted figure with what the rules give. */
  public static Reconciliation of(DemandCurves curves, RuleQuery query, List<PostedFigure> posted) {
    Reconciliation reconciliation = new Reconciliation(curves, query);
    for (PostedFigure each : posted) {
      if (each instanceof PostedFigure.Amount amount) {
        reconciliation.amount(amount);
      } else {
        reconciliation.point((PostedFigure.Point) each);
      }
    }
    return reconciliation;
  }

  private void amount(PostedFigure.Amount posted) {
    boolean icap = posted.name().equals(PostedFigure.NET_CONE_ICAP);
    String name = icap ? "net_cone" : posted.name();
    Optional<Value> factor =
        icap
            ? query.findValue(posted.member(), "ucap_per_icap")
            : Optional.of(new Value.NumberValue(Quantity.dimensionless(Rational.ONE)));
    query
        .findValue(posted.member(), name)
        .flatMap(value -> factor.map(by -> value.amount().times(by.amount())))
        .ifPresent(
            computed ->
                compare(
                    posted,
                    posted.name(),
                    computed,
                    icap ? WORKED_BACK : HALF_A_CENT,
                    query.peek(posted.member(), name)));
  }

  private void point(PostedFigure.Point posted) {
    AreaCurve area = curves.get(curves.areaOf(posted.area()));
    String name = "point " + posted.letter();
    if (posted.vertex() == 0) {
      // PJM also posts points that lie along a level part, so it is enough that ours passes
      // through.
      Curve curve = area.clearingCurve();
      Rational price = posted.price().amount();
      Rational least =
          curve.vertices().stream()
              .filter(vertex -> vertex.price().equals(price))
              .map(Vertex::mw)
              .findFirst()
              .or(() -> curve.demandAt(price))
              .orElse(posted.mw().amount());
      Rational nearest =
          curve.demandAt(price).orElse(posted.mw().amount()).min(posted.mw().amount()).max(least);
      compare(
          posted.mw(),
          name + " mw, after PRD",
          nearest,
          2 * HALF_A_TENTH,
          query.peek(posted.area(), EngineContract.CLEARING_CURVE));
      return;
    }
    Vertex ours = area.curve().vertices().stream().skip(posted.vertex()).findFirst().orElse(null);
    String source =
        area.points().stream()
            .filter(point -> point.vertex().equals(ours) && !point.name().isEmpty())
            .map(Value.PointValue::name)
            .findFirst()
            .orElse(EngineContract.CURVE);
    Derivation derivation = query.peek(posted.area(), source);
    compare(
        posted.price(),
        name + " price",
        ours == null ? null : ours.price(),
        HALF_A_CENT,
        derivation);
    compare(posted.mw(), name + " mw", ours == null ? null : ours.mw(), HALF_A_TENTH, derivation);
  }

  private void compare(
      PostedFigure.Amount posted,
      String name,
      @Nullable Rational computed,
      double tolerance,
      Derivation derivation) {
    compared++;
    if (computed == null || computed.minus(posted.amount()).abs().toDouble() > tolerance) {
      found.add(
          new Discrepancy(posted, name, computed, posted.name().equals("mw") ? 1 : 2, derivation));
    }
  }

  public List<Discrepancy> discrepancies() {
    return found;
  }

  public int compared() {
    return compared;
  }
}
