package tariff.io.pjm;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tariff.diagnostic.InvalidInputException;
import tariff.io.pjm.LabelledSheet.Cell;
import tariff.model.Rational;
import tariff.util.Texts;

/** One table on a sheet of PJM's workbooks: a row of headings, and the labelled rows below it. */
record LabelledTable(LabelledSheet sheet, List<Cell> headings, List<Cell> labels) {
  /**
   * Finds the first table that has a heading for each pattern. Its rows end at an empty row, a
   * total or a note.
   */
  static Optional<LabelledTable> find(List<LabelledSheet> sheets, String... patterns) {
    for (LabelledSheet sheet : sheets) {
      List<Cell> labels = sheet.labels();
      for (int i = 0; i < labels.size(); i++) {
        List<Cell> row = sheet.row(labels.get(i).line());
        if (Stream.of(patterns)
            .allMatch(pattern -> row.stream().anyMatch(cell -> cell.key().matches(pattern)))) {
          return Optional.of(new LabelledTable(sheet, row, rowsBelow(labels, i)));
        }
      }
    }
    return Optional.empty();
  }

  private static List<Cell> rowsBelow(List<Cell> labels, int heading) {
    int end = heading + 1;
    while (end < labels.size()
        && labels.get(end).line() == labels.get(end - 1).line() + 1
        && labels.get(end).column() == labels.get(heading).column()
        && !labels.get(end).text().startsWith("*")
        && !labels.get(end).key().matches("|totals?|notes?")) {
      end++;
    }
    return labels.subList(heading + 1, end);
  }

  /** Returns a row's figure under the first heading that matches, if there is one. */
  Optional<Cell> figure(Cell label, String heading) {
    return headings.stream()
        .filter(cell -> cell.key().matches(heading))
        .findFirst()
        .flatMap(cell -> sheet.cell(label.line(), cell.column()))
        .filter(Cell::isFigure);
  }

  /**
   * Returns a row's figure under a heading.
   *
   * @throws InvalidInputException if the cell holds no number
   */
  Cell require(Cell label, String heading) {
    return figure(label, heading)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    label.location(),
                    "This row has no number under %s. Give the workbook as PJM posted it."
                        .formatted(
                            headings.stream()
                                .filter(cell -> cell.key().matches(heading))
                                .findFirst()
                                .map(cell -> Texts.quote(cell.text()))
                                .orElse("one of the usual headings"))));
  }

  Rational amount(Cell label, String heading) {
    return Rational.of(WorkbookInputs.number(require(label, heading)));
  }
}
