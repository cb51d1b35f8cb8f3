package tariff.io.auction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import tariff.auction.market.OfferRules;
import tariff.io.table.TableReader;
import tariff.io.table.TableSchema;
import tariff.rules.ast.Provision;
import tariff.rules.ast.Type;
import tariff.rules.evaluation.InputValues;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.evaluation.Value;
import tariff.util.Texts;

/** Reads the further columns of an offers file that the rules declare with {@code offer input}. */
record DeclaredColumns(Map<String, Function<String, Value>> parsers) {
  /** Returns a schema with the declared columns added. */
  static TableSchema addTo(TableSchema standard, RulesInForce rules) {
    List<String> optional = new ArrayList<>(standard.optional());
    List<String> numeric = new ArrayList<>(standard.numeric());
    for (Provision column : OfferRules.columns(rules)) {
      String name = column.key().name();
      if (!standard.required().contains(name) && !optional.contains(name)) {
        optional.add(name);
        numeric.addAll(rules.typeOf(column).isNumber() ? List.of(name) : List.of());
      }
    }
    return new TableSchema(standard.required(), optional, numeric);
  }

  /** Prepares to read those of the declared columns that a table has, and warns of the others. */
  static DeclaredColumns of(TableReader table, InputValues inputs, Consumer<String> warn) {
    Map<String, Function<String, Value>> parsers = new LinkedHashMap<>();
    for (Provision column : OfferRules.columns(inputs.rules())) {
      String name = column.key().name();
      Type type = inputs.rules().typeOf(column);
      if (!table.has(name)) {
        warn.accept(
            "The offers have no column %s, which %s declares."
                .formatted(Texts.quote(name), column.filing().docket()));
      } else if (type.isNumber()) {
        table.requireUnit(name, type.unit());
        parsers.put(
            name,
            table
                .numbers(type.unit())
                .andThen(number -> inputs.parse(column, number.toPlainString())));
      } else {
        parsers.put(name, text -> inputs.parse(column, text));
      }
    }
    return new DeclaredColumns(parsers);
  }

  /** Returns the values of a row's cells that are not empty. */
  Map<String, Value> read(TableReader.Row row) {
    Map<String, Value> values = new HashMap<>();
    parsers.forEach(
        (name, parser) ->
            Optional.ofNullable(row.optional(name, parser))
                .ifPresent(value -> values.put(name, value)));
    return Map.copyOf(values);
  }
}
