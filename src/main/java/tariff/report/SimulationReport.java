package tariff.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.auction.market.AreaId;
import tariff.auction.market.DemandCurves;
import tariff.report.document.Chart;
import tariff.report.document.Column;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.report.document.Section.Table;
import tariff.report.document.Section.Visibility;
import tariff.rules.evaluation.Lineage;
import tariff.simulation.AreaDraw;
import tariff.simulation.SampleStatistics;
import tariff.simulation.Shocks;
import tariff.simulation.SimulationResult;

/**
 * Builds the result of the {@code simulate} command: statistics of each area's price, cleared
 * capacity and cost over the random draws, and their change from a baseline if there is one.
 */
public final class SimulationReport {
  private static final int HISTOGRAM_BINS = 24;
  private static final int SHARE_DECIMALS = 4;

  private SimulationReport() {}

  /**
   * The result of simulating under one version of the rules, with the filings and readings used.
   */
  public record Side(SimulationResult result, Lineage lineage) {}

  public static Document of(
      Side side, @Nullable Side baseline, Shocks shocks, List<String> warnings) {
    DemandCurves curves = side.result.curves();
    Lineage lineage = side.lineage;
    List<Section> sections =
        new ArrayList<>(
            List.of(Verdicts.ofSimulation(side.result, baseline == null ? null : baseline.result)));
    JsonObject data =
        LineageReport.toJson(lineage, warnings)
            .putAll(CurveReport.units(curves))
            .put("draws", side.result.draws().size())
            .put("seed", shocks.seed())
            .put("supply_sd", BigDecimal.valueOf(shocks.supplySd()))
            .put("demand_sd", BigDecimal.valueOf(shocks.demandSd()))
            .put("import_sd", BigDecimal.valueOf(shocks.importSd()))
            .putAll(addStatistics(side.result, "areas", "", sections));
    if (baseline != null) {
      data.put(
          "baseline",
          addStatistics(baseline.result, "baseline", "Baseline: ", sections)
              .put("filings", LineageReport.dockets(baseline.lineage.filings())));
      List<Column<AreaId>> columns = comparisonColumns(side.result, baseline.result);
      data.put("comparison", JsonObject.listOf(columns, curves.ids()));
      sections.add(
          new Table<>(
              "comparison",
              "Change from the baseline, on the same draws",
              columns,
              curves.ids(),
              Visibility.MAIN));
    }
    sections.add(
        1,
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
    List<String> lines = new ArrayList<>(LineageReport.headerLines(lineage));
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

  /** Appends the statistics of one simulation to {@code sections}, and returns them as JSON. */
  private static JsonObject addStatistics(
      SimulationResult result, String name, String prefix, List<Section> sections) {
    List<AreaRow> areas =
        result.curves().ids().stream()
            .map(area -> new AreaRow(area, result.sample(area, AreaDraw::price)))
            .toList();
    List<Column<AreaRow>> columns = areaColumns(result);
    sections.add(
        new Table<>(
            name,
            "%sPrices (%s) and capacity (%s), each area with those nested in it"
                .formatted(prefix, result.curves().priceUnit(), result.curves().mwUnit()),
            columns,
            areas,
            Visibility.MAIN));
    BigDecimal supplyFactor =
        result.supplyFactor() == null ? null : NumberFormats.rounded(result.supplyFactor(), 6);
    JsonObject data = new JsonObject().put("supply_factor", supplyFactor);
    if (supplyFactor != null) {
      sections.add(
          new Section.Paragraph(
              prefix
                  + "Every offer is scaled by "
                  + supplyFactor
                  + ", to bring the mean price to Net CONE."));
    }
    SampleStatistics losses = result.lossOfLoad();
    if (losses != null) {
      BigDecimal lole = NumberFormats.rounded(losses.mean(), 6);
      BigDecimal loleError = NumberFormats.rounded(losses.standardErrorOfMean(), 6);
      data.put("lole", lole).put("lole_se", loleError);
      sections.add(
          new Section.Paragraph(
              prefix
                  + "Loss-of-load expectation: "
                  + lole
                  + ", with a standard error of "
                  + loleError
                  + "."));
    }
    return data.put("areas", JsonObject.listOf(columns, areas));
  }

  /** An area with the statistics of its price, which several columns use. */
  private record AreaRow(AreaId id, SampleStatistics prices) {}

  private static List<Column<AreaRow>> areaColumns(SimulationResult result) {
    return List.of(
        CurveReport.AREA_NAME.compose(row -> result.curves().get(row.id())),
        Column.hidden(
            CurveReport.AREA_PARENT.key(),
            row -> CurveReport.AREA_PARENT.valueOf(result.curves().get(row.id()))),
        roundedColumn("mean_price", "Mean", 2, row -> row.prices().mean()),
        roundedColumn("mean_price_se", "Error", 2, row -> row.prices().standardErrorOfMean()),
        roundedColumn("price_sd", "Spread", 2, row -> row.prices().standardDeviation()),
        roundedColumn("price_sd_se", "Error", 2, row -> row.prices().standardErrorOfDeviation()),
        roundedColumn(
            "share_at_cap",
            "At cap",
            SHARE_DECIMALS,
            row -> result.share(row.id(), AreaDraw::atCap)),
        roundedColumn(
            "share_at_floor",
            "At floor",
            SHARE_DECIMALS,
            row -> result.share(row.id(), AreaDraw::atFloor)),
        roundedColumn(
            "mean_cleared_mw",
            "Cleared",
            3,
            row -> result.sample(row.id(), AreaDraw::clearedMw).mean()),
        Column.hidden("requirement_mw", row -> roundedOrNull(result.requirement(row.id()), 1)),
        Column.of(
            "mean_over_requirement",
            "Over need",
            row -> roundedOrNull(result.meanOverRequirement(row.id()), SHARE_DECIMALS)),
        Column.of(
            "share_below_requirement",
            "Short",
            row -> roundedOrNull(result.shareBelowRequirement(row.id()), SHARE_DECIMALS)),
        SimulationReport.<AreaRow>roundedColumn(
                "mean_cost",
                "Cost a year",
                0,
                row -> result.sample(row.id(), AreaDraw::annualCost).mean())
            .asLargeSums(result.curves().priceUnit()));
  }

  private static List<Column<AreaId>> comparisonColumns(
      SimulationResult result, SimulationResult baseline) {
    return List.of(
        CurveReport.AREA_NAME.compose(result.curves()::get),
        roundedColumn(
            "mean_price_change",
            "Mean price",
            2,
            area -> result.changeFrom(baseline, area, AreaDraw::price).mean()),
        roundedColumn(
            "mean_price_change_se",
            "Error",
            2,
            area -> result.changeFrom(baseline, area, AreaDraw::price).standardErrorOfMean()),
        roundedColumn(
            "mean_cleared_mw_change",
            "Cleared",
            3,
            area -> result.changeFrom(baseline, area, AreaDraw::clearedMw).mean()),
        SimulationReport.<AreaId>roundedColumn(
                "mean_cost_change",
                "Cost a year",
                0,
                area -> result.changeFrom(baseline, area, AreaDraw::annualCost).mean())
            .asLargeSums(result.curves().priceUnit()));
  }

  private static <R> Column<R> roundedColumn(
      String key, String label, int decimals, ToDoubleFunction<R> statistic) {
    return Column.of(
        key, label, row -> NumberFormats.rounded(statistic.applyAsDouble(row), decimals));
  }

  private static @Nullable BigDecimal roundedOrNull(Optional<Double> statistic, int decimals) {
    return statistic.map(value -> NumberFormats.rounded(value, decimals)).orElse(null);
  }

  private static Chart histogram(SimulationResult result, AreaId area, String suffix) {
    SampleStatistics prices = result.sample(area, AreaDraw::price);
    double width =
        1.001
            * Math.max(
                1,
                Math.max(
                    prices.max(), result.curves().get(area).clearingCurve().topPrice().toDouble()))
            / HISTOGRAM_BINS;
    List<Chart.DataPoint> bars =
        IntStream.range(0, HISTOGRAM_BINS)
            .mapToObj(
                bin ->
                    new Chart.DataPoint(
                        (bin + 0.5) * width,
                        100 * result.share(area, each -> (int) (each.price() / width) == bin)))
            .toList();
    return new Chart(
        result.curves().get(area).area().name() + suffix,
        "Price (" + result.curves().priceUnit() + ")",
        "Share of draws (%)",
        0,
        HISTOGRAM_BINS * width,
        List.of(
            new Chart.Series(
                "Mean " + NumberFormats.rounded(prices.mean(), 2), Chart.Style.BARS, bars)));
  }
}
