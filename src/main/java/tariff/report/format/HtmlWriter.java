package tariff.report.format;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.WriterOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import tariff.report.document.Chart;
import tariff.report.document.Column;
import tariff.report.document.Document;
import tariff.report.document.ReproductionInfo;
import tariff.report.document.Section;

/**
 * Writes a document as one self-contained HTML page, using the templates in {@code src/main/jte}.
 * The templates escape all the text that they are given.
 */
public final class HtmlWriter {
  /** A column of cells up to this many characters is not wrapped, so that a long column is. */
  private static final int MAX_UNWRAPPED_CELL = 28;

  /** The characters that such columns may take in all, so that the table still fits the page. */
  private static final int MAX_UNWRAPPED_ROW = 95;

  private HtmlWriter() {}

  public static void write(Document document, ReproductionInfo reproduction, Writer out) {
    TemplateEngine.createPrecompiled(ContentType.Html)
        .render(
            "page.jte",
            Map.<String, Object>of("document", document, "reproduction", reproduction),
            new WriterOutput(out));
  }

  /** Returns the style sheet, which a page holds so that it is a single file. */
  public static String styleSheet() {
    try (InputStream in =
        Objects.requireNonNull(HtmlWriter.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the CSS classes that align and wrap each visible column of a table. */
  public static <R> List<String> alignmentClasses(Section.Table<R> table) {
    List<String> classes = new ArrayList<>();
    int room = MAX_UNWRAPPED_ROW;
    for (Column<R> column : table.visibleColumns()) {
      int width =
          table.rows().stream()
              .mapToInt(row -> column.display(row).length())
              .reduce(String.valueOf(column.label()).length(), Math::max);
      boolean isShort = width <= Math.min(MAX_UNWRAPPED_CELL, room);
      classes.add(table.isNumeric(column) ? "number" : isShort ? "words short" : "words");
      room -= isShort ? width : 0;
    }
    return classes;
  }

  /** Returns the CSS class that draws a series in its style. */
  public static String styleClass(Chart.Series series) {
    return series.style().name().toLowerCase(Locale.ROOT);
  }
}
