package tariff.io.market;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;
import tariff.diagnostic.Diagnostics;
import tariff.io.file.UserFile;
import tariff.io.table.TableReader;
import tariff.io.table.TableSchema;
import tariff.io.table.TimestampParser;
import tariff.offset.data.HourlySeries;
import tariff.rules.evaluation.InputValues;
import tariff.util.NameMatcher;
import tariff.util.Texts;

/**
 * A table of time-stamped rows, as exported by PJM Data Miner or the gridstatus library. It parses
 * the time stamps and skips superseded rows for the readers of prices and loads.
 */
final class HourlyExport {
  static final String TIME = "datetime_beginning_utc";
  private static final String CURRENT = "row_is_current";
  private static final int SECONDS_PER_HOUR = 3_600;

  private final TableReader table;
  private final Diagnostics diagnostics;

  private HourlyExport(TableReader table, Diagnostics diagnostics) {
    this.table = table;
    this.diagnostics = diagnostics;
  }

  /**
   * Opens a file and finds its header row.
   *
   * @param dataColumns the caller's columns, to which the time stamp and {@code row_is_current} are
   *     added
   */
  static HourlyExport open(UserFile file, TableSchema dataColumns, Consumer<String> warn) {
    Map<String, List<String>> aliases = new HashMap<>(dataColumns.aliases());
    aliases.put(TIME, List.of("intervalstartutc", "intervalstart(local)?", "time"));
    TableSchema columns =
        new TableSchema(
            Stream.concat(Stream.of(TIME), dataColumns.required().stream()).toList(),
            Stream.concat(Stream.of(CURRENT), dataColumns.optional().stream()).toList(),
            dataColumns.numeric(),
            true,
            aliases);
    Diagnostics diagnostics = new Diagnostics();
    return new HourlyExport(TableReader.open(file, columns, diagnostics, warn), diagnostics);
  }

  TableReader table() {
    return table;
  }

  /**
   * Passes each current row to the reader, with its start time in seconds since the epoch. Returns
   * the number of rows, including superseded ones.
   *
   * @throws InvalidInputException listing every invalid cell
   */
  int forEach(ObjLongConsumer<TableReader.Row> reader) {
    TimestampParser times = table.timestamps(TIME);
    boolean inUtc = NameMatcher.normalize(table.heading(TIME)).contains("utc");
    int rows =
        table.forEach(
            row -> {
              Instant time =
                  Objects.equals(row.optional(CURRENT, InputValues::parseBoolean), false)
                      ? null
                      : row.required(TIME, times::parseInstant);
              if (time != null && !inUtc && !times.hasZones()) {
                row.reportError(
                    TIME,
                    "%s has no offset from UTC. Keep the offset, as in 2024-01-01 00:00-05:00, or give UTC times under this heading."
                        .formatted(Texts.quote(row.text(TIME))));
              } else if (time != null) {
                reader.accept(row, time.getEpochSecond());
              }
            });
    diagnostics.throwIfAny();
    return rows;
  }

  static int hourOf(long epochSecond) {
    return Math.toIntExact(Math.floorDiv(epochSecond, SECONDS_PER_HOUR));
  }

  /**
   * Stores a cell's value in a series, and returns whether it filled an empty hour. Reports an
   * error if the time is not on the hour, or an earlier row has a different value for it.
   */
  static boolean put(
      HourlySeries series,
      TableReader.Row row,
      String column,
      long epochSecond,
      Function<String, BigDecimal> reader) {
    BigDecimal value = row.optional(column, reader);
    int hour = hourOf(epochSecond);
    if (value == null) {
      return false;
    }
    if (epochSecond % SECONDS_PER_HOUR != 0) {
      row.reportError(
          TIME, Texts.quote(row.text(TIME)) + " is not on the hour. Export hourly figures.");
    } else if (Double.isNaN(series.at(hour))) {
      series.put(hour, value.doubleValue());
      return true;
    } else if (Double.compare(series.at(hour), value.doubleValue()) != 0) {
      row.reportError(
          column,
          "An earlier row has %s for this hour. Keep one, or export %s too."
              .formatted(series.at(hour), CURRENT));
    }
    return false;
  }
}
