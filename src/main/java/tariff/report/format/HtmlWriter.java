package tariff.report.format;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.WriterOutput;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tariff.report.document.Chart;
import tariff.report.document.Document;
import tariff.report.document.ReproductionInfo;
import tariff.report.document.Section;

/**
 * Writes a document as one self-contained HTML page, using the templates in {@code src/main/jte}.
 * The templates escape all the text that they are given.
 */
public final class HtmlWriter {
  private HtmlWriter() {}

  public static void write(Document document, ReproductionInfo reproduction, Writer out) {
    TemplateEngine.createPrecompiled(ContentType.Html)
        .render(
            "page.jte",
            Map.<String, Object>of("document", document, "reproduction", reproduction),
            new WriterOutput(out));
  }

  /** Returns the CSS class that aligns each visible column of a table. */
  public static <R> List<String> alignmentClasses(Section.Table<R> table) {
    return table.visibleColumns().stream()
        .map(column -> table.isNumeric(column) ? "number" : "words")
        .toList();
  }

  /** Returns the CSS class that draws a series in its style. */
  public static String styleClass(Chart.Series series) {
    return series.style().name().toLowerCase(Locale.ROOT);
  }
}
