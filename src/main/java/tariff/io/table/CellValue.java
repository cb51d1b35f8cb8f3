package tariff.io.table;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;
import tariff.util.Texts;

/**
 * The value of a spreadsheet cell, with its formula and any problem found in reading it.
 *
 * @param text the value as text, whatever format it is displayed in
 * @param formula the formula without the equals sign, or empty if the value was typed
 * @param error why the value cannot be used, or empty if it can
 * @param warning a message to show the user if the value is used, or empty
 */
public record CellValue(String text, String formula, String error, String warning) {
  /** Spreadsheets keep 15 significant digits. Any further digits are floating-point noise. */
  private static final MathContext PRECISION = new MathContext(15);

  public static CellValue of(String text, String formula) {
    return new CellValue(text, formula, "", "");
  }

  /** Returns the value of a cell that shows an error such as {@code #DIV/0!}. */
  static CellValue ofError(String code, String formula) {
    String mend =
        formula.isEmpty()
            ? "Correct it"
            : "Correct its formula or the cells that it reads (" + formula + ")";
    return new CellValue(
        code,
        formula,
        "The cell shows the error %s. %s, or type the value.".formatted(code, mend),
        "");
  }

  /** Returns the value of a formula that cannot be evaluated and has no stored result. */
  static CellValue ofUnknownResult(String formula) {
    return new CellValue(
        "=" + formula,
        formula,
        "The formula %s has no stored result, and cannot be evaluated here. Open the workbook in a spreadsheet program and save it, or type the value."
            .formatted(Texts.quote("=" + formula)),
        "");
  }

  /** Converts a number to text. If its cell has a date format, the text is an ISO date and time. */
  static String textOf(double number, int formatIndex, @Nullable String format, boolean from1904) {
    if (DateUtil.isADateFormat(formatIndex, format) && DateUtil.isValidExcelDate(number)) {
      return DateUtil.getLocalDateTime(number, from1904, true).toString();
    }
    String digits =
        BigDecimal.valueOf(number).round(PRECISION).stripTrailingZeros().toPlainString();
    // Write 1.234 as 1.2340, so that DecimalParser cannot take its point for a thousands separator.
    return digits.length() > 4 && digits.charAt(digits.length() - 4) == '.' ? digits + "0" : digits;
  }
}
