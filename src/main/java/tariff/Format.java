package tariff;

import java.util.Locale;

/** The output formats in which a {@link Result} can be written. */
public enum Format {
  /** Tables for a terminal. */
  TEXT,
  /** The whole result, for programs. */
  JSON,
  /** The main tables, for spreadsheets. */
  CSV,
  /** One self-contained page, with charts and the SHA-256 of every input. */
  HTML,
  /** A workbook with a sheet for each table. It is not text. */
  XLSX,
  /** Markdown, for a pull request. */
  MARKDOWN,
  /** JUnit XML, for a CI server. Only the golden diff has it. */
  JUNIT,
  /** A Word file, in which a redline's edits are tracked changes. It is not text. */
  DOCX;

  public boolean isText() {
    return this != XLSX && this != DOCX;
  }

  /** Returns the usual ending of a file's name, without its dot. */
  public String ending() {
    return switch (this) {
      case TEXT -> "txt";
      case MARKDOWN -> "md";
      case JUNIT -> "xml";
      default -> name().toLowerCase(Locale.ROOT);
    };
  }
}
