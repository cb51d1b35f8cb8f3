package tariff.io.pjm;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import tariff.io.pjm.LabelledSheet.Cell;
import tariff.model.Rational;
import tariff.rules.ast.Member;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.evaluation.RulesInForce;

/**
 * Warns where cells of PJM's workbook that should agree do not. PJM pastes many figures as values,
 * so an analyst's change to one cell often does not reach the cell that the engine reads.
 */
record WorkbookConsistency(PlanningWorkbook book, RulesInForce rules, Consumer<String> warn) {
  /** PJM rounds MW to a tenth, and a product of two rounded figures is off by a little more. */
  private static final double MW_TOLERANCE = 0.15;

  private static final double FPR_TOLERANCE = 0.00015;
  private static final double DOLLAR_TOLERANCE = 1;

  void check() {
    Stream.of(
            PlanningWorkbook.IRM,
            PlanningWorkbook.EFORD,
            PlanningWorkbook.ELCC,
            PlanningWorkbook.FPR)
        .forEach(this::checkCopiesOfRegionFigure);
    checkForecastPoolRequirement();
    book.areaColumns(rules.geography()).forEach(this::checkArea);
    book.costRows(rules.geography(), ProvisionKey.AREA).forEach(this::checkOffset);
  }

  private void checkCopiesOfRegionFigure(String label) {
    book.regionCell(label)
        .ifPresent(
            usedCell ->
                Stream.of(book.parametersSheet(), book.costsSheet())
                    .flatMap(sheet -> sheet.allFiguresBeside(label).stream())
                    .forEach(copy -> checkCopy(usedCell, copy, 1e-6)));
  }

  /**
   * Checks that the Forecast Pool Requirement (FPR) is (1 + Installed Reserve Margin) x the pool's
   * accredited UCAP factor. In years before ELCC accreditation, that factor is 1 - EFORd.
   */
  private void checkForecastPoolRequirement() {
    Optional<Cell> accredited = book.parametersSheet().figureBeside("poolwide.*ucapfactor.*");
    Optional<Cell> outages = book.parametersSheet().figureBeside(PlanningWorkbook.EFORD);
    checkResult(
        book.parametersSheet().figureBeside(PlanningWorkbook.FPR),
        book.parametersSheet().figureBeside(PlanningWorkbook.IRM),
        accredited.or(() -> outages),
        (irm, factor) -> (1 + irm) * (accredited.isPresent() ? factor : 1 - factor),
        FPR_TOLERANCE);
  }

  private void checkArea(Member area, int column) {
    Optional<Cell> fpr = book.parametersSheet().figureBeside(PlanningWorkbook.FPR);
    if (area.equals(rules.geography().root())) {
      checkResult(
          book.areaCell(PlanningWorkbook.REQUIREMENT, column),
          book.parametersSheet().figureBeside("preliminaryforecastpeakload.*"),
          fpr,
          (peak, factor) -> peak * factor,
          MW_TOLERANCE);
    }
    checkResult(
        book.areaCell(PlanningWorkbook.FRR_OBLIGATION, column),
        book.areaCell("totalpeakloadoffrr.*", column),
        fpr,
        (peak, factor) -> peak * factor,
        MW_TOLERANCE);
    Stream.of("a", "b").forEach(point -> checkPointAfterPrd(point, column));
    for (String label : List.of(PlanningWorkbook.REQUIREMENT, "cetl", "ceto")) {
      Stream<Cell> repeatedRows =
          book.areaLabels().stream()
              .filter(row -> row.key().matches(label))
              .flatMap(row -> book.parametersSheet().cell(row.line(), column).stream());
      book.areaCell(label, column)
          .ifPresent(
              usedCell ->
                  Stream.concat(repeatedRows, findInZoneTable(area, label).stream())
                      .forEach(copy -> checkCopy(usedCell, copy, MW_TOLERANCE)));
    }
  }

  /**
   * Checks a curve point that has been adjusted for Price Responsive Demand (PRD). Its price should
   * be unchanged, and its MW should be lower by the PRD times the FPR.
   */
  private void checkPointAfterPrd(String point, int column) {
    double shift =
        book.areaCell("nominatedprd.*", column).map(WorkbookConsistency::numberIn).orElse(0.0)
            * book.regionCell(PlanningWorkbook.FPR).map(WorkbookConsistency::numberIn).orElse(0.0);
    for (String part : List.of("price", "level")) {
      Cell before = book.areaCell("point" + point + "(ucap)?" + part + ".*", column).orElse(null);
      Cell after = book.areaCell("point" + point + "1(ucap)?" + part + ".*", column).orElse(null);
      if (before != null
          && after != null
          && after.isTyped()
          && Math.abs(numberIn(before) - (part.equals("level") ? shift : 0) - numberIn(after))
              > MW_TOLERANCE) {
        warn.accept(
            "%s does not follow from %s and the PRD, and is not used. The rules draw the curve: change the figures that it is made from."
                .formatted(after.address(), before.address()));
      }
    }
  }

