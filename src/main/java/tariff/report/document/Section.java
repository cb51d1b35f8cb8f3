package tariff.report.document;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A part of a document, as people read it. */
public sealed interface Section {
  /** Text whose lines and spaces are kept. */
  record Preformatted(String text) implements Section {}

  /** A paragraph. */
  record Paragraph(String text) implements Section {}

  /** Charts, which are worked out only for a format that draws them. */
  record Charts(Supplier<List<Chart>> drawn) implements Section {}

  /** Provisions with their struck and inserted words. */
  record RedlineEdits(String title, List<RedlineEdit> edits) implements Section {}

  /**
   * One provision of a redline.
   *
   * @param flag a caution; empty for none
   */
  record RedlineEdit(String heading, String flag, List<WordRun> words) {}

  /** A run of words in a redline. */
  record WordRun(Mark mark, String text) {
    /** What the change does to them. */
    public enum Mark {
      KEPT,
      STRUCK,
      INSERTED
    }
  }

  /**
   * Rows under headings.
   *
   * @param name by which a user picks it
   */
  record Table(
      String name, String title, List<Column> columns, List<JsonObject> rows, Visibility visibility)
      implements Section {}

  /**
   * A column of a table.
   *
   * @param key the field that it shows, and its heading in CSV
   */
  record Column(String key, String label) {
    /** From keys and labels, in turn. */
    public static List<Column> of(String... keysAndLabels) {
      return IntStream.range(0, keysAndLabels.length / 2)
          .mapToObj(i -> new Column(keysAndLabels[2 * i], keysAndLabels[2 * i + 1]))
          .toList();
    }
  }

  /** Where a table appears when none is picked by name. A workbook has them all. */
  enum Visibility {
    /** Everywhere. */
    MAIN,
    /** For reading, but not in CSV. */
    SUMMARY,
    /** In CSV; too long for reading. */
    BULK,
    /** Only when picked. */
    EXTRA;

    boolean isRead() {
      return this == MAIN || this == SUMMARY;
    }

    public boolean isExported() {
      return this == MAIN || this == BULK;
    }
  }
}
