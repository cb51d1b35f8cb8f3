package tariff;

/** The forms that a {@link Result} can be written in. */
public enum Format {
  /** Tables for a terminal. */
  TEXT,
  /** Everything, for programs. */
  JSON,
  /** The main tables, for spreadsheets. */
  CSV,
  /** One self-contained page, with charts and the SHA-256 of every input. */
  HTML,
  /** A workbook with a sheet for each table. It is not text. */
  XLSX
}
