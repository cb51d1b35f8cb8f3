package tariff.auction.market;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tariff.model.Curve;
import tariff.model.Rational;
import tariff.rules.ast.Member;
import tariff.rules.evaluation.ReportedValue;
import tariff.rules.evaluation.Value;

/**
 * A modelled area's demand.
 *
 * @param parent the nearest modelled area that holds it; null at the root
 * @param importLimit null at the root
 * @param points the points that the curve is drawn through, before any cap, floor or shift
 * @param clearingCurve what the kernel gets
 * @param ownCurveReason why the rules require it to have a curve; empty if they do not
 */
public record AreaCurve(
    Member area,
    @Nullable Member parent,
    @Nullable Rational importLimit,
    List<Value.PointValue> points,
    Curve curve,
    Curve clearingCurve,
    List<ReportedValue> reportedValues,
    String ownCurveReason) {}
