package tariff.io.table;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import tariff.diagnostic.Location;
import tariff.diagnostic.SourceText;
import tariff.io.file.UserFile;
import tariff.util.Texts;

/**
 * One sheet of an .xlsx or .xls workbook, read as rows of text. Each cell gives its underlying
 * value, not the rounded or formatted text that a spreadsheet program displays.
 */
public sealed interface SheetGrid extends Grid permits XlsxSheet, XlsSheet {
  /** Cells further to the right than this are not read. */
  int MAX_COLUMNS = 500;

  /**
   * Returns the sheets of an .xlsx or .xls workbook.
   *
   * @throws InvalidInputException if the file is not such a workbook, or is too large
   */
  static List<SheetGrid> allIn(UserFile file) {
    return file.isZip() ? XlsxWorkbook.sheetsOf(file) : XlsSheet.allIn(file);
  }

  /**
   * Chooses the first candidate whose sheet is visible, or the first of all if every sheet is
   * hidden. Warns if there were other candidates, or if the chosen sheet is hidden.
   */
  static <T> T choose(List<T> candidates, Function<T, SheetGrid> sheetOf, Consumer<String> warn) {
    T chosen =
        candidates.stream()
            .min(Comparator.comparing(each -> sheetOf.apply(each).isHidden()))
            .orElseThrow();
    SheetGrid sheet = sheetOf.apply(chosen);
    String others =
        candidates.stream()
            .map(sheetOf)
            .filter(other -> !other.equals(sheet))
            .map(SheetGrid::describe)
            .collect(joining(" or "));
    String read = SourceText.fileName(sheet.file()) + ": " + sheet.describe() + " is read";
    if (!others.isEmpty()) {
      warn.accept(read + ", and not " + others + ". To read another, delete this one.");
    } else if (sheet.isHidden()) {
      warn.accept(read + ". Unhide it to see its figures.");
    }
    return chosen;
  }

  /** Returns the name of the workbook's file. */
  String file();

  String name();

  boolean isHidden();

  /** Returns whether a column is hidden. The answer is valid only after a row has been read. */
  boolean isHiddenColumn(int column);

  /**
   * Returns the ranges of merged cells. The list is complete only after every row has been read.
   */
  List<CellRangeAddress> mergedRegions();

  private String describe() {
    return (isHidden() ? "the hidden sheet " : "the sheet ") + Texts.quote(name());
  }

  /** Returns a cell's address, such as {@code 'Net CONE'!I40}. */
  default String address(int line, int column) {
    return new CellReference(name(), line - 1, column, false, false).formatAsString();
  }

  @Override
  default Location locationOf(int line, int column) {
    return Location.of(file() + ":" + address(line, column));
  }

  @Override
  default boolean presumesDecimalPoint() {
    return true;
  }
}
