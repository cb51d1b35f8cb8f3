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

/** Reads the time stamps of an export from PJM Data Miner or the gridstatus library. */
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
   * Finds the header.
   *
   * @param own the columns other than the time stamp
   */
  static HourlyExport open(UserFile file, TableSchema own, Consumer<String> warn) {
    Map<String, List<String>> aliases = new HashMap<>(own.aliases());
    aliases.put(TIME, List.of("intervalstartutc", "intervalstart(local)?", "time"));
    TableSchema columns =
        new TableSchema(
            Stream.concat(Stream.of(TIME), own.required().stream()).toList(),
            Stream.concat(Stream.of(CURRENT), own.optional().stream()).toList(),
            own.numeric(),
            true,
            aliases);
    Diagnostics diagnostics = new Diagnostics();
    return new HourlyExport(TableReader.open(file, columns, diagnostics, warn), diagnostics);
  }

  TableReader table() {
    return table;
  }

  /**
   * Hands over each current row with the second at which it begins, and counts all the rows.
   *
   * @throws InvalidInputException with every faulty cell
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

  static int hourOf(long second) {
    return Math.toIntExact(Math.floorDiv(second, SECONDS_PER_HOUR));
  }

  /** Adds a row's figure to a series, and says if its hour is new. Overlapping rows must agree. */
  static boolean put(
      HourlySeries series,
      TableReader.Row row,
      String column,
      long second,
      Function<String, BigDecimal> reader) {
    BigDecimal figure = row.optional(column, reader);
    int hour = hourOf(second);
    if (figure == null) {
      return false;
    }
    if (second % SECONDS_PER_HOUR != 0) {
      row.reportError(
          TIME, Texts.quote(row.text(TIME)) + " is not on the hour. Export hourly figures.");
    } else if (Double.isNaN(series.at(hour))) {
      series.put(hour, figure.doubleValue());
      return true;
    } else if (Double.compare(series.at(hour), figure.doubleValue()) != 0) {
      row.reportError(
          column,
          "An earlier row has %s for this hour. Keep one, or export %s too."
              .formatted(series.at(hour), CURRENT));
    }
    return false;
  }
}
