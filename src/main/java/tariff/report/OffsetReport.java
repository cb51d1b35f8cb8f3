package tariff.report;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tariff.offset.NetEasOffset;
import tariff.offset.data.HourlyCalendar;
import tariff.offset.dispatch.Dispatch;
import tariff.report.document.Chart;
import tariff.report.document.Column;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.report.document.Section.Table;
import tariff.report.document.Section.Visibility;
import tariff.rules.evaluation.Lineage;
import tariff.util.Texts;

/**
 * Builds the result of the {@code eas} command: the Net Energy and Ancillary Services (E&amp;AS)
 * Revenue Offset of each location, with the plant's earnings by year, month and hour.
 *
 * @param capacity the plant's capacity in MW, by which its earnings are divided
 * @param ancillaryRevenue the ancillary services revenue that each offset includes, in $/MW-year
 * @param forward whether the offsets come from forward prices rather than historical ones
 */
public record OffsetReport(
    List<NetEasOffset> offsets,
    double capacity,
    double ancillaryRevenue,
    boolean forward,
    Lineage lineage) {
  private static final String UNIT = "$/MW-year ICAP";

  static final Column<NetEasOffset> PLACE = Column.of("name", "Place", NetEasOffset::name);
  static final Column<NetEasOffset.Year> YEAR = Column.of("year", "Year", NetEasOffset.Year::year);

  private static final List<Column<NetEasOffset>> OFFSET_COLUMNS =
      List.of(
          PLACE,
          Column.of("node", "Node", NetEasOffset::node),
          Column.of("net_eas", "Net E&AS", offset -> NumberFormats.rounded(offset.netEas(), 2)));
  private static final List<Column<Totals>> TOTALS_COLUMNS =
      List.of(
          Column.of("net_energy_revenue", "Net revenue", Totals::netRevenue),
          Column.of("run_hours", "Run hours", Totals::runHours),
          Column.of("starts", "Starts", Totals::starts));
  private static final List<Column<YearRow>> YEAR_COLUMNS =
      Column.concat(
          List.of(YEAR.compose(YearRow::year)),
          Column.composeAll(TOTALS_COLUMNS, YearRow::totals),
          List.of(Column.of("missing_hours", "Missing hours", row -> row.year().missingHours())));
  private static final List<Column<MonthRow>> MONTH_COLUMNS =
      Column.concat(
          List.of(Column.of("month", "Month", row -> row.month().toString())),
          Column.composeAll(TOTALS_COLUMNS, MonthRow::totals));

  /** The plant's operation over a month or a year. The net revenue is in $ per MW of capacity. */
  private record Totals(BigDecimal netRevenue, long runHours, long starts) {}

  private record YearRow(
      NetEasOffset offset, NetEasOffset.Year year, Totals totals, List<MonthRow> months) {}

  private record MonthRow(
      NetEasOffset offset, NetEasOffset.Year year, YearMonth month, Totals totals) {}

  public Document document(List<String> warnings) {
    List<Column<YearRow>> yearJsonColumns =
        Column.concat(
            YEAR_COLUMNS,
            List.of(
                Column.hidden("months", row -> JsonObject.listOf(MONTH_COLUMNS, row.months()))));
    List<JsonObject> places = new ArrayList<>();
    List<YearRow> years = new ArrayList<>();
    for (NetEasOffset offset : offsets) {
      List<YearRow> offsetYears =
          offset.years().stream()
              .map(
                  year ->
                      new YearRow(offset, year, totals(year, hour -> true), months(offset, year)))
              .toList();
      years.addAll(offsetYears);
      places.add(
          JsonObject.of(OFFSET_COLUMNS, offset)
              .put("years", JsonObject.listOf(yearJsonColumns, offsetYears)));
    }
    List<Section> sections =
        List.of(
            verdict(),
            new Section.Charts(
                () ->
                    offsets.stream()
                        .filter(offset -> !offset.years().isEmpty())
                        .map(this::chart)
                        .toList()),
            new Table<>(
                "offsets", "Offsets (" + UNIT + ")", OFFSET_COLUMNS, offsets, Visibility.MAIN),
            new Section.Paragraph(
                "Each is the combined_net_revenue of its years"
                    + (ancillaryRevenue == 0
                        ? "."
                        : ", plus "
                            + NumberFormats.display(NumberFormats.rounded(ancillaryRevenue, 2))
                            + " of ancillary revenue.")),
            new Table<>(
                "years",
                forward ? "By the year that gives the shape" : "By year",
                Column.concat(List.of(PLACE.compose(YearRow::offset)), YEAR_COLUMNS),
                years,
                Visibility.MAIN),
            new Table<>(
                "months",
                "By month",
                Column.concat(
                    List.of(PLACE.compose(MonthRow::offset), YEAR.compose(MonthRow::year)),
                    MONTH_COLUMNS),
                years.stream().flatMap(year -> year.months().stream()).toList(),
                Visibility.EXTRA),
            HourlyDispatchTable.of(offsets));
    JsonObject data =
        LineageReport.toJson(lineage, warnings)
            .put("method", forward ? "forward" : "historical")
            .put("unit", UNIT)
            .put("ancillary_revenue", NumberFormats.rounded(ancillaryRevenue, 2))
            .put("offsets", places);
    return new Document(
        "Net E&AS offset for %s, from %s prices"
            .formatted(lineage.rules().year(), forward ? "forward" : "historical"),
        LineageReport.headerLines(lineage),
        data,
        sections,
        true);
  }

  private Section.Verdict verdict() {
    List<String> ends =
        offsets.stream()
            .sorted(Comparator.comparingDouble(NetEasOffset::netEas))
            .map(
                offset ->
                    NumberFormats.display(NumberFormats.rounded(offset.netEas(), 2))
                        + " "
                        + UNIT
                        + " for "
                        + offset.name())
            .toList();
    return new Section.Verdict(
        ends.size() < 2
            ? "The offset is %s.".formatted(String.join("", ends))
            : "The offset ranges from %s to %s.".formatted(ends.get(0), ends.get(ends.size() - 1)));
  }

  private List<MonthRow> months(NetEasOffset offset, NetEasOffset.Year year) {
    HourlyCalendar calendar = year.prices().calendar();
    int[] months =
        IntStream.range(0, calendar.size())
            .map(hour -> calendar.month(hour).getMonthValue())
            .toArray();
    return Stream.iterate(calendar.month(0), month -> month.plusMonths(1))
        .limit(12)
        .map(
            month ->
                new MonthRow(
                    offset,
                    year,
                    month,
                    totals(year, hour -> months[hour] == month.getMonthValue())))
        .toList();
  }

  private Totals totals(NetEasOffset.Year year, IntPredicate includesHour) {
    Dispatch dispatch = year.dispatch();
    int[] hours =
        IntStream.range(0, year.prices().calendar().size()).filter(includesHour).toArray();
    return new Totals(
        NumberFormats.rounded(
            Arrays.stream(hours).mapToDouble(dispatch::netRevenue).sum() / capacity, 2),
        Arrays.stream(hours).filter(hour -> dispatch.stage(hour) != Dispatch.Stage.OFF).count(),
        Arrays.stream(hours).filter(dispatch::starts).count());
  }

  /** Charts a location's net revenue by month, averaged over the years. */
  private Chart chart(NetEasOffset offset) {
    List<List<MonthRow>> years = offset.years().stream().map(year -> months(offset, year)).toList();
    HourlyCalendar calendar = offset.years().get(0).prices().calendar();
    List<Chart.DataPoint> bars =
        IntStream.range(0, 12)
            .mapToObj(
                month ->
                    new Chart.DataPoint(
                        month,
                        years.stream()
                            .mapToDouble(
                                year -> year.get(month).totals().netRevenue().doubleValue())
                            .average()
                            .orElseThrow(),
                        calendar
                            .month(0)
                            .plusMonths(month)
                            .getMonth()
                            .getDisplayName(TextStyle.SHORT, Locale.US)))
            .toList();
    return new Chart(
        offset.name(),
        "Month",
        "Net revenue ($/MW)",
        -0.6,
        11.6,
        List.of(
            new Chart.Series(
                "Mean of " + NumberFormats.count(years.size(), "year"), Chart.Style.BARS, bars)));
  }

  /** Returns the zones' offsets as a {@code zones:} block to paste into a parameters file. */
  public Document asParameters() {
    StringBuilder yaml =
        new StringBuilder(
            "# Net E&AS offsets for %s, in %s.\n".formatted(lineage.rules().year(), UNIT));
    offsets.stream()
        .filter(offset -> !offset.isZone())
        .forEach(
            offset ->
                yaml.append(
                    "# %s is no zone; its net_eas is %s.\n"
                        .formatted(
                            Texts.printable(offset.name()),
                            NumberFormats.rounded(offset.netEas(), 2))));
    yaml.append("zones:\n");
    offsets.stream()
        .filter(NetEasOffset::isZone)
        .forEach(
            offset ->
                yaml.append(
                    "  %s: {net_eas: %s}\n"
                        .formatted(
                            TemplateReport.yamlKey(offset.name()),
                            NumberFormats.rounded(offset.netEas(), 2))));
    return Document.ofText(new JsonObject().put("yaml", yaml.toString()), yaml.toString());
  }
}
