package tariff.io.pjm;

import static tariff.io.pjm.WorkbookInputs.number;

import java.math.BigDecimal;
import java.util.function.Consumer;
import java.util.stream.Stream;
import tariff.io.pjm.LabelledSheet.Cell;
import tariff.rules.ast.Member;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.evaluation.ValueKey;

/**
 * Reads from PJM's workbook each area's FRR adjustment: the MW by which its Reliability Requirement
 * is reduced for load that is served under the Fixed Resource Requirement (FRR) alternative.
 */
record WorkbookFrr(
    PlanningWorkbook book, RulesInForce rules, WorkbookInputs inputs, Consumer<String> warn) {
  /**
   * Adds an area's adjustment to the inputs. It is normally the requirement less the requirement
   * adjusted for FRR. If the latter is a typed figure and the difference disagrees with the FRR
   * obligation, a user has probably edited only one cell, so the obligation is used with a warning.
   */
  void readAdjustment(Member area, int column, Cell requirement) {
    String path = rules.parameterPath(new ValueKey(area, "frr_adjustment"));
    Cell adjusted = book.areaCell("reliabilityrequirement.*frr.*", column).orElse(null);
    Cell obligation =
        book.areaCell(PlanningWorkbook.FRR_OBLIGATION, column).filter(Cell::isFigure).orElse(null);
    BigDecimal frr =
        adjusted == null ? BigDecimal.ZERO : number(requirement).subtract(number(adjusted));
    Cell source = adjusted;
    if (adjusted != null && obligation != null && adjusted.isTyped()) {
      // An LDA's requirement falls by the part of the obligation that must be met inside it.
      BigDecimal internalShare =
          book.areaCell("minimuminternalresource.*", column)
              .flatMap(Cell::number)
              .orElse(BigDecimal.ONE);
      BigDecimal internalObligation = number(obligation).multiply(internalShare);
      double tolerance =
          0.15
              + (internalShare.compareTo(BigDecimal.ONE) == 0
                  ? 0
                  : 0.0005 * number(obligation).doubleValue());
      if (Stream.of(internalObligation, number(obligation))
          .map(frr::subtract)
          .allMatch(gap -> gap.abs().doubleValue() > tolerance)) {
        warn.accept(
            "%s is not the requirement in %s less the FRR obligation in %s, so those two are used. If you changed %1$s, add %s."
                .formatted(
                    adjusted.address(),
                    requirement.address(),
                    obligation.address(),
                    inputs.optionNames().override(path, frr.stripTrailingZeros().toPlainString())));
        frr = internalObligation;
        source = obligation;
      }
    }
    if (source != null && frr.abs().doubleValue() > 1e-6) {
      inputs.put(area, "frr_adjustment", frr.toPlainString(), source);
    } else if (source == null || area.equals(rules.geography().root())) {
      warn.accept(
          "The workbook's FRR figures for %s are blank, so nothing is taken off its requirement. Give %s."
              .formatted(area.name(), path));
    }
  }
}
