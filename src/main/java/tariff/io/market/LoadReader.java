package tariff.io.market;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import tariff.io.file.UserFile;
import tariff.io.table.TableSchema;
import tariff.model.Unit;
import tariff.offset.data.HourlySeries;
import tariff.offset.data.MarketData;

/**
 * Reads hourly metered load, in MW, into {@link MarketData}, summing the load areas of each zone.
 * The offset's forward method weights the zones' prices by these loads.
 */
public final class LoadReader {
  private static final Unit MW = Unit.parse("MW");
  private static final TableSchema COLUMNS =
      new TableSchema(List.of("zone", "mw"), List.of("load_area"), List.of("mw"));

  private final MarketData data;
  private final Consumer<String> warn;
  private final Map<String, HourlySeries> loadAreas = new HashMap<>();

  public LoadReader(MarketData data, Consumer<String> warn) {
    this.data = data;
    this.warn = warn;
  }

  /** Adds one file, and returns the number of its rows. */
  public int read(UserFile file) {
    HourlyExport export = HourlyExport.open(file, COLUMNS, warn);
    Function<String, BigDecimal> mw = export.table().numbers(MW);
    return export.forEach(
        (row, second) -> {
          String zone = row.required("zone", MarketData::canonicalName);
          HourlySeries area =
              loadAreas.computeIfAbsent(
                  zone + "/" + row.text("load_area"), unused -> new HourlySeries());
          if (zone != null && HourlyExport.put(area, row, "mw", second, mw)) {
            int hour = HourlyExport.hourOf(second);
            data.load()
                .computeIfAbsent(zone, unused -> new HourlySeries())
                .add(hour, area.at(hour));
          }
        });
  }
}
