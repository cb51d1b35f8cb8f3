package tariff.report.document;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tariff.model.Unit;

/**
 * One named value of a row: a column of a {@link Section.Table}, and a field of the row's {@link
 * JsonObject}. A report defines each column once and builds both forms from it.
 *
 * @param <R> the type of a row
 * @param key the field's name in JSON, and the column's heading in CSV and XLSX
 * @param label the heading in text and HTML, or null if the column is {@linkplain #hidden hidden}
 * @param extractor computes the value from a row; it may be called more than once for each row
 * @param omitsNull whether JSON leaves the field out when its value is null
 * @param currency the currency of a column of large sums, which text and HTML round; otherwise
 *     empty
 */
public record Column<R>(
    String key,
    @Nullable String label,
    Function<R, @Nullable Object> extractor,
    boolean omitsNull,
    String currency) {

  /** Returns a column that is shown in tables under the given label. */
  public static <R> Column<R> of(
      String key, String label, Function<R, @Nullable Object> extractor) {
    return new Column<>(key, label, extractor, false, "");
  }

  /**
   * Returns a column that is written to JSON but has no heading of its own in a table. In a CSV
   * file of several tables, it still fills another table's column of the same key.
   */
  public static <R> Column<R> hidden(String key, Function<R, @Nullable Object> extractor) {
    return new Column<>(key, null, extractor, false, "");
  }

  /** Joins lists of columns, in order. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public static <R> List<Column<R>> concat(List<Column<R>>... lists) {
    return Arrays.stream(lists).flatMap(List::stream).toList();
  }

  /** Applies {@link #compose(Function)} to each of the columns. */
  public static <S, R> List<Column<S>> composeAll(List<Column<R>> columns, Function<S, R> part) {
    return columns.stream().map(column -> column.compose(part)).toList();
  }

  /** Returns this column for another type of row, from which {@code part} gets an {@code R}. */
  public <S> Column<S> compose(Function<S, R> part) {
    return new Column<>(key, label, row -> valueOf(part.apply(row)), omitsNull, currency);
  }

  /** Returns a copy that is shown under the given label. */
  public Column<R> withLabel(String newLabel) {
    return new Column<>(key, newLabel, extractor, omitsNull, currency);
  }

  /** Returns a copy that JSON leaves out of any row in which its value is null. */
  public Column<R> omittingNull() {
    return new Column<>(key, label, extractor, true, currency);
  }

  /** Returns a copy whose sums are rounded for reading. The data formats keep the exact figures. */
  public Column<R> asLargeSums(Unit priceUnit) {
    return new Column<>(key, label, extractor, omitsNull, priceUnit.currency().toString());
  }

  /** Returns a row's value as a reader sees it, which is never blank for want of a value. */
  public String display(R row) {
    Object value = valueOf(row);
    if (value instanceof BigDecimal sum && !currency.isEmpty()) {
      return NumberFormats.largeSum(sum, currency);
    }
    return value == null ? "none" : NumberFormats.display(value);
  }

  public boolean isVisible() {
    return label != null;
  }

  public @Nullable Object valueOf(R row) {
    return extractor.apply(row);
  }
}
