package tariff.input;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.Styles;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import tariff.model.BadInput;
import tariff.model.Location;

/**
 * One sheet of a workbook, read a row at a time. A cell gives its value, however it is displayed.
 */
record SheetGrid(
    String file, String name, PackagePart part, @Nullable Styles styles, SharedStrings strings)
    implements Grid {
  /** As many as a spreadsheet keeps; the rest are noise of binary arithmetic. */
  private static final MathContext DIGITS = new MathContext(15);

  private static final int MOST_COLUMNS = 500;

  /**
   * The workbook's sheets.
   *
   * @throws BadInput if it is none, or too large
   */
  static List<Grid> sheets(UserFile file) {
    Archives.requireModest(file);
    try {
      OPCPackage book = OPCPackage.open(new ZipFileZipEntrySource(Archives.open(file.bytes())));
      XSSFReader reader = new XSSFReader(book);
      Styles styles = reader.getStylesTable();
      SharedStrings strings = new ReadOnlySharedStringsTable(book);
      List<Grid> sheets = new ArrayList<>();
      for (XSSFReader.SheetIterator each = reader.getSheetIterator(); each.hasNext(); ) {
        each.next().close();
        sheets.add(
            new SheetGrid(file.name(), each.getSheetName(), each.getSheetPart(), styles, strings));
      }
      return sheets;
    } catch (IOException | OpenXML4JException | SAXException | RuntimeException e) {
      throw unreadable(file.name());
    }
  }

  private static BadInput unreadable(String file) {
    return new BadInput(
        Location.of(file), "This is not a workbook that can be read. Save it as .xlsx or as text.");
  }

  @Override
  public void walk(Visitor visitor) {
    try (InputStream xml = part.getInputStream()) {
      XMLReader parser = XMLHelper.newXMLReader();
      parser.setContentHandler(
          new XSSFSheetXMLHandler(styles, strings, new Rows(visitor), new Values(), false));
      parser.parse(new InputSource(xml));
    } catch (Enough ignored) {
      // The visitor has seen what it came for.
    } catch (IOException
        | SAXException
        | ParserConfigurationException
        | IllegalArgumentException
        | IllegalStateException e) {
      throw unreadable(file);
    }
  }

  /** Such as {@code 'Net CONE'!I40}. */
  String cell(int line, int column) {
    return new CellReference(name, line - 1, column, false, false).formatAsString();
  }

  @Override
  public Location at(int line, int column) {
    return Location.of(file + ":" + cell(line, column));
  }

  @Override
  public boolean presumesDecimalPoint() {
    return true;
  }

  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private static final class Rows implements XSSFSheetXMLHandler.SheetContentsHandler {
    private final Visitor visitor;
    private List<String> cells = new ArrayList<>();

    Rows(Visitor visitor) {
      this.visitor = visitor;
    }

    @Override
    public void startRow(int row) {
      cells = new ArrayList<>();
    }

    @Override
    public void cell(
        @Nullable String reference, @Nullable String value, @Nullable XSSFComment comment) {
      int column = reference == null ? cells.size() : new CellReference(reference).getCol();
      if (value != null && column < MOST_COLUMNS) {
        cells.addAll(Collections.nCopies(Math.max(0, column - cells.size()), ""));
        cells.add(value);
      }
    }

    @Override
    public void endRow(int row) {
      if (!visitor.row(row + 1, cells)) {
        throw new Enough();
      }
    }
  }

  private static final class Values extends DataFormatter {
    @Override
    public String formatRawCellContents(double value, int formatIndex, String format) {
      if (DateUtil.isADateFormat(formatIndex, format) && DateUtil.isValidExcelDate(value)) {
        return DateUtil.getLocalDateTime(value, false, true).toString();
      }
      String digits = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
      // 1.234 in a number cell is never thousands, whatever the text cells around it show.
      return digits.length() > 4 && digits.charAt(digits.length() - 4) == '.'
          ? digits + "0"
          : digits;
    }
  }
}
