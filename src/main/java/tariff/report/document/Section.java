package tariff.report.document;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tariff.model.YearSpan;

/**
 * One part of a document's body: text, a table, charts or a redline. Every format but JSON is
 * written from sections.
 */
public sealed interface Section {
  /** Text whose line breaks and spaces are preserved. */
  record Preformatted(String text) implements Section {}

  /**
   * The answer in a sentence or two, which opens the report.
   *
   * @param caution what the reader must know to trust it, or empty if there is nothing
   */
  record Verdict(String text, String caution) implements Section {
    public Verdict(String text) {
      this(text, "");
    }
  }

  /** Sections that text shows only on request, and that HTML folds away under a title. */
  record Detail(String title, List<Section> sections) implements Section {}

  /** The checks that a result is made of, for a CI server. No other format shows them. */
  record TestCases(List<TestCase> cases) implements Section {}

  /**
   * One check.
   *
   * @param failure why it did not pass, or empty if it did
   * @param isError whether it could not be run at all
   */
  record TestCase(String name, String failure, boolean isError, List<String> lines) {}

  /** A paragraph of plain text. */
  record Paragraph(String text) implements Section {}

  /**
   * Two texts to compare, each given as its paragraphs.
   *
   * @param isFlagged whether the comparison needs the reader's attention
   * @param remarks sentences to show between the heading and the texts
   */
  record SideBySide(
      String heading,
      boolean isFlagged,
      List<String> remarks,
      List<String> left,
      List<String> right)
      implements Section {}

  /** A group of charts. The supplier is called only by a format that draws charts. */
  record Charts(Supplier<List<Chart>> supplier) implements Section {}

  /** A chart of periods, with dates across and delivery years down. Only HTML draws it. */
  record Timeline(String title, List<Period> periods) implements Section {}

  /**
   * One box of a timeline.
   *
   * @param isEmpty whether nothing holds in it, as after a repeal
   * @param from {@link LocalDate#MIN} if it has always held, and {@link LocalDate#MAX} if it comes
   *     after every date
   * @param until null if it has no end
   */
  record Period(
      String label, boolean isEmpty, LocalDate from, @Nullable LocalDate until, YearSpan years) {}

  /** A titled list of changed provisions, with their struck and inserted words marked. */
  record RedlineEdits(String title, List<RedlineEdit> edits) implements Section {}

  /**
   * One changed provision in a redline.
   *
   * @param warning a caution to show under the heading, or empty if there is none
   */
  record RedlineEdit(String heading, String warning, List<WordRun> words) {}

  /** Consecutive words of a redline that are all kept, all struck or all inserted. */
  record WordRun(Mark mark, String text) {
    /** What the change does to the words. */
    public enum Mark {
      KEPT,
      STRUCK,
      INSERTED
    }
  }

  /**
   * A table, whose cells are computed by applying each column to each row.
   *
   * @param <R> the type of a row
   * @param name the name by which a user selects the table
   * @param columns the columns in order, which may include hidden ones
   */
  record Table<R>(
      String name, String title, List<Column<R>> columns, List<R> rows, Visibility visibility)
      implements Section {

    public List<Column<R>> visibleColumns() {
      return columns.stream().filter(Column::isVisible).toList();
    }

    /** Returns the labels of the visible columns. */
    public List<String> labels() {
      return columns.stream().map(Column::label).filter(Objects::nonNull).toList();
    }

    /** Returns each row's values in the visible columns. A row is computed when it is read. */
    public List<List<@Nullable Object>> cells() {
      List<Column<R>> visible = visibleColumns();
      return LazyList.of(rows.size(), index -> cellsOf(rows.get(index), visible));
    }

    private List<@Nullable Object> cellsOf(R row, List<Column<R>> visible) {
      List<@Nullable Object> cells = new ArrayList<>(visible.size());
      visible.forEach(column -> cells.add(column.valueOf(row)));
      return cells;
    }

    /** Returns each row's cells as a reader sees them. */
    public List<List<String>> displayedCells() {
      List<Column<R>> visible = visibleColumns();
      return LazyList.of(
          rows.size(),
          index -> visible.stream().map(column -> column.display(rows.get(index))).toList());
    }

    /** Returns whether any row has a number in the column. Such a column is aligned right. */
    public boolean isNumeric(Column<R> column) {
      return rows.stream().anyMatch(row -> column.valueOf(row) instanceof Number);
    }

    public Table<R> withVisibility(Visibility newVisibility) {
      return new Table<>(name, title, columns, rows, newVisibility);
    }
  }

  /**
   * The formats in which a table appears unless the user selects one table by name. An XLSX
   * workbook includes every table, whatever its visibility.
   */
  enum Visibility {
    /** Appears in text, HTML and CSV. */
    MAIN,
    /** Appears in text and HTML, but not in CSV. */
    SUMMARY,
    /** Appears in CSV, but not in text or HTML, usually because it is too long to read. */
    BULK,
    /** Appears in text, HTML or CSV only when selected by name. */
    EXTRA;

    boolean isDisplayed() {
      return this == MAIN || this == SUMMARY;
    }

    public boolean isExported() {
      return this == MAIN || this == BULK;
    }
  }
}
