package tariff;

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
  XLSX
}
