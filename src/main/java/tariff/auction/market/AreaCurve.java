package tariff.auction.market;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tariff.model.Curve;
import tariff.model.Rational;
import tariff.rules.ast.Member;
import tariff.rules.evaluation.ReportedValue;
import tariff.rules.evaluation.Value;

/**
 * The demand of one modelled area: its Variable Resource Requirement (VRR) curve, which gives the
 * price that load will pay at each quantity of unforced capacity (Attachment DD, section 5.10(a)).
 *
 * @param parent the nearest modelled area that holds it; null at the root
 * @param importLimit the MW that can be imported from the parent (CETL); null at the root
 * @param points the points that the curve is drawn through, before any cap, floor or shift
 * @param curve the curve as it is posted
 * @param clearingCurve the curve that the auction clears on, after any shift for demand that is met
 *     in other ways
 * @param reportedValues the values that the rules ask to have shown beside the curve
 * @param ownCurveReason why the rules require the area to have a curve; empty if they do not
 */
public record AreaCurve(
    AreaId id,
    Member area,
    @Nullable Member parent,
    @Nullable Rational importLimit,
    List<Value.PointValue> points,
    Curve curve,
    Curve clearingCurve,
    List<ReportedValue> reportedValues,
    String ownCurveReason) {}
