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
import tariff.diagnostic.OptionNames;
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
 * Warns of results in PJM's workbook that a user seems to have edited. Such an edit has no effect,
 * because the engine reads only the workbook's inputs.
 *
 * <p>An edited result differs from what the rules compute, but so do a few of PJM's own formulas,
 * which {@code reconcile} lists. A cell is therefore reported only if it holds a typed figure, or
 * is a curve point of an area whose CONE and Net CONE agree with the rules.
 */
public final class WorkbookEdits {
  private static final int MAX_EXPLAINED = 3;
  private static final int MAX_LISTED = 12;

  /**
   * The tolerance, in units of the last posted digit. A difference of one may be PJM's rounding.
   */
  private static final double ROUNDING_TOLERANCE = 1.1;

  private final PlanningWorkbook book;
  private final DemandCurves curves;
  private final RuleQuery query;
  private final OptionNames optionNames;

  private WorkbookEdits(
      PlanningWorkbook book, DemandCurves curves, RuleQuery query, OptionNames optionNames) {
    this.book = book;
    this.curves = curves;
    this.query = query;
    this.optionNames = optionNames;
  }

  /**
   * Returns the warnings about an edited price cap, price floor or result.
   *
   * @param query the accepted filings, bound to the workbook's own inputs
   */
  public static List<String> warnings(
      PlanningWorkbook book, RuleQuery query, OptionNames optionNames) {
    WorkbookEdits edits =
        new WorkbookEdits(
            book, DemandCurveCompiler.compile(query), query.withAnyName(), optionNames);
    List<String> warnings = new ArrayList<>();
    edits.checkCollar("pricecap", "price_cap").ifPresent(warnings::add);
    edits.checkCollar("pricefloor", "price_floor").ifPresent(warnings::add);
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
    Set<Member> membersWithCostDiscrepancy = new HashSet<>();
    all.stream()
        .filter(each -> !isPoint(each))
        .forEach(each -> membersWithCostDiscrepancy.add(each.posted().member()));
    return all.stream()
        // WorkbookCone has already compared the CONE of each CONE Area.
        .filter(each -> !each.posted().member().scope().equals(PlanningWorkbook.CONE_AREA))
        .filter(
            each ->
                each.posted().isLiteral()
                    || (isPoint(each)
                        && !each.name().endsWith("after PRD")
                        && !membersWithCostDiscrepancy.contains(each.posted().member())))
        .filter(WorkbookEdits::exceedsRounding)
        .sorted(
            Comparator.comparing(WorkbookEdits::isPoint)
                .thenComparing(each -> !each.posted().isLiteral()))
        .toList();
  }

  private static boolean isPoint(Discrepancy discrepancy) {
    return discrepancy.name().startsWith("point ");
  }

  private static boolean exceedsRounding(Discrepancy each) {
    return each.computed() == null
        || each.computed().minus(each.posted().amount()).abs().toDouble()
            > ROUNDING_TOLERANCE * Math.pow(10, -each.decimals());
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
          "If you changed this cell, set %s in UCAP instead."
              .formatted(parameterPathOf(posted, "net_cone"));
    } else {
      advice =
          "If you changed this cell, add %s."
              .formatted(optionNames.override(parameterPathOf(posted, posted.name()), figure));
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

  /**
   * Returns the parameter path that overrides a posted figure. Where an area is also a zone, its
   * row on the costs sheet holds the zone's figures, so the path names the zone.
   */
  private String parameterPathOf(PostedFigure.Amount posted, String name) {
    RulesInForce rules = curves.rules();
    boolean onCostsSheet = posted.cell().contains(book.costsSheet().grid().name());
    Member member =
        rules
            .geography()
            .member(PlanningWorkbook.ZONE, posted.member().name())
            .filter(
                zone ->
                    onCostsSheet
                        && rules
                            .provisionIndex()
                            .provision(ProvisionKey.value(zone.scope(), name))
                            .isPresent())
            .orElse(posted.member());
    return rules.parameterPath(new ValueKey(member, name));
  }

  /**
   * Returns a warning if the workbook's price cap or floor differs from the rules'. The workbook
   * states it per MW of installed capacity (ICAP) and the rules per MW of unforced capacity (UCAP),
   * so the workbook's figure is first divided by the ELCC rating.
   */
  private Optional<String> checkCollar(String label, String name) {
    AreaCurve root = curves.root();
    LabelledSheet.Cell cell =
        book.parametersSheet().figureBeside(label + "(?!.*ucap).*icap.*").orElse(null);
    BigDecimal stated = cell == null ? null : cell.number().orElse(null);
    Value computed = query.findValue(root.area(), name).orElse(null);
    Value elcc = query.findValue(root.area(), "elcc").orElse(null);
    if (cell == null || stated == null || computed == null || elcc == null) {
      return Optional.empty();
    }
    Rational inUcap = Rational.of(stated).dividedBy(elcc.amount()).round(2);
    Rational topPrice = root.points().get(0).price().amount();
    return inUcap.min(topPrice).minus(computed.amount().min(topPrice)).abs().toDouble()
            <= ROUNDING_TOLERANCE / 100
        ? Optional.empty()
        : Optional.of(
            "%s holds %s, and is not used: a filing sets the %s. To change it, draft a rule file, or for each area add one like %s."
                .formatted(
                    cell.address(),
                    cell.text(),
                    name,
                    optionNames.override(
                        curves.rules().parameterPath(new ValueKey(root.area(), name)),
                        inUcap.toDecimal(2))));
  }
}
