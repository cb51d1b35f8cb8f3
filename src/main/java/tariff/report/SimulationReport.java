package tariff.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.auction.market.AreaId;
import tariff.auction.market.DemandCurves;
import tariff.report.document.Chart;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.report.document.Section.Column;
import tariff.report.document.Section.Table;
import tariff.report.document.Section.Visibility;
import tariff.rules.evaluation.Lineage;
import tariff.simulation.AreaDraw;
import tariff.simulation.SampleStatistics;
import tariff.simulation.Shocks;
import tariff.simulation.SimulationResult;

/** The result of {@code simulate}. */
public final class SimulationReport {
  private static final int BINS = 24;
  private static final int SHARE = 4;

  private SimulationReport() {}

  /** The simulation under one set of rules, and the rules that it depends on. */
  public record Side(SimulationResult result, Lineage lineage) {}

  public static Document of(
      Side side, @Nullable Side baseline, Shocks shocks, List<String> warnings) {
    DemandCurves curves = side.result.curves();
    Lineage lineage = side.lineage;
    List<Section> sections = new ArrayList<>();
    JsonObject data =
        LineageReport.fields(lineage, warnings)
            .putAll(CurveReport.units(curves))
            .put("draws", side.result.draws().size())
            .put("seed", shocks.seed())
            .put("supply_sd", BigDecimal.valueOf(shocks.supplySd()))
            .put("demand_sd", BigDecimal.valueOf(shocks.demandSd()))
            .put("import_sd", BigDecimal.valueOf(shocks.importSd()))
            .putAll(describe(side.result, "areas", "", sections));
    if (baseline != null) {
      data.put(
          "baseline",
          describe(baseline.result, "baseline", "Baseline: ", sections)
              .put("filings", LineageReport.dockets(baseline.lineage.filings())));
      List<JsonObject> changes =
          curves.ids().stream().map(area -> change(side.result, baseline.result, area)).toList();
      data.put("comparison", changes);
      sections.add(
          new Table(
              "comparison",
              "Change from the baseline, on the same draws",
              Column.of(
                  "name",
                  "Area",
                  "mean_price_change",
                  "Mean price",
                  "mean_price_change_se",
                  "Error",
                  "mean_cleared_mw_change",
                  "Cleared",
                  "mean_cost_change",
                  "Cost a year"),
              changes,
              Visibility.MAIN));
    }
    sections.add(
        new Section.Charts(
            () ->
                curves.ids().stream()
                    .flatMap(
                        area ->
                            Stream.of(side, baseline)
                                .filter(Objects::nonNull)
                                .map(
                                    each ->
                                        histogram(
                                            each.result,
                                            area,
                                            each.equals(side) ? "" : ", baseline")))
                    .toList()));
    List<String> lines = new ArrayList<>(LineageReport.lines(lineage));
    lines.add(
        "%s from seed %s. Standard deviations: supply %s, demand %s, import limits %s"
            .formatted(
                NumberFormats.count(side.result.draws().size(), "draw"),
                shocks.seed(),
                shocks.supplySd(),
                shocks.demandSd(),
                shocks.importSd()));
    return new Document(
        "Simulated auctions for " + curves.rules().year(), lines, data, sections, true);
  }

  private static JsonObject describe(
      SimulationResult side, String name, String lead, List<Section> sections) {
    List<JsonObject> areas = side.curves().ids().stream().map(area -> area(side, area)).toList();
    sections.add(
        new Table(
            name,
            "%sPrices (%s) and capacity (%s)"
                .formatted(lead, side.curves().priceUnit(), side.curves().mwUnit()),
            Column.of(
                "name",
                "Area",
                "mean_price",
                "Mean",
                "mean_price_se",
                "Error",
                "price_sd",
                "Spread",
                "price_sd_se",
                "Error",
                "share_at_cap",
                "At cap",
                "share_at_floor",
                "At floor",
                "mean_cleared_mw",
                "Cleared",
                "mean_over_requirement",
                "Over need",
                "share_below_requirement",
                "Short",
                "mean_cost",
                "Cost a year"),
            areas,
            Visibility.MAIN));
    JsonObject data =
        new JsonObject()
            .put(
                "supply_factor",
                side.supplyFactor() == null ? null : NumberFormats.rounded(side.supplyFactor(), 6));
    if (side.supplyFactor() != null) {
      sections.add(
          new Section.Paragraph(
              lead
                  + "Every offer is scaled by "
                  + data.get("supply_factor")
                  + ", to bring the mean price to Net CONE."));
    }
    SampleStatistics losses = side.lossOfLoad();
    if (losses != null) {
      data.put("lole", NumberFormats.rounded(losses.mean(), 6))
          .put("lole_se", NumberFormats.rounded(losses.standardErrorOfMean(), 6));
      sections.add(
          new Section.Paragraph(
              lead
                  + "Loss-of-load expectation: "
                  + data.get("lole")
                  + ", with a standard error of "
                  + data.get("lole_se")
                  + "."));
    }
    return data.put("areas", areas);
  }

