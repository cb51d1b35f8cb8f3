package tariff.io.pjm;

import static java.util.stream.Collectors.joining;
import static tariff.io.pjm.PlanningWorkbook.CONE_AREA;
import static tariff.io.pjm.WorkbookInputs.number;

import java.util.Map;
import java.util.function.Consumer;
import tariff.diagnostic.InvalidInputException;
import tariff.io.pjm.LabelledSheet.Cell;
import tariff.model.Rational;
import tariff.rules.ast.Member;
import tariff.rules.evaluation.Evaluator;
import tariff.rules.evaluation.InputValues;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.evaluation.Value;
import tariff.rules.evaluation.ValueKey;
import tariff.util.Texts;

/**
 * Reads from PJM's workbook the inputs for the Cost of New Entry (CONE) of each CONE Area.
 *
 * <p>Where the rules escalate the previous year's CONE, the inputs are the change in the cost index
 * and, if the rules lack it, that earlier CONE. The posted CONE is used as an input only if the
 * rules cannot compute one.
 */
final class WorkbookCone {
  private final PlanningWorkbook book;
  private final RulesInForce rules;
  private final WorkbookInputs inputs;
  private final Consumer<String> warn;

  /** The inputs read so far, from which the rules may be able to compute a CONE. */
  private final InputValues coneInputs;

  WorkbookCone(
      PlanningWorkbook book, RulesInForce rules, WorkbookInputs inputs, Consumer<String> warn) {
    this.book = book;
    this.rules = rules;
    this.inputs = inputs;
    this.warn = warn;
    coneInputs = new InputValues(rules, book.costsSheet().location());
  }

  /**
   * Adds the inputs, and warns where a posted CONE differs from the rules' by $1/MW-year or more.
   */
  void readInputs() {
    Map<Member, Integer> rows = book.costRows(rules.geography(), CONE_AREA);
    rows.forEach(
        (area, line) -> {
          Cell escalation = book.costCell(".*(escalation|index).*", line).orElse(null);
          if (escalation != null && !inputs.isInput(area, "cone") && !isComputable(area, "cone")) {
            if (!isComputable(area, "prior_cone")) {
              book.costCell(PlanningWorkbook.annualConePattern(rules.year().plus(-1)), line)
                  .ifPresent(cell -> putConeInput(area, "prior_cone", cell.text(), cell));
            }
            putConeInput(area, "index_change", indexChange(area, escalation), escalation);
          }
        });
    rows.forEach(
        (area, line) ->
            book.coneCell(line)
                .ifPresent(
                    posted -> {
                      if (!isComputable(area, "cone")) {
                        if (!inputs.isInput(area, "cone")) {
                          warn.accept(
                              "The workbook has no escalation for "
                                  + area
                                  + ", so its CONE is taken as posted in "
                                  + posted.address()
                                  + ".");
                        }
                        putConeInput(area, "cone", posted.text(), posted);
                      } else if (Math.abs(
                              new Evaluator(coneInputs)
                                      .derive(area, "cone")
                                      .value()
                                      .amount()
                                      .toDouble()
                                  - number(posted).doubleValue())
                          >= 1) {
                        warnOfConeMismatch(area, posted);
                      }
                    }));
  }

  private void warnOfConeMismatch(Member area, Cell posted) {
    String cellsToTheLeft =
        book.costsSheet().row(posted.line()).stream()
            .filter(cell -> cell.column() < posted.column() && cell.number().isPresent())
            .map(Cell::address)
            .collect(joining(" or "));
    warn.accept(
        "The rules give %s another CONE than %s, and theirs is used. If you changed that cell%s, add %s."
            .formatted(
                area,
                posted.address(),
                cellsToTheLeft.isEmpty() ? "" : " or " + cellsToTheLeft,
                inputs
                    .optionNames()
                    .override(
                        rules.parameterPath(new ValueKey(area, "cone")),
                        Rational.of(number(posted)).toDecimal(0, 2).toPlainString())));
  }

  /**
   * Converts a posted escalation, written like 1.04 or like 0.04, to the fractional change in the
   * cost index. PJM's figure includes any fixed factor that the rules also apply, so that factor is
   * divided out.
   */
  private String indexChange(Member area, Cell escalation) {
    InputValues unitInputs = new InputValues(rules, escalation.location());
    unitInputs.setEngineInput(area, "prior_cone", Rational.ONE);
    unitInputs.setEngineInput(area, "index_change", Rational.ZERO);
    Value factor = new Evaluator(unitInputs).derive(area, "cone").value();
    Rational posted = Rational.of(number(escalation));
    Rational ratio = posted.toDouble() < 0.5 ? posted.plus(Rational.ONE) : posted;
    if (ratio.toDouble() > 1.5) {
      throw new InvalidInputException(
          escalation.location(),
          Texts.quote(escalation.text())
              + " is too large for an escalation. Write a rise of 4% as 1.04.");
    }
    return (factor.isKnown() ? ratio.dividedBy(factor.amount()) : ratio)
        .minus(Rational.ONE)
        .toDecimal(0, 12)
        .toPlainString();
  }

  private void putConeInput(Member area, String name, String text, Cell cell) {
    inputs.put(area, name, text, cell);
    rules
        .provisionIndex()
        .resolve(area.scope(), name)
        .ifPresent(
            provision ->
                InvalidInputException.check(
                    cell.location(),
                    () -> coneInputs.setUserInput(area, provision, text, cell.location())));
  }

  private boolean isComputable(Member member, String name) {
    Evaluator evaluator = new Evaluator(coneInputs);
    try {
      return evaluator.defines(member, name) && evaluator.derive(member, name).value().isKnown();
    } catch (InvalidInputException e) {
      // The value depends on an earlier year in which this area did not exist.
      return false;
    }
  }
}
