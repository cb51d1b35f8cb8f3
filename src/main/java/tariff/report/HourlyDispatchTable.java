package tariff.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import tariff.offset.NetEasOffset;
import tariff.offset.data.DispatchPrices;
import tariff.offset.dispatch.Dispatch;
import tariff.report.document.Column;
import tariff.report.document.LazyList;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section.Table;
import tariff.report.document.Section.Visibility;

/**
 * Builds the {@code hours} table of the {@code eas} command: the prices and the plant's dispatch in
 * every hour, for each location and year.
 */
final class HourlyDispatchTable {
  private static final List<Column<Hour>> COLUMNS =
      List.of(
          OffsetReport.PLACE.compose(Hour::offset),
          OffsetReport.YEAR.compose(Hour::year),
          Column.of(
              "hour_beginning",
              "Hour beginning",
              hour -> hour.prices().calendar().time(hour.index()).toOffsetDateTime().toString()),
          Column.of(
              "period",
              "Period",
              hour -> hour.prices().calendar().isPeak(hour.index()) ? "on_peak" : "off_peak"),
          Column.of(
              "day_ahead", "Day-ahead", hour -> price(hour.prices().dayAhead()[hour.index()])),
          Column.of(
              "real_time", "Real-time", hour -> price(hour.prices().realTime()[hour.index()])),
          Column.of("fuel", "Fuel", hour -> price(hour.prices().fuel()[hour.index()])),
          Column.of(
              "committed",
              "Committed",
              hour -> hour.dispatch().stage(hour.index()).name().toLowerCase(Locale.ROOT)),
          Column.of(
              "output_mw",
              "MW",
              hour -> NumberFormats.rounded(hour.dispatch().output(hour.index()), 3)),
          Column.of("start", "Start", hour -> hour.dispatch().starts(hour.index())),
          Column.of(
              "net_revenue",
              "Net revenue ($)",
              hour -> NumberFormats.rounded(hour.dispatch().netRevenue(hour.index()), 2)));

  private HourlyDispatchTable() {}

  /** One hour at one location, identified by its index within the year. */
  private record Hour(NetEasOffset offset, NetEasOffset.Year year, int index) {
    DispatchPrices prices() {
      return year.prices();
    }

    Dispatch dispatch() {
      return year.dispatch();
    }
  }

  static Table<?> of(List<NetEasOffset> offsets) {
    NavigableMap<Integer, IntFunction<Hour>> yearsByFirstRow = new TreeMap<>();
    int rowCount = 0;
    for (NetEasOffset offset : offsets) {
      for (NetEasOffset.Year year : offset.years()) {
        int firstRow = rowCount;
        yearsByFirstRow.put(firstRow, row -> new Hour(offset, year, row - firstRow));
        rowCount += year.prices().calendar().size();
      }
    }
    List<Hour> rows =
        LazyList.of(rowCount, row -> yearsByFirstRow.floorEntry(row).getValue().apply(row));
    return new Table<>("hours", "The hourly dispatch", COLUMNS, rows, Visibility.EXTRA);
  }

  /** Rounds a price, or returns null for a missing one, which is stored as NaN. */
  private static @Nullable BigDecimal price(double price) {
    return Double.isNaN(price) ? null : NumberFormats.rounded(price, 6);
  }
}
