package tariff.io.table;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.XMLFilterImpl;

/** One sheet of an .xlsx workbook, streamed a row at a time so that a large one fits in memory. */
final class XlsxSheet implements SheetGrid {
  private static final String ERROR_PREFIX = "ERROR:";

  private final XlsxWorkbook book;
  private final String name;
  private final PackagePart part;
  private final BitSet hiddenColumns = new BitSet();
  private final List<CellRangeAddress> mergedRegions = new ArrayList<>();

  XlsxSheet(XlsxWorkbook book, String name, PackagePart part) {
    this.book = book;
    this.name = name;
    this.part = part;
  }

  @Override
  public void visitRows(Predicate<GridRow> visitor) {
    boolean from1904 = countsDatesFrom1904();
    DataFormatter numbers =
        new DataFormatter() {
          @Override
          public String formatRawCellContents(double value, int formatIndex, String format) {
            return CellValue.textOf(value, formatIndex, format, from1904);
          }
        };
    try (InputStream xml = part.getInputStream()) {
      RowCollector rows = new RowCollector(visitor);
      rows.setParent(XMLHelper.newXMLReader());
      rows.setContentHandler(
          new XSSFSheetXMLHandler(book.styles(), book.strings(), rows, numbers, false));
      rows.parse(new InputSource(xml));
    } catch (StopParsingException ignored) {
      // The visitor has seen the rows that it needs.
    } catch (IOException
        | SAXException
        | ParserConfigurationException
        | IllegalArgumentException
        | IllegalStateException e) {
      throw XlsxWorkbook.unreadable(book.file());
    }
  }

  @Override
  public String file() {
    return book.file().name();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean isHidden() {
    return book.isHidden(name);
  }

  @Override
  public boolean isHiddenColumn(int column) {
    return hiddenColumns.get(column);
  }

  @Override
  public List<CellRangeAddress> mergedRegions() {
    return mergedRegions;
  }

  @Override
  public boolean countsDatesFrom1904() {
    return book.countsDatesFrom1904();
  }

  /** Thrown to stop the SAX parser, which has no other way to end early. */
  private static final class StopParsingException extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /**
   * Builds rows from the cell values that POI reports. It also filters the XML events on their way
   * to POI, because POI does not report formulas, hidden rows and columns, or merged cells.
   */
  private final class RowCollector extends XMLFilterImpl
      implements XSSFSheetXMLHandler.SheetContentsHandler {
    private final Predicate<GridRow> visitor;
    private final boolean zeroIsPlaceholder = book.asksForRecalculation();
    private List<String> cells = new ArrayList<>();
    private Map<Integer, CellValue> details = new HashMap<>();
    private int line;
    private boolean hidden;
    private int column;
    private boolean isError;
    private String text = "";
    private @Nullable StringBuilder formula;
    private boolean inFormula;

    RowCollector(Predicate<GridRow> visitor) {
      this.visitor = visitor;
    }

    @Override
    public void startElement(
        String uri, String element, String qualifiedName, Attributes attributes)
        throws SAXException {
      switch (element) {
        case "worksheet" -> mergedRegions.clear();
        case "col" -> recordHiddenColumns(attributes);
        case "row" -> hidden = isHiddenElement(attributes, "ht");
        case "c" -> startCell(attributes);
        case "f" -> {
          formula = new StringBuilder();
          inFormula = true;
        }
        case "mergeCell" -> mergedRegions.add(CellRangeAddress.valueOf(attributes.getValue("ref")));
        default -> {}
      }
      super.startElement(uri, element, qualifiedName, attributes);
    }

    private boolean isHiddenElement(Attributes attributes, String sizeAttribute) {
      return XlsxWorkbook.isTrue(attributes.getValue("hidden"))
          || "0".equals(attributes.getValue(sizeAttribute));
    }

    private void recordHiddenColumns(Attributes attributes) {
      if (isHiddenElement(attributes, "width")) {
        int last = Math.min(MAX_COLUMNS, Integer.parseInt(attributes.getValue("max")));
        IntStream.range(Math.max(0, Integer.parseInt(attributes.getValue("min")) - 1), last)
            .forEach(hiddenColumns::set);
      }
    }

    private void startCell(Attributes attributes) {
      String address = attributes.getValue("r");
      column = address == null ? column + 1 : new CellReference(address).getCol();
      isError = "e".equals(attributes.getValue("t"));
      text = "";
      formula = null;
    }

    @Override
    public void characters(char[] characters, int start, int length) throws SAXException {
      if (inFormula && formula != null) {
        formula.append(characters, start, length);
      }
      super.characters(characters, start, length);
    }

    @Override
    public void endElement(String uri, String element, String qualifiedName) throws SAXException {
      super.endElement(uri, element, qualifiedName);
      inFormula = false;
      if (element.equals("c") && column < MAX_COLUMNS) {
        endCell();
      }
    }

    private void endCell() {
      if (formula != null || isError) {
        String formulaText = formula == null ? "" : formula.toString();
        CellValue value =
            isError
                ? CellValue.ofError(text.replace(ERROR_PREFIX, ""), formulaText)
                : CellValue.of(text, formulaText);
        if (formula != null) {
          boolean placeholder = text.isEmpty() || (zeroIsPlaceholder && isZero());
          value = book.evaluate(name, line, column, formulaText, placeholder ? null : value);
        }
        details.put(column, value);
        text = value.text();
      }
      if (!text.isEmpty()) {
        cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
        cells.set(column, text);
      }
    }

    /** Returns whether the cell holds zero, which a date format turns into the epoch's date. */
    private boolean isZero() {
      return text.matches("0(\\.0)?|(1899-12-31|1904-01-01)T00:00");
    }

    @Override
    public void startRow(int row) {
      line = row + 1;
      column = -1;
      cells = new ArrayList<>();
      details = new HashMap<>();
    }

    @Override
    public void cell(
        @Nullable String address, @Nullable String value, @Nullable XSSFComment comment) {
      text = requireNonNullElse(value, "");
    }

    @Override
    public void endRow(int row) {
      if (!visitor.test(new GridRow(line, cells, hidden, false, details))) {
        throw new StopParsingException();
      }
    }
  }
}
