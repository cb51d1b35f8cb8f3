package tariff.report;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.offset.NetEasOffset;
import tariff.offset.data.DispatchPrices;
import tariff.offset.data.HourlyCalendar;
import tariff.offset.dispatch.Dispatch;
import tariff.report.document.Chart;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.report.document.Section.Column;
import tariff.report.document.Section.Table;
import tariff.report.document.Section.Visibility;
import tariff.rules.evaluation.Lineage;
import tariff.util.Texts;

/**
 * The result of {@code eas}.
 *
 * @param capacity the plant's MW, by which its earnings are divided
 */
public record OffsetReport(
    List<NetEasOffset> offsets,
    double capacity,
    double ancillaryRevenue,
    boolean forward,
    Lineage basis) {
  private static final String UNIT = "$/MW-year ICAP";

  public Document document(List<String> warnings) {
    List<JsonObject> places = new ArrayList<>();
    List<JsonObject> years = new ArrayList<>();
    List<JsonObject> months = new ArrayList<>();
    for (NetEasOffset offset : offsets) {
      List<JsonObject> own = new ArrayList<>();
      for (NetEasOffset.Year year : offset.years()) {
        List<JsonObject> byMonth = months(year);
        JsonObject row =
            new JsonObject()
                .put("year", year.year())
                .putAll(totals(year, hour -> true))
                .put("missing_hours", year.missingHours());
        years.add(new JsonObject().put("name", offset.name()).putAll(row));
        byMonth.forEach(
            month ->
                months.add(
                    new JsonObject()
                        .put("name", offset.name())
                        .put("year", year.year())
                        .putAll(month)));
        own.add(row.put("months", byMonth));
      }
      places.add(
          new JsonObject()
              .put("name", offset.name())
              .put("node", offset.node())
              .put("net_eas", NumberFormats.rounded(offset.netEas(), 2))
              .put("years", own));
    }
    List<Column> totals =
        Column.of(
            "net_energy_revenue", "Net revenue", "run_hours", "Run hours", "starts", "Starts");
    List<Section> sections =
        List.of(
            new Table(
                "offsets",
                "Offsets (" + UNIT + ")",
                Column.of("name", "Place", "node", "Node", "net_eas", "Net E&AS"),
                places,
                Visibility.MAIN),
            new Section.Paragraph(
                "Each is the mean of its years"
                    + (ancillaryRevenue == 0
                        ? "."
                        : ", plus "
                            + NumberFormats.display(NumberFormats.rounded(ancillaryRevenue, 2))
                            + " of ancillary revenue.")),
            new Table(
                "years",
                forward ? "By the year that gives the shape" : "By year",
                Stream.of(
                        Column.of("name", "Place", "year", "Year"),
                        totals,
                        Column.of("missing_hours", "Missing hours"))
                    .flatMap(List::stream)
                    .toList(),
                years,
                Visibility.MAIN),
            new Section.Charts(
                () ->
                    offsets.stream()
                        .filter(offset -> !offset.years().isEmpty())
                        .map(this::chart)
                        .toList()),
            new Table(
                "months",
                "By month",
                Stream.concat(
                        Column.of("name", "Place", "year", "Year", "month", "Month").stream(),
                        totals.stream())
                    .toList(),
                months,
                Visibility.EXTRA),
            hours());
    JsonObject data =
        LineageReport.fields(basis, warnings)
            .put("method", forward ? "forward" : "historical")
            .put("unit", UNIT)
            .put("ancillary_revenue", NumberFormats.rounded(ancillaryRevenue, 2))
            .put("offsets", places);
    return new Document(
        "Net E&AS offset for %s, from %s prices"
            .formatted(basis.rules().year(), forward ? "forward" : "historical"),
        LineageReport.lines(basis),
        data,
        sections,
        true);
  }

  private List<JsonObject> months(NetEasOffset.Year year) {
    HourlyCalendar calendar = year.prices().calendar();
    int[] months =
        IntStream.range(0, calendar.size())
            .map(hour -> calendar.month(hour).getMonthValue())
            .toArray();
    return Stream.iterate(calendar.month(0), month -> month.plusMonths(1))
        .limit(12)
        .map(
            month ->
                new JsonObject()
                    .put("month", month.toString())
                    .putAll(totals(year, hour -> months[hour] == month.getMonthValue())))
        .toList();
  }

  private JsonObject totals(NetEasOffset.Year year, IntPredicate counts) {
    Dispatch dispatch = year.dispatch();
    int[] hours = IntStream.range(0, year.prices().calendar().size()).filter(counts).toArray();
    return new JsonObject()
        .put(
            "net_energy_revenue",
            NumberFormats.rounded(
                Arrays.stream(hours).mapToDouble(dispatch::netRevenue).sum() / capacity, 2))
        .put(
            "run_hours",
            Arrays.stream(hours).filter(hour -> dispatch.stage(hour) != Dispatch.Stage.OFF).count())
        .put("starts", Arrays.stream(hours).filter(dispatch::starts).count());
  }

  private Table hours() {
    NavigableMap<Integer, IntFunction<JsonObject>> runs = new TreeMap<>();
    int count = 0;
    for (NetEasOffset offset : offsets) {
      for (NetEasOffset.Year year : offset.years()) {
        runs.put(count, hour -> hour(offset, year, hour));
        count += year.prices().calendar().size();
      }
    }
    List<Column> columns =
        Column.of(
            "name",
            "Place",
            "year",
            "Year",
            "hour_beginning",
            "Hour beginning",
            "period",
            "Period",
            "day_ahead",
            "Day-ahead",
            "real_time",
            "Real-time",
            "fuel",
            "Fuel",
            "committed",
            "Committed",
            "output_mw",
            "MW",
            "start",
            "Start",
            "net_revenue",
            "Net revenue ($)");
    return new Table(
        "hours",
        "The hourly dispatch",
        columns,
        JsonObject.rows(
            count, row -> runs.floorEntry(row).getValue().apply(row - runs.floorKey(row))),
        Visibility.EXTRA);
  }

  private static JsonObject hour(NetEasOffset offset, NetEasOffset.Year year, int hour) {
    DispatchPrices prices = year.prices();
    Dispatch dispatch = year.dispatch();
    DoubleFunction<@Nullable BigDecimal> price =
        figure -> Double.isNaN(figure) ? null : NumberFormats.rounded(figure, 6);
    return new JsonObject()
        .put("name", offset.name())
        .put("year", year.year())
        .put("hour_beginning", prices.calendar().time(hour).toOffsetDateTime().toString())
        .put("period", prices.calendar().isPeak(hour) ? "on_peak" : "off_peak")
        .put("day_ahead", price.apply(prices.dayAhead()[hour]))
        .put("real_time", price.apply(prices.realTime()[hour]))
        .put("fuel", price.apply(prices.fuel()[hour]))
        .put("committed", dispatch.stage(hour).name().toLowerCase(Locale.ROOT))
        .put("output_mw", NumberFormats.rounded(dispatch.output(hour), 3))
        .put("start", dispatch.starts(hour))
        .put("net_revenue", NumberFormats.rounded(dispatch.netRevenue(hour), 2));
  }

  private Chart chart(NetEasOffset offset) {
    List<List<JsonObject>> years = offset.years().stream().map(this::months).toList();
    HourlyCalendar calendar = offset.years().get(0).prices().calendar();
    List<Chart.DataPoint> bars =
        IntStream.range(0, 12)
            .mapToObj(
                month ->
                    new Chart.DataPoint(
                        month,
                        years.stream()
                            .mapToDouble(
                                year ->
                                    ((Number)
                                            requireNonNull(
                                                year.get(month).get("net_energy_revenue")))
                                        .doubleValue())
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

  /** The zones' offsets as a block of a parameters file. */
  public Document asParameters() {
    StringBuilder yaml =
        new StringBuilder(
            "# Net E&AS offsets for %s, in %s.\n".formatted(basis.rules().year(), UNIT));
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
                            TemplateReport.key(offset.name()),
                            NumberFormats.rounded(offset.netEas(), 2))));
    return Document.ofText(new JsonObject().put("yaml", yaml.toString()), yaml.toString());
  }
}
