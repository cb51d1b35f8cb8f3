package tariff.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.Styles;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.io.file.OfficeArchives;
import tariff.io.file.UserFile;

/**
 * Holds what the sheets of an .xlsx workbook share: its styles, strings, date system and formula
 * evaluator.
 *
 * <p>Sheets are streamed. The workbook is loaded whole only when a formula must be evaluated.
 */
final class XlsxWorkbook {
  /**
   * The largest unpacked size at which formulas are evaluated. A loaded workbook takes about thirty
   * times that size in memory.
   */
  private static final int MAX_EVALUATED_MEGABYTES = 25;

  private final UserFile file;
  private final @Nullable Styles styles;
  private final SharedStrings strings;
  private final Document settings;
  private final boolean smallEnoughToEvaluate;
  private @Nullable LoadedWorkbook loaded;

  private record LoadedWorkbook(Workbook workbook, CellEvaluator evaluator) {}

  private XlsxWorkbook(
      UserFile file,
      @Nullable Styles styles,
      SharedStrings strings,
      Document settings,
      long unpackedBytes) {
    this.file = file;
    this.styles = styles;
    this.strings = strings;
    this.settings = settings;
    smallEnoughToEvaluate = unpackedBytes <= MAX_EVALUATED_MEGABYTES * UserFile.MEGABYTE;
  }

  /**
   * Opens a workbook and returns its sheets.
   *
   * @throws InvalidInputException if the file is not a workbook, or is too large
   */
  static List<SheetGrid> sheetsOf(UserFile file) {
    long unpackedBytes = OfficeArchives.requireWithinLimits(file);
    try {
      OPCPackage parts = open(file);
      XSSFReader reader = new XSSFReader(parts);
      XlsxWorkbook book =
          new XlsxWorkbook(
              file,
              reader.getStylesTable(),
              new ReadOnlySharedStringsTable(parts),
              readSettings(reader),
              unpackedBytes);
      List<SheetGrid> sheets = new ArrayList<>();
      for (XSSFReader.SheetIterator each = reader.getSheetIterator(); each.hasNext(); ) {
        each.next().close();
        sheets.add(new XlsxSheet(book, each.getSheetName(), each.getSheetPart()));
      }
      return sheets;
    } catch (IOException | OpenXML4JException | SAXException | RuntimeException e) {
      throw unreadable(file);
    }
  }

  private static Document readSettings(XSSFReader reader)
      throws IOException, OpenXML4JException, SAXException {
    try (InputStream xml = reader.getWorkbookData()) {
      return XMLHelper.newDocumentBuilder().parse(xml);
    }
  }

  private static OPCPackage open(UserFile file) throws IOException, OpenXML4JException {
    return OPCPackage.open(new ZipFileZipEntrySource(OfficeArchives.open(file.bytes())));
  }

  static InvalidInputException unreadable(UserFile file) {
    return new InvalidInputException(
        Location.of(file.name()),
        OfficeArchives.isStrictOpenXml(file)
            ? "This workbook is in the Strict Open XML format, which is not read. Save it with the"
                + " type 'Excel Workbook', or as CSV."
            : "This is not a workbook that can be read. Save it as .xlsx or as text.");
  }

  UserFile file() {
    return file;
  }

  @Nullable Styles styles() {
    return styles;
  }

  SharedStrings strings() {
    return strings;
  }

  boolean countsDatesFrom1904() {
    return elements("workbookPr").anyMatch(each -> isTrue(each.getAttribute("date1904")));
  }

  boolean isHidden(String sheet) {
    return elements("sheet")
        .filter(each -> each.getAttribute("name").equals(sheet))
        .anyMatch(each -> each.getAttribute("state").matches("hidden|veryHidden"));
  }

  /** Returns whether the file asks for every formula to be evaluated when it is opened. */
  boolean asksForRecalculation() {
    return elements("calcPr").anyMatch(each -> isTrue(each.getAttribute("fullCalcOnLoad")));
  }

  private Stream<Element> elements(String name) {
    NodeList found = settings.getElementsByTagNameNS("*", name);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i));
  }

  static boolean isTrue(@Nullable String attribute) {
    return "1".equals(attribute) || "true".equals(attribute);
  }

  /**
   * Evaluates the formula in a cell. If the workbook is too large to load, the stored result is
   * used instead.
   *
   * @param stored the result that the file holds, or null if it holds none or a placeholder
   */
  CellValue evaluate(
      String sheet, int line, int column, String formula, @Nullable CellValue stored) {
    if (!smallEnoughToEvaluate) {
      return stored == null ? CellValue.ofUnknownResult(formula) : stored;
    }
    try {
      if (loaded == null) {
        Workbook workbook = new XSSFWorkbook(open(file));
        loaded = new LoadedWorkbook(workbook, new CellEvaluator(workbook, countsDatesFrom1904()));
      }
      Cell cell = loaded.workbook.getSheet(sheet).getRow(line - 1).getCell(column);
      return loaded.evaluator.evaluate(cell, stored);
    } catch (IOException | OpenXML4JException | RuntimeException e) {
      throw unreadable(file);
    }
  }
}
