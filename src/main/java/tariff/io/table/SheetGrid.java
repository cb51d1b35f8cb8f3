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

/** One sheet of a workbook. A cell gives its value, whatever format it is displayed in. */
public sealed interface SheetGrid extends Grid permits XlsxSheet, XlsSheet {
  /** Cells further to the right than this are not read. */
  int MAX_COLUMNS = 500;

  /**
   * The sheets of an .xlsx or .xls workbook.
   *
   * @throws InvalidInputException if the file is not such a workbook, or is too large
   */
  static List<SheetGrid> allIn(UserFile file) {
    return file.isZip() ? XlsxWorkbook.sheetsOf(file) : XlsSheet.allIn(file);
  }

  /**
   * Picks the first visible one of the sheets that could be meant, and warns if there was a choice
   * or the sheet is hidden.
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

  String file();

  String name();

  boolean isHidden();

  /** Whether a column is hidden. This is known once a row has been read. */
  boolean isHiddenColumn(int column);

  /** The merged cells. They are known once every row has been read. */
  List<CellRangeAddress> mergedRegions();

  private String describe() {
    return (isHidden() ? "the hidden sheet " : "the sheet ") + Texts.quote(name());
  }

  /** A cell's address, such as {@code 'Net CONE'!I40}. */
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
