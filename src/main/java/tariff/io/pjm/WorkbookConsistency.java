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
 * Compares the cells of PJM's workbook that must agree. PJM pastes many figures as values, so an
 * analyst's change to one cell often does not reach the cell that is read.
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
    book.areas(rules.geography()).forEach(this::checkArea);
    book.costRows(rules.geography(), ProvisionKey.AREA).forEach(this::checkOffset);
  }

  private void checkCopiesOfRegionFigure(String label) {
    book.ofRegion(label)
        .ifPresent(
            read ->
                Stream.of(book.parameters(), book.costs())
                    .flatMap(sheet -> sheet.allBeside(label).stream())
                    .forEach(copy -> checkCopy(read, copy, 1e-6)));
  }

  /** FPR = (1 + IRM) x the pool's UCAP factor, which before ELCC was 1 - EFORd. */
  private void checkForecastPoolRequirement() {
    Optional<Cell> accredited = book.parameters().beside("poolwide.*ucapfactor.*");
    Optional<Cell> outages = book.parameters().beside(PlanningWorkbook.EFORD);
    checkResult(
        book.parameters().beside(PlanningWorkbook.FPR),
        book.parameters().beside(PlanningWorkbook.IRM),
        accredited.or(() -> outages),
        (irm, factor) -> (1 + irm) * (accredited.isPresent() ? factor : 1 - factor),
        FPR_TOLERANCE);
  }

  private void checkArea(Member area, int column) {
    Optional<Cell> fpr = book.parameters().beside(PlanningWorkbook.FPR);
    if (area.equals(rules.geography().root())) {
      checkResult(
          book.ofArea(PlanningWorkbook.REQUIREMENT, column),
          book.parameters().beside("preliminaryforecastpeakload.*"),
          fpr,
          (peak, factor) -> peak * factor,
          MW_TOLERANCE);
    }
    checkResult(
        book.ofArea(PlanningWorkbook.FRR_OBLIGATION, column),
        book.ofArea("totalpeakloadoffrr.*", column),
        fpr,
        (peak, factor) -> peak * factor,
        MW_TOLERANCE);
    Stream.of("a", "b").forEach(point -> checkPointAfterPrd(point, column));
    for (String label : List.of(PlanningWorkbook.REQUIREMENT, "cetl", "ceto")) {
      Stream<Cell> repeatedRows =
          book.areaLabels().stream()
              .filter(row -> row.key().matches(label))
              .flatMap(row -> book.parameters().cell(row.line(), column).stream());
      book.ofArea(label, column)
          .ifPresent(
              read ->
                  Stream.concat(repeatedRows, inTableOfZones(area, label).stream())
                      .forEach(copy -> checkCopy(read, copy, MW_TOLERANCE)));
    }
  }

  /** PRD leaves a point's price as it is, and moves the point left by the PRD times the FPR. */
  private void checkPointAfterPrd(String point, int column) {
    double shift =
        book.ofArea("nominatedprd.*", column).map(WorkbookConsistency::numberIn).orElse(0.0)
            * book.ofRegion(PlanningWorkbook.FPR).map(WorkbookConsistency::numberIn).orElse(0.0);
    for (String part : List.of("price", "level")) {
      Cell before = book.ofArea("point" + point + "(ucap)?" + part + ".*", column).orElse(null);
      Cell after = book.ofArea("point" + point + "1(ucap)?" + part + ".*", column).orElse(null);
      if (before != null
          && after != null
          && after.isTyped()
          && Math.abs(numberIn(before) - (part.equals("level") ? shift : 0) - numberIn(after))
              > MW_TOLERANCE) {
        warn.accept(
            "%s does not follow from %s and the PRD, and is not used. The rules draw the curve: change the figures that it is made from."
                .formatted(after.name(), before.name()));
      }
    }
  }

  /** An area's figure in the table at the foot of the sheet, which has a row for each area. */
  private Optional<Cell> inTableOfZones(Member area, String heading) {
    Cell corner = book.parameters().label("ldazone").orElse(null);
    if (corner == null) {
      return Optional.empty();
    }
    return book.parameters().row(corner.line()).stream()
        .filter(cell -> cell.key().matches(heading + "(?!toceto).*"))
        .findFirst()
        .flatMap(
            top ->
                book.parameters().labels().stream()
                    .filter(label -> label.line() > corner.line() && area.hasName(label.text()))
                    .findFirst()
                    .flatMap(label -> book.parameters().cell(label.line(), top.column())));
  }

  /** The offset is energy plus ancillary revenue, and in UCAP it is divided by the ELCC rating. */
  private void checkOffset(Member area, int line) {
    List<Integer> offsets = book.costColumns(WorkbookInputs.OFFSET);
    Optional<Cell> offset = book.cost(WorkbookInputs.OFFSET, line);
    if (offsets.size() == 2) {
      checkResult(
          offset,
          book.costs().cell(line, offsets.get(0)),
          book.cost(WorkbookInputs.ANCILLARY, line),
          Double::sum,
          DOLLAR_TOLERANCE);
    }
    book.cost("(?!.*day).*eas.*offset.*ucap.*", line)
        .filter(Cell::isTyped)
        .ifPresent(
            inUcap ->
                checkResult(
                    offset,
                    Optional.of(inUcap),
                    book.ofRegion(PlanningWorkbook.ELCC),
                    (ucap, elcc) -> ucap * elcc,
                    DOLLAR_TOLERANCE));
    book.costs().labels().stream()
        .filter(label -> label.line() > line && area.hasName(label.text()))
        .flatMap(label -> book.cost(WorkbookInputs.OFFSET, label.line()).stream())
        .forEach(copy -> offset.ifPresent(read -> checkCopy(read, copy, DOLLAR_TOLERANCE)));
  }

  private void checkCopy(Cell read, Cell copy, double tolerance) {
    if (Math.abs(numberIn(read) - numberIn(copy)) > tolerance) {
      warn.accept(
          "%s holds %s, and is not read. The same figure is read from %s, which holds %s. To make a change count, make it in both."
              .formatted(copy.name(), shown(numberIn(copy)), read.name(), shown(numberIn(read))));
    }
  }

  /** Warns if a cell that is read is not what the two cells that it is made from come to. */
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
                  result.get().name(),
                  shown(numberIn(result.get())),
                  first.get().name(),
                  second.get().name(),
                  shown(expected)));
    }
  }

  /** A cell that holds no number gives NaN, which differs from nothing. */
  private static double numberIn(Cell cell) {
    return cell.number().map(BigDecimal::doubleValue).orElse(Double.NaN);
  }

  private static String shown(double number) {
    return Rational.of(BigDecimal.valueOf(number)).toDecimal(0, 4).toPlainString();
  }
}