  private static JsonObject area(SimulationResult side, AreaId area) {
    SampleStatistics prices = side.sample(area, AreaDraw::price);

    return CurveReport.identity(side.curves().get(area))
        .put("mean_price", NumberFormats.rounded(prices.mean(), 2))
        .put("mean_price_se", NumberFormats.rounded(prices.standardErrorOfMean(), 2))
        .put("price_sd", NumberFormats.rounded(prices.standardDeviation(), 2))
        .put("price_sd_se", NumberFormats.rounded(prices.standardErrorOfDeviation(), 2))
        .put("share_at_cap", NumberFormats.rounded(side.share(area, AreaDraw::atCap), SHARE))
        .put("share_at_floor", NumberFormats.rounded(side.share(area, AreaDraw::atFloor), SHARE))
        .put(
            "mean_cleared_mw",
            NumberFormats.rounded(side.sample(area, AreaDraw::clearedMw).mean(), 3))
        .put(
            "requirement_mw",
            side.requirement(area).map(mw -> NumberFormats.rounded(mw, 1)).orElse(null))
        .put(
            "mean_over_requirement",
            side.meanOverRequirement(area)
                .map(share -> NumberFormats.rounded(share, SHARE))
                .orElse(null))
        .put(
            "share_below_requirement",
            side.shareBelowRequirement(area)
                .map(share -> NumberFormats.rounded(share, SHARE))
                .orElse(null))
        .put("mean_cost", NumberFormats.rounded(side.sample(area, AreaDraw::annualCost).mean(), 0));
  }

  private static JsonObject change(SimulationResult side, SimulationResult baseline, AreaId area) {
    Function<ToDoubleFunction<AreaDraw>, SampleStatistics> change =
        figure -> side.changeFrom(baseline, area, figure);
    SampleStatistics price = change.apply(AreaDraw::price);
    return new JsonObject()
        .put("name", side.curves().get(area).area().name())
        .put("mean_price_change", NumberFormats.rounded(price.mean(), 2))
        .put("mean_price_change_se", NumberFormats.rounded(price.standardErrorOfMean(), 2))
        .put(
            "mean_cleared_mw_change",
            NumberFormats.rounded(change.apply(AreaDraw::clearedMw).mean(), 3))
        .put(
            "mean_cost_change",
            NumberFormats.rounded(change.apply(AreaDraw::annualCost).mean(), 0));
  }

  private static Chart histogram(SimulationResult side, AreaId area, String suffix) {
    SampleStatistics prices = side.sample(area, AreaDraw::price);
    double width =
        1.001
            * Math.max(
                1,
                Math.max(
                    prices.max(), side.curves().get(area).clearingCurve().topPrice().toDouble()))
            / BINS;
    List<Chart.DataPoint> bars =
        IntStream.range(0, BINS)
            .mapToObj(
                bin ->
                    new Chart.DataPoint(
                        (bin + 0.5) * width,
                        100 * side.share(area, each -> (int) (each.price() / width) == bin)))
            .toList();
    return new Chart(
        side.curves().get(area).area().name() + suffix,
        "Price (" + side.curves().priceUnit() + ")",
        "Share of draws (%)",
        0,
        BINS * width,
        List.of(
            new Chart.Series(
                "Mean " + NumberFormats.rounded(prices.mean(), 2), Chart.Style.BARS, bars)));
  }
}