  /** Returns an area's cell in the "LDA/Zone" table at the foot of the parameters sheet. */
  private Optional<Cell> findInZoneTable(Member area, String heading) {
    Cell corner = book.parametersSheet().findLabel("ldazone").orElse(null);
    if (corner == null) {
      return Optional.empty();
    }
    return book.parametersSheet().row(corner.line()).stream()
        .filter(cell -> cell.key().matches(heading + "(?!toceto).*"))
        .findFirst()
        .flatMap(
            columnHeading ->
                book.parametersSheet().labels().stream()
                    .filter(label -> label.line() > corner.line() && area.hasName(label.text()))
                    .findFirst()
                    .flatMap(
                        label ->
                            book.parametersSheet().cell(label.line(), columnHeading.column())));
  }

  /**
   * Checks an area's energy and ancillary services offset. It should equal energy revenue plus
   * ancillary revenue, equal its UCAP form times the ELCC rating, and agree with any later row for
   * the same area.
   */
  private void checkOffset(Member area, int line) {
    List<Integer> offsets = book.costColumns(WorkbookInputs.OFFSET);
    Optional<Cell> offset = book.costCell(WorkbookInputs.OFFSET, line);
    if (offsets.size() == 2) {
      checkResult(
          offset,
          book.costsSheet().cell(line, offsets.get(0)),
          book.costCell(WorkbookInputs.ANCILLARY, line),
          Double::sum,
          DOLLAR_TOLERANCE);
    }
    book.costCell("(?!.*day).*eas.*offset.*ucap.*", line)
        .filter(Cell::isTyped)
        .ifPresent(
            inUcap ->
                checkResult(
                    offset,
                    Optional.of(inUcap),
                    book.regionCell(PlanningWorkbook.ELCC),
                    (ucap, elcc) -> ucap * elcc,
                    DOLLAR_TOLERANCE));
    book.costsSheet().labels().stream()
        .filter(label -> label.line() > line && area.hasName(label.text()))
        .flatMap(label -> book.costCell(WorkbookInputs.OFFSET, label.line()).stream())
        .forEach(copy -> offset.ifPresent(usedCell -> checkCopy(usedCell, copy, DOLLAR_TOLERANCE)));
  }

  private void checkCopy(Cell usedCell, Cell copy, double tolerance) {
    if (Math.abs(numberIn(usedCell) - numberIn(copy)) > tolerance) {
      warn.accept(
          "%s holds %s, and is not read. The same figure is read from %s, which holds %s. To make a change count, make it in both."
              .formatted(
                  copy.address(),
                  format(numberIn(copy)),
                  usedCell.address(),
                  format(numberIn(usedCell))));
    }
  }

  /** Warns if a cell that the engine reads differs from the formula applied to two other cells. */
  private void checkResult(
      Optional<Cell> result,
      Optional<Cell> first,
      Optional<Cell> second,
      DoubleBinaryOperator formula,
      double tolerance) {
    if (result.isEmpty() || first.isEmpty() || second.isEmpty()) {
      return;
    }
    double expected = formula.applyAsDouble(numberIn(first.get()), numberIn(second.get()));
    if (Math.abs(numberIn(result.get()) - expected) > tolerance) {
      warn.accept(
          "%s holds %s, which is used, but %s and %s give %s. To make a change to either of those count, change %1$s too."
              .formatted(
                  result.get().address(),
                  format(numberIn(result.get())),
                  first.get().address(),
                  second.get().address(),
                  format(expected)));
    }
  }

  /**
   * Returns a cell's number, or NaN if it has none, so that no comparison with it gives a warning.
   */
  private static double numberIn(Cell cell) {
    return cell.number().map(BigDecimal::doubleValue).orElse(Double.NaN);
  }

  private static String format(double number) {
    return Rational.of(BigDecimal.valueOf(number)).toDecimal(0, 4).toPlainString();
  }
}
