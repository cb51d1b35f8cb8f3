package tariff;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import tariff.app.RunContext;
import tariff.app.job.ExportJob;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.UserOption;
import tariff.io.file.AtomicFileWriter;
import tariff.report.document.Document;
import tariff.report.format.CsvWriter;
import tariff.report.format.HtmlWriter;
import tariff.report.format.JsonWriter;
import tariff.report.format.JunitWriter;
import tariff.report.format.MarkdownWriter;
import tariff.report.format.TextStyle;
import tariff.report.format.TextWriter;
import tariff.report.format.WordWriter;
import tariff.report.format.XlsxWriter;

/**
 * The result of a command, which can be written in any {@link Format}. The same inputs give the
 * same bytes on any machine.
 */
public final class Result {
  private final Document document;
  private final RunContext run;

  Result(Document document, RunContext run) {
    this.document = document;
    this.run = run;
  }

  /** Returns false if a check found something, in which case the command line exits with 1. */
  public boolean passed() {
    return document.passed();
  }

  /** Returns the warnings about the inputs, which a caller should show to its user. */
  public List<String> warnings() {
    return run.warnings();
  }

  /**
   * Returns this result with only one of its tables, such as {@code offers}. JSON is not affected.
   *
   * @throws TariffException if it has no such table
   */
  public Result table(String name) {
    return TariffException.guarding(
        () ->
            new Result(
                InvalidInputException.locate(
                    run.names().at(UserOption.TABLE), () -> document.withOnlyTable(name)),
                run));
  }

  /** Returns this result with the detail that is otherwise given only on request. */
  public Result withDetail() {
    return new Result(document.withDetail(), run);
  }

  /**
   * Writes the result as text for a terminal, and leaves the stream open.
   *
   * @param width the most characters on a line; under 40 counts as 40
   */
  public void writeToTerminal(OutputStream out, int width, boolean inColour) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    TextWriter.write(document, new TextStyle(Math.max(40, width), inColour), text);
    text.flush();
  }

  /**
   * Returns the result in any format that {@linkplain Format#isText is text}.
   *
   * @throws TariffException if this result cannot be written in that format
   */
  public String text(Format format) {
    if (!format.isText()) {
      throw new IllegalArgumentException(
          "This format is not text; write it to a file or a stream.");
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      write(format, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(StandardCharsets.UTF_8);
  }

  /**
   * Writes the result to a file, whole or not at all.
   *
   * @throws TariffException if this result cannot be written in that format, or the file cannot be
   *     written or is one of the inputs
   */
  public void write(Format format, Path file) {
    TariffException.guarding(
        () -> {
          run.requireNotAnInput(file);
          AtomicFileWriter.write(file, out -> write(format, out));
          return file;
        });
  }

  /**
   * Writes the market model of a cleared auction for another solver, whole or not at all. This may
   * add a warning.
   *
   * @param file a name that ends in {@code .mps} or {@code .lp}
   * @throws TariffException if this is not the result of an auction, or the file cannot be written
   */
  public void exportModel(Path file) {
    TariffException.guarding(
        () -> {
          ExportJob.write(run, file);
          return file;
        });
  }

  /**
   * Writes the result to a stream, and leaves it open. Text is UTF-8.
   *
   * @throws TariffException if this result cannot be written in that format
   */
  public void write(Format format, OutputStream out) throws IOException {
    if ((format == Format.CSV || format == Format.XLSX) && document.tables().isEmpty()) {
      throw new TariffException(
          new InvalidInputException(
              run.names().at(UserOption.FORMAT), "This result is not a table. Use text or json."));
    }
    if (format == Format.JUNIT && JunitWriter.casesOf(document).isEmpty()) {
      throw new TariffException(
          new InvalidInputException(
              run.names().at(UserOption.FORMAT),
              "Only the whole golden diff can be written as JUnit XML. Use text or json."));
    }
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    switch (format) {
      case TEXT -> TextWriter.write(document, TextStyle.PLAIN, text);
      case MARKDOWN -> MarkdownWriter.write(document, text);
      case JUNIT -> JunitWriter.write(document, text);
      case DOCX -> WordWriter.write(document, run.reproductionInfo(), out);
      case JSON -> JsonWriter.write(document.data(), text);
      case CSV -> CsvWriter.write(document, text);
      case XLSX -> XlsxWriter.write(document, run.reproductionInfo(), out);
      case HTML -> HtmlWriter.write(document, run.reproductionInfo(), text);
    }
    text.flush();
  }
}
