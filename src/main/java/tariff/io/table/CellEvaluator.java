package tariff.io.table;

import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Workbook;
import org.jspecify.annotations.Nullable;
import tariff.util.Texts;

/**
 * Reads the cells of a workbook that POI holds in memory, and evaluates their formulas.
 *
 * <p>A formula's stored result cannot be trusted: libraries that write workbooks store none, or a
 * zero, or leave the result from before an edit. It is used only where POI cannot evaluate the
 * formula.
 */
final class CellEvaluator {
  /** Functions whose result differs on every run. A formula that calls one is not evaluated. */
  private static final Pattern VOLATILE_FUNCTION =
      Pattern.compile("\\b(RAND(BETWEEN)?|NOW|TODAY)\\(");

  private final FormulaEvaluator evaluator;
  private final boolean from1904;

  CellEvaluator(Workbook workbook, boolean from1904) {
    this.evaluator = workbook.getCreationHelper().createFormulaEvaluator();
    this.from1904 = from1904;
  }

  /** Returns the value that the file holds for a cell. For a formula, that is its stored result. */
  CellValue storedValue(Cell cell) {
    boolean isFormula = cell.getCellType() == CellType.FORMULA;
    String formula = isFormula ? cell.getCellFormula() : "";
    return switch (isFormula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
      case NUMERIC -> CellValue.of(textOf(cell.getNumericCellValue(), cell), formula);
      case STRING -> CellValue.of(cell.getStringCellValue(), formula);
      case BOOLEAN -> CellValue.of(cell.getBooleanCellValue() ? "TRUE" : "FALSE", formula);
      case ERROR ->
          CellValue.ofError(FormulaError.forInt(cell.getErrorCellValue()).getString(), formula);
      default -> CellValue.of("", formula);
    };
  }

  /**
   * Evaluates a cell's formula. If the result differs from the stored one, the new result is
   * returned with a warning. If the evaluation fails, the stored result is returned.
   *
   * @param stored the result that the file holds, or null if it holds none or a placeholder
   */
  CellValue evaluate(Cell cell, @Nullable CellValue stored) {
    String formula = "";
    CellValue result = null;
    try {
      formula = cell.getCellFormula();
      result = VOLATILE_FUNCTION.matcher(formula).find() ? null : evaluateFormula(cell, formula);
    } catch (RuntimeException | StackOverflowError ignored) {
      // POI lacks the function, or the formula refers to another workbook.
    }
    if (stored == null) {
      return result == null ? CellValue.ofUnknownResult(formula) : result;
    }
    if (result == null
        || !result.error().isEmpty()
        || areNearlyEqual(result.text(), stored.text())) {
      return new CellValue(stored.text(), formula, stored.error(), "");
    }
    return new CellValue(
        result.text(),
        formula,
        "",
        "The file stores %s for this cell, but its formula gives %s, which is used. Recalculate the workbook and save it."
            .formatted(Texts.quote(stored.text()), Texts.quote(result.text())));
  }

  private CellValue evaluateFormula(Cell cell, String formula) {
    var result = evaluator.evaluate(cell);
    return switch (result.getCellType()) {
      case NUMERIC -> CellValue.of(textOf(result.getNumberValue(), cell), formula);
      case STRING -> CellValue.of(result.getStringValue(), formula);
      case ERROR -> CellValue.ofError(result.formatAsString(), formula);
      default -> CellValue.of(result.formatAsString(), formula);
    };
  }

  private String textOf(double number, Cell cell) {
    CellStyle style = cell.getCellStyle();
    return CellValue.textOf(number, style.getDataFormat(), style.getDataFormatString(), from1904);
  }

  /** Compares two results with a tolerance, since two programs may differ in the last digits. */
  private static boolean areNearlyEqual(String one, String other) {
    try {
      double number = Double.parseDouble(one);
      return Math.abs(number - Double.parseDouble(other)) <= 1e-9 * Math.max(1, Math.abs(number));
    } catch (NumberFormatException e) {
      return one.equals(other);
    }
  }
}
