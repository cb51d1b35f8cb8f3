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

/** Reads the Price Responsive Demand (PRD) in PJM's workbook as rows of a parameters file. */
record WorkbookPrd(PlanningWorkbook book, RulesInForce rules, Consumer<String> warn) {
  /**
   * The reservation price, in $/MW-day, to use when the workbook omits it or a price floor hides
   * it. It is the price that PJM posts in other years.
   */
  private static final String DEFAULT_RESERVATION_PRICE = "0.01";

  /**
   * Returns one row for each area that has PRD of its own. The workbook's figure for an area
   * includes the areas nested in it, so their figures are subtracted.
   */
  List<YamlNode> rows() {
    Map<Member, Integer> columns = book.areaColumns(rules.geography());
    InputValues nesting = new InputValues(rules, book.yearLocation());
    columns.keySet().forEach(nesting::modelUnlessListed);
    Function<Member, Optional<Cell>> nominated =
        area -> book.areaCell("nominatedprd.*", requireNonNull(columns.get(area)));
    List<YamlNode> rows = new ArrayList<>();
    columns.forEach(
        (area, column) ->
            nominated
                .apply(area)
                .ifPresent(
                    cell -> {
                      WorkbookInputs.check(cell, "the PRD in " + area.name(), warn);
                      BigDecimal ownMw =
                          columns.keySet().stream()
                              .filter(
                                  inner -> nesting.modelledParent(inner).equals(Optional.of(area)))
                              .flatMap(inner -> nominated.apply(inner).stream())
                              .map(WorkbookInputs::number)
                              .reduce(number(cell), BigDecimal::subtract);
                      if (ownMw.doubleValue() < -1e-6) {
                        warn.accept(
                            "%s is less than the PRD of the areas inside %s, whose own cells are used. To lower the PRD, change those."
                                .formatted(cell.address(), area.name()));
                      } else if (ownMw.doubleValue() > 1e-6) {
                        rows.add(
                            new YamlNode.Mapping(
                                List.of(
                                    entry("area", area.name(), cell),
                                    entry("mw", ownMw.toPlainString(), cell),
                                    entry("price", reservationPrice(area, column), cell)),
                                cell.location()));
                      }
                    }));
    return rows;
  }

  private String reservationPrice(Member area, int column) {
    Cell posted = book.areaCell("pointprd1.*price.*", column).orElse(null);
    if (posted == null) {
      warn.accept(
          "The workbook has no reservation price for the PRD in "
              + area.name()
              + ", so "
              + DEFAULT_RESERVATION_PRICE
              + " is taken.");
      return DEFAULT_RESERVATION_PRICE;
    }
    WorkbookInputs.check(posted, "the reservation price of the PRD in " + area.name(), warn);
    boolean hiddenByFloor =
        book.areaCell("pointc.*price.*", column)
            .filter(last -> last.text().equals(posted.text()))
            .isPresent();
    return hiddenByFloor ? DEFAULT_RESERVATION_PRICE : posted.text();
  }
}
