package tariff.report;

import java.util.List;
import java.util.stream.IntStream;

/** A part of a document, as people read it. */
public sealed interface Section {
  /** Text whose lines and spaces are kept. */
  record Lines(String text) implements Section {}

  /** A paragraph. */
  record Remark(String text) implements Section {}

  /**
   * Rows under headings.
   *
   * @param name by which {@code --table} picks it
   */
  record Table(String name, String title, List<Column> columns, List<Fields> rows, Role role)
      implements Section {}

  /**
   * A column of a table.
   *
   * @param key the field that it shows, and its heading in CSV
   */
  record Column(String key, String label) {
    /** From keys and labels, in turn. */
    static List<Column> of(String... keysAndLabels) {
      return IntStream.range(0, keysAndLabels.length / 2)
          .mapToObj(i -> new Column(keysAndLabels[2 * i], keysAndLabels[2 * i + 1]))
          .toList();
    }
  }

  /** Where a table appears when none is picked by name. A workbook has them all. */
  enum Role {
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

    boolean isExported() {
      return this == MAIN || this == BULK;
    }
  }
}
