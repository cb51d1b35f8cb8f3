package tariff.io.auction;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import tariff.auction.settlement.ServedLoad;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.SourceText;
import tariff.io.file.UserFile;
import tariff.io.table.TableReader;
import tariff.io.table.TableSchema;
import tariff.model.Rational;
import tariff.model.Unit;
import tariff.rules.ast.Member;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.RulesInForce;
import tariff.util.Texts;

/** Reads a table of Load Serving Entities, with one row for each zone that one serves. */
public final class ServedLoadsReader {
  private static final TableSchema COLUMNS =
      new TableSchema(List.of("lse", "zone", "peak_load"), List.of(), List.of("peak_load"));

  private ServedLoadsReader() {}

  /**
   * Reads the table.
   *
   * @throws InvalidInputException listing every invalid cell
   */
  public static List<ServedLoad> read(UserFile file, RulesInForce rules, Consumer<String> warn) {
    String scope = rules.provisionIndex().scopeWith(EngineContract.PEAK_LOAD).orElseThrow();
    Unit unit = rules.typeOf(rules.requireValue(scope, EngineContract.PEAK_LOAD)).unit();
    Diagnostics diagnostics = new Diagnostics();
    TableReader table = TableReader.open(file, COLUMNS, diagnostics, warn);
    table.requireUnit("peak_load", unit);
    Function<String, BigDecimal> numbers = table.nonNegativeNumbersOrDash(unit);
    Map<List<Object>, Integer> lines = new HashMap<>();
    List<ServedLoad> loads = new ArrayList<>();
    table.forEach(
        row -> {
          String lse = row.required("lse", text -> text);
          Member zone = row.required("zone", text -> rules.geography().require(scope, text));
          BigDecimal peak = row.required("peak_load", numbers);
          if (lse != null && zone != null && peak != null) {
            Integer first = lines.putIfAbsent(List.of(lse, zone), row.line());
            if (first != null) {
              row.reportError(
                  "lse",
                  "%s is also in %s on line %s. Add the two rows up."
                      .formatted(Texts.quote(lse), zone.name(), first));
            } else if (lse.matches("(?i)(sub|grand )?totals?")) {
              row.reportError(
                  "lse",
                  Texts.quote(lse)
                      + " looks like the total of other rows. Delete the row, or rename it.");
            }
            loads.add(new ServedLoad(lse, zone, Rational.of(peak)));
          }
        });
    diagnostics.throwIfAny();
    if (loads.isEmpty()) {
      warn.accept(SourceText.fileName(file.name()) + " has no LSEs.");
    }
    return loads;
  }
}
