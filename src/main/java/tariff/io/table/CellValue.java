package tariff.io.table;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;
import tariff.util.Texts;

/**
 * What a spreadsheet's cell comes to.
 *
 * @param text its value as text, whatever format it is displayed in
 * @param formula its formula without the equals sign, or empty text if the value was typed
 * @param error why the value cannot be used, or empty text if it can
 * @param warning what a user should know if the value is used, or empty text
 */
public record CellValue(String text, String formula, String error, String warning) {
  /** A spreadsheet keeps this many digits. Any further ones are noise of binary arithmetic. */
  private static final MathContext DIGITS = new MathContext(15);

  public static CellValue of(String text, String formula) {
    return new CellValue(text, formula, "", "");
  }

  /** A cell that shows an error such as {@code #DIV/0!}. */
  static CellValue ofError(String code, String formula) {
    return new CellValue(
        code, formula, "The cell shows the error " + code + ". Correct it, or type the value.", "");
  }

  /** A formula that cannot be evaluated here, and whose result the file does not hold. */
  static CellValue ofUnknownResult(String formula) {
    return new CellValue(
        "=" + formula,
        formula,
        "The formula %s has no stored result, and cannot be evaluated here. Open the workbook in a spreadsheet program and save it, or type the value."
            .formatted(Texts.quote("=" + formula)),
        "");
  }

  /** A number as text. If its cell has a date format, the text is an ISO date and time. */
  static String textOf(double number, int formatIndex, @Nullable String format, boolean from1904) {
    if (DateUtil.isADateFormat(formatIndex, format) && DateUtil.isValidExcelDate(number)) {
      return DateUtil.getLocalDateTime(number, from1904, true).toString();
    }
    String digits = BigDecimal.valueOf(number).round(DIGITS).stripTrailingZeros().toPlainString();
    // The extra zero keeps 1.234 from being read as thousands, whatever the text cells show.
    return digits.length() > 4 && digits.charAt(digits.length() - 4) == '.' ? digits + "0" : digits;
  }
}
