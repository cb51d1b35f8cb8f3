package tariff.io.table;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.InvalidValueException;
import tariff.model.NumberLiteral;
import tariff.model.Unit;
import tariff.util.Texts;

/**
 * Parses the numbers of one table, whose decimal mark may be a point or a comma but not both.
 *
 * <p>A number such as {@code 1.234} is ambiguous, because its mark could also separate thousands.
 * The table's other numbers decide how it is read.
 */
final class DecimalParser {
  private static final Pattern NUMBER = Pattern.compile("[\\d.,]*\\d");
  private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPING = Pattern.compile("(?<=\\d)[\\p{Zs}'’](?=\\d{3})");
  private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(T.*)?");
  private static final int MAX_PLAIN_LENGTH = 12;

  private final Grid grid;
  private final int headerLine;
  private final List<Integer> columns;

  /**
   * Each decimal mark that the table uses, with an example for messages. Null until first needed.
   */
  private @Nullable Map<Character, String> marksInTable;

  DecimalParser(Grid grid, int headerLine, List<Integer> columns) {
    this.grid = grid;
    this.headerLine = headerLine;
    this.columns = columns;
  }

  /**
   * Parses the number in a cell.
   *
   * @throws InvalidValueException if the text is not a number, is in another unit, or is ambiguous
   */
  BigDecimal parse(String text, Unit unit) {
    int point = text.indexOf('.');
    if (isPlain(text, point)
        && (point < 0 || text.length() - point != 4 || usesOnlyDecimalPoints())) {
      return new BigDecimal(text);
    }
    if (DATE.matcher(text).matches()) {
      throw new InvalidValueException(
          Texts.quote(text) + " is a date. Write the number, and give its cell a number format.");
    }
    Matcher number = digitsIn(text);
    if (!number.find() || decimalMark(text, number.group()) == '.') {
      return NumberLiteral.parse(text).amountIn(unit);
    }
    String swapped = text.replace('.', '\0').replace(',', '.').replace('\0', ',');
    try {
      return NumberLiteral.parse(swapped).amountIn(unit);
    } catch (InvalidValueException e) {
      throw new InvalidValueException(e.message().replace(Texts.quote(swapped), Texts.quote(text)));
    }
  }

  private static Matcher digitsIn(String cell) {
    return NUMBER.matcher(GROUPING.matcher(cell).replaceAll(""));
  }

  /**
   * Returns whether a sheet's text cell, such as {@code 1.234}, is read as a decimal although no
   * other number in the table confirms that. This is never so for a cell that is stored as a
   * number.
   */
  boolean isPointPresumed(String text) {
    return grid instanceof SheetGrid
        && text.contains(".")
        && AMBIGUOUS.matcher(text).matches()
        && marksInTable().isEmpty();
  }

  /**
   * Returns whether the text is short and has only digits, an optional minus sign and at most one
   * point. The caller must still check for three decimals, which could be a group of thousands.
   */
  private static boolean isPlain(String text, int point) {
    for (int i = text.length() > 1 && text.charAt(0) == '-' ? 1 : 0; i < text.length(); i++) {
      if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return text.length() <= MAX_PLAIN_LENGTH && point != 0 && point != text.length() - 1;
  }

  private boolean usesOnlyDecimalPoints() {
    return marksInTable().containsKey('.') && marksInTable().size() == 1;
  }

  /** Returns the decimal mark to read a cell with, consulting the rest of the table if need be. */
  private char decimalMark(String text, String digits) {
    boolean ambiguous = AMBIGUOUS.matcher(digits).matches();
    if (!ambiguous && evidentMark(digits) != ',') {
      return evidentMark(digits) == 0 && digits.contains(".") ? ',' : '.';
    }
    Map<Character, String> marks = marksInTable();
    if (marks.size() == 2) {
      throw new InvalidValueException(
          "%s cannot be read, as the table has both decimal points (%s) and decimal commas (%s). Use one throughout."
              .formatted(Texts.quote(text), marks.get('.'), marks.get(',')));
    }
    if (marks.isEmpty() && !grid.presumesDecimalPoint()) {
      throw new InvalidValueException(
          "%s could be thousands or decimals, and no other figure shows which. Write %s or %s0."
              .formatted(Texts.quote(text), digits.replaceAll("[.,]", ""), digits));
    }
    return marks.containsKey(',') ? ',' : '.';
  }

  /** Returns the decimal mark that is evident from these digits alone, or 0 if none is. */
  private static char evidentMark(String digits) {
    int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
    if (last < 0 || AMBIGUOUS.matcher(digits).matches()) {
      return 0;
    }
    char mark = digits.charAt(last);
    return digits.indexOf(mark) == last ? mark : 0;
  }

  private Map<Character, String> marksInTable() {
    if (marksInTable == null) {
      Map<Character, String> marks = new HashMap<>();
      int possibleMarkCount = grid.mayHoldCommas() ? 2 : 1;
      grid.visitRows(
          row -> {
            for (int column : columns) {
              Matcher number = digitsIn(row.text(column));
              if (row.line() > headerLine && number.find() && evidentMark(number.group()) != 0) {
                marks.computeIfAbsent(
                    evidentMark(number.group()),
                    unused -> Texts.quote(number.group()) + " on line " + row.line());
              }
            }
            return marks.size() < possibleMarkCount;
          });
      marksInTable = marks;
    }
    return marksInTable;
  }
}
