package tariff.io.pjm;

import static java.util.Objects.requireNonNull;
import static tariff.io.pjm.WorkbookInputs.entry;
import static tariff.io.pjm.WorkbookInputs.number;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import tariff.io.pjm.LabelledSheet.Cell;
import tariff.io.yaml.YamlNode;
import tariff.rules.ast.Member;
import tariff.rules.evaluation.InputValues;
import tariff.rules.evaluation.RulesInForce;

/** The Price Responsive Demand in PJM's workbook, as rows of a parameters file. */
record WorkbookPrd(PlanningWorkbook book, RulesInForce rules, Consumer<String> warn) {
  /** Where a collar hides it: what PJM posts in every other year. */
  private static final String PRD_PRICE = "0.01";

  /** The workbook counts each nomination in every area around it too. */
  List<YamlNode> rows() {
    Map<Member, Integer> columns = book.areas(rules.geography());
    InputValues nesting = new InputValues(rules, book.yearLocation());
    columns.keySet().forEach(nesting::modelUnlessListed);
    Function<Member, Optional<Cell>> nominated =
        area -> book.ofArea("nominatedprd.*", requireNonNull(columns.get(area)));
    List<YamlNode> rows = new ArrayList<>();
    columns.forEach(
        (area, column) ->
            nominated
                .apply(area)
                .ifPresent(
                    cell -> {
                      BigDecimal own =
                          columns.keySet().stream()
                              .filter(
                                  inner -> nesting.modelledParent(inner).equals(Optional.of(area)))
                              .flatMap(inner -> nominated.apply(inner).stream())
                              .map(WorkbookInputs::number)
                              .reduce(number(cell), BigDecimal::subtract);
                      if (own.doubleValue() < -1e-6) {
                        warn.accept(
                            "%s is less than the PRD of the areas inside %s, whose own cells are used. To lower the PRD, change those."
                                .formatted(cell.name(), area.name()));
                      } else if (own.doubleValue() > 1e-6) {
                        rows.add(
                            new YamlNode.Mapping(
                                List.of(
                                    entry("area", area.name(), cell),
                                    entry("mw", own.toPlainString(), cell),
                                    entry("price", reservationPrice(area, column), cell)),
                                cell.at()));
                      }
                    }));
    return rows;
  }

  private String reservationPrice(Member area, int column) {
    Cell posted = book.ofArea("pointprd1.*price.*", column).orElse(null);
    if (posted == null) {
      warn.accept(
          "The workbook has no reservation price for the PRD in "
              + area.name()
              + ", so "
              + PRD_PRICE
              + " is taken.");
    }
    boolean floor =
        posted != null
            && book.ofArea("pointc.*price.*", column)
                .filter(last -> last.text().equals(posted.text()))
                .isPresent();
    return posted == null || floor ? PRD_PRICE : posted.text();
  }
}
