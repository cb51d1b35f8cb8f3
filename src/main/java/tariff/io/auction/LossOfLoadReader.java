package tariff.io.auction;

import java.math.BigDecimal;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.Location;
import tariff.io.file.UserFile;
import tariff.io.table.TableReader;
import tariff.io.table.TableSchema;
import tariff.model.Unit;
import tariff.simulation.LossOfLoadTable;
import tariff.util.Texts;

/**
 * Reads a table of loss-of-load expectation (LOLE) against reserve margin, which a simulation uses
 * to estimate reliability. Its columns are {@code reserve_margin} and {@code lole}.
 */
public final class LossOfLoadReader {
  private static final List<String> COLUMNS = List.of("reserve_margin", "lole");

  private LossOfLoadReader() {}

  public static LossOfLoadTable read(UserFile file, Consumer<String> warn) {
    Diagnostics diagnostics = new Diagnostics();
    TableReader table =
        TableReader.open(file, new TableSchema(COLUMNS, List.of(), COLUMNS), diagnostics, warn);
    NavigableMap<Double, Double> rows = new TreeMap<>();
    table.forEach(
        row -> {
          BigDecimal margin = row.required("reserve_margin", table.numbers(Unit.NONE));
          BigDecimal expectation = row.required("lole", table.nonNegativeNumbers(Unit.NONE));
          if (margin != null && margin.abs().compareTo(BigDecimal.ONE) >= 0) {
            row.reportError(
                "reserve_margin",
                Texts.quote(row.text("reserve_margin"))
                    + " is out of range for a reserve margin. Write it like 17.8% or 0.178.");
          } else if (margin != null
              && expectation != null
              && rows.put(margin.doubleValue(), expectation.doubleValue()) != null) {
            row.reportError("reserve_margin", "An earlier row has this margin. Keep one.");
          }
        });
    if (diagnostics.isEmpty() && rows.size() < 2) {
      diagnostics.add(Location.of(file.name()), "The table needs two rows or more. Add them.");
    }
    diagnostics.throwIfAny();
    return new LossOfLoadTable(rows);
  }
}
