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

/** Reads a table's numbers, whose decimal mark may be a point or a comma but not both. */
final class DecimalParser {
  private static final Pattern NUMBER = Pattern.compile("[\\d.,]*\\d");
  private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPING = Pattern.compile("(?<=\\d)[\\p{Zs}'’](?=\\d{3})");
  private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(T.*)?");
  private static final int LONGEST_PLAIN = 12;

  private final Grid grid;
  private final int headerLine;
  private final List<Integer> columns;
  private @Nullable Map<Character, String> evidence;

  DecimalParser(Grid grid, int headerLine, List<Integer> columns) {
    this.grid = grid;
    this.headerLine = headerLine;
    this.columns = columns;
  }

  /**
   * The number in a cell.
   *
   * @throws InvalidValueException if it is none, is in another unit, or could be read two ways
   */
  BigDecimal read(String text, Unit unit) {
    int point = text.indexOf('.');
    if (isPlain(text, point) && (point < 0 || text.length() - point != 4 || showsPointsAlone())) {
      return new BigDecimal(text);
    }
    if (DATE.matcher(text).matches()) {
      throw new InvalidValueException(
          Texts.quote(text) + " is a date. Write the number, and give its cell a number format.");
    }
    Matcher number = digitsIn(text);
    if (!number.find() || mark(text, number.group()) == '.') {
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
   * Whether a point in a sheet's cell was taken as a decimal point with nothing to show that it is
   * one. A cell that is stored as a number is never in doubt.
   */
  boolean isPointPresumed(String text) {
    return grid instanceof SheetGrid
        && text.contains(".")
        && EITHER.matcher(text).matches()
        && evidence().isEmpty();
  }

  /** Digits with at most one point. Three decimals might still be thousands. */
  private static boolean isPlain(String text, int point) {
    for (int i = text.length() > 1 && text.charAt(0) == '-' ? 1 : 0; i < text.length(); i++) {
      if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return text.length() <= LONGEST_PLAIN && point != 0 && point != text.length() - 1;
  }

  private boolean showsPointsAlone() {
    return evidence().containsKey('.') && evidence().size() == 1;
  }

  private char mark(String text, String digits) {
    boolean either = EITHER.matcher(digits).matches();
    if (!either && shown(digits) != ',') {
      return shown(digits) == 0 && digits.contains(".") ? ',' : '.';
    }
    Map<Character, String> marks = evidence();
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

  /** The decimal mark that these digits alone show; 0 if they show none. */
  private static char shown(String digits) {
    int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
    if (last < 0 || EITHER.matcher(digits).matches()) {
      return 0;
    }
    char mark = digits.charAt(last);
    return digits.indexOf(mark) == last ? mark : 0;
  }

  private Map<Character, String> evidence() {
    if (evidence == null) {
      Map<Character, String> marks = new HashMap<>();
      int possible = grid.mayHoldCommas() ? 2 : 1;
      grid.visitRows(
          row -> {
            for (int column : columns) {
              Matcher number = digitsIn(row.text(column));
              if (row.line() > headerLine && number.find() && shown(number.group()) != 0) {
                marks.computeIfAbsent(
                    shown(number.group()),
                    unused -> Texts.quote(number.group()) + " on line " + row.line());
              }
            }
            return marks.size() < possible;
          });
      evidence = marks;
    }
    return evidence;
  }
}
