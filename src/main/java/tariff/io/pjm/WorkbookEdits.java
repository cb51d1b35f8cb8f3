package tariff.io.pjm;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import tariff.auction.market.AreaCurve;
import tariff.auction.market.DemandCurveCompiler;
import tariff.auction.market.DemandCurves;
import tariff.model.Rational;
import tariff.review.reconcile.PostedFigure;
import tariff.review.reconcile.Reconciliation;
import tariff.review.reconcile.Reconciliation.Discrepancy;
import tariff.rules.ast.Member;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.evaluation.Value;
import tariff.rules.evaluation.ValueKey;

/**
 * Warns of results in PJM's workbook that someone seems to have changed, which has no effect
 * because only the workbook's inputs are read.
 *
 * <p>Such a result differs from what the rules give. So do a few of PJM's own formulas, which
 * {@code reconcile} lists. A cell is therefore named only if it holds a typed figure, or is a curve
 * point whose area's CONE and Net CONE agree with the rules.
 */
public final class WorkbookEdits {
  private static final int MAX_EXPLAINED = 3;
  private static final int MAX_LISTED = 12;

  /** A difference of one in the last posted digit may be PJM's rounding. */
  private static final double ROUNDING = 1.1;

  private final PlanningWorkbook book;
  private final DemandCurves curves;
  private final RuleQuery query;

  private WorkbookEdits(PlanningWorkbook book, DemandCurves curves, RuleQuery query) {
    this.book = book;
    this.curves = curves;
    this.query = query;
  }

  /**
   * The warnings.
   *
   * @param query the accepted filings, bound to the workbook's own inputs
   */
  public static List<String> warnings(PlanningWorkbook book, RuleQuery query) {
    WorkbookEdits edits = new WorkbookEdits(book, DemandCurveCompiler.compile(query), query);
    List<String> warnings = new ArrayList<>();
    edits.collar("pricecap", "price_cap").ifPresent(warnings::add);
    edits.collar("pricefloor", "price_floor").ifPresent(warnings::add);
    List<Discrepancy> changed = edits.changedResults();
    // The advice for every curve point is the same, so it is given once.
    long explained =
        Math.min(MAX_EXPLAINED, 1 + changed.stream().filter(each -> !isPoint(each)).count());
    changed.stream().limit(explained).map(edits::explain).forEach(warnings::add);
    if (changed.size() > explained) {
      warnings.add(
          "These results in the workbook also differ from what its inputs give, and are not used: %s%s. 'tariff reconcile' shows each."
              .formatted(
                  changed.stream()
                      .skip(explained)
                      .limit(MAX_LISTED)
                      .map(each -> each.posted().cell())
                      .collect(joining(", ")),
                  changed.size() > explained + MAX_LISTED ? " and more" : ""));
    }
    return warnings;
  }

  private List<Discrepancy> changedResults() {
    List<Discrepancy> all =
        Reconciliation.of(curves, query, WorkbookResults.of(book, curves.rules().geography()))
            .discrepancies();
    Set<Member> withOtherCosts = new HashSet<>();
    all.stream()
        .filter(each -> !isPoint(each))
        .forEach(each -> withOtherCosts.add(each.posted().member()));
    return all.stream()
        // A CONE Area's CONE has been compared when the inputs were taken.
        .filter(each -> !each.posted().member().scope().equals(PlanningWorkbook.CONE_AREA))
        .filter(
            each ->
                each.posted().typed()
                    || (isPoint(each)
                        && !each.name().endsWith("after PRD")
                        && !withOtherCosts.contains(each.posted().member())))
        .filter(WorkbookEdits::exceedsRounding)
        .sorted(
            Comparator.comparing(WorkbookEdits::isPoint)
                .thenComparing(each -> !each.posted().typed()))
        .toList();
  }

  private static boolean isPoint(Discrepancy discrepancy) {
    return discrepancy.name().startsWith("point ");
  }

  private static boolean exceedsRounding(Discrepancy each) {
    return each.computed() == null
        || each.computed().minus(each.posted().amount()).abs().toDouble()
            > ROUNDING * Math.pow(10, -each.decimals());
  }

  private String explain(Discrepancy each) {
    PostedFigure.Amount posted = each.posted();
    String figure = posted.amount().toDecimal(each.decimals()).toPlainString();
    String advice;
    if (isPoint(each)) {
      advice =
          "The rules draw the curve: change the figures that it is made from, or draft a rule"
              + " file.";
    } else if (posted.name().equals(PostedFigure.NET_CONE_ICAP)) {
      advice =
          "If you changed this cell, set %s in UCAP instead.".formatted(pathOf(posted, "net_cone"));
    } else {
      advice =
          "If you changed this cell, add --set %s=%s."
              .formatted(pathOf(posted, posted.name()), figure);
    }
    return "%s holds %s for %s of %s, and is not used: the rules give %s from the workbook's inputs. %s"
        .formatted(
            posted.cell(),
            figure,
            each.name(),
            posted.member(),
            each.computed() == null ? "no such point" : each.computed().toDecimal(each.decimals()),
            advice);
  }

  /** On the sheet of costs, the row of an area that is a zone too holds the zone's figures. */
  private String pathOf(PostedFigure.Amount posted, String name) {
    RulesInForce rules = curves.rules();
    boolean onCosts = posted.cell().contains(book.costs().grid().name());
    Member member =
        rules
            .geography()
            .member(PlanningWorkbook.ZONE, posted.member().name())
            .filter(
                zone ->
                    onCosts
                        && rules
                            .provisionIndex()
                            .provision(ProvisionKey.value(zone.scope(), name))
                            .isPresent())
            .orElse(posted.member());
    return rules.parameterPath(new ValueKey(member, name));
  }

  /** The workbook states the cap and the floor in ICAP, and the rules hold them in UCAP. */
  private Optional<String> collar(String label, String name) {
    AreaCurve root = curves.root();
    LabelledSheet.Cell cell = book.parameters().beside(label + "(?!.*ucap).*icap.*").orElse(null);
    BigDecimal stated = cell == null ? null : cell.number().orElse(null);
    Value ours = query.findValue(root.area(), name).orElse(null);
    Value elcc = query.findValue(root.area(), "elcc").orElse(null);
    if (cell == null || stated == null || ours == null || elcc == null) {
      return Optional.empty();
    }
    Rational inUcap = Rational.of(stated).dividedBy(elcc.amount()).round(2);
    Rational top = root.points().get(0).price().amount();
    return inUcap.min(top).minus(ours.amount().min(top)).abs().toDouble() <= ROUNDING / 100
        ? Optional.empty()
        : Optional.of(
            "%s holds %s, and is not used: a filing sets the %s. To change it, draft a rule file, or for each area add one like --set %s=%s."
                .formatted(
                    cell.name(),
                    cell.text(),
                    name,
                    curves.rules().parameterPath(new ValueKey(root.area(), name)),
                    inUcap.toDecimal(2)));
  }
}
