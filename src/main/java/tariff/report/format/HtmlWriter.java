package tariff.report.format;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.WriterOutput;
import java.io.Writer;
import java.util.Locale;
import java.util.Map;
import tariff.report.document.Chart;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.ReproductionInfo;
import tariff.report.document.Section;

/** A document as one self-contained page. The templates escape everything that they are given. */
public final class HtmlWriter {
  private HtmlWriter() {}

  public static void write(Document document, ReproductionInfo provenance, Writer out) {
    TemplateEngine.createPrecompiled(ContentType.Html)
        .render(
            "page.jte",
            Map.<String, Object>of("document", document, "provenance", provenance),
            new WriterOutput(out));
  }

  /** A cell as people read it. */
  public static String cell(JsonObject row, Section.Column column) {
    return NumberFormats.display(row.get(column.key()));
  }

  /** The style class that aligns a column. */
  public static String alignment(Section.Table table, Section.Column column) {
    return table.rows().stream().anyMatch(row -> row.get(column.key()) instanceof Number)
        ? "number"
        : "words";
  }

  public static String styleClass(Chart.Series series) {
    return series.style().name().toLowerCase(Locale.ROOT);
  }
}
