package tariff.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import tariff.auction.Auction;
import tariff.auction.BaseAuction;
import tariff.auction.market.AreaCurve;
import tariff.auction.market.DemandCurves;
import tariff.report.RedlineReport.Side;
import tariff.report.document.Chart;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.Section;
import tariff.review.redline.PaymentImpact;

/**
 * Builds the comparison of one auction under two sets of options, with both curves on one chart.
 */
public final class ComparisonReport {
  private ComparisonReport() {}

  public static Document of(Side before, Side after, List<String> warnings) {
    DemandCurves curves = requireNonNull(after.curves());
    JsonObject data = new JsonObject().put("warnings", warnings);
    List<Section> sections = new ArrayList<>();
    sections.add(new Section.Verdict(Verdicts.effect(before, after).strip()));
    sections.add(
        new Section.Charts(
            () -> curves.areas().stream().map(area -> chart(area, before, after)).toList()));
    ImpactReport.addImpacts(before.values(), after.values(), curves, data).stream()
        .filter(section -> !(section instanceof Section.Charts))
        .forEach(sections::add);
    Auction old = before.auction();
    Auction now = after.auction();
    if (old != null && now != null) {
      sections.addAll(
          PaymentImpactReport.add(
              PaymentImpact.between(old.settlement(), now.settlement()), curves.priceUnit(), data));
    }
    return new Document(
        "What if, for " + curves.rules().year(),
        RedlineReport.mergeHeaderLines(before.headerLines(), after.headerLines()),
        data,
        sections,
        true);
  }

  private static Chart chart(AreaCurve area, Side before, Side after) {
    DemandCurves curves = requireNonNull(after.curves());
    Chart chart =
        after.auction() instanceof BaseAuction auction
            ? ClearReport.chart(auction, new SettlementReport(auction), area.id())
            : AuctionCharts.demand(area, curves);
    return requireNonNull(before.curves()).areas().stream()
        .filter(
            old ->
                old.area().name().equals(area.area().name())
                    && !old.clearingCurve().equals(area.clearingCurve()))
        .findFirst()
        .map(old -> AuctionCharts.withEarlierCurve(chart, old.clearingCurve(), curves))
        .orElse(chart);
  }
}
