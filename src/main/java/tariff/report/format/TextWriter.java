package tariff.report.format;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.util.Texts;

/** A document for a terminal. */
public final class TextWriter {
  private TextWriter() {}

  public static void write(Document document, Writer out) throws IOException {
    String gap = "";
    if (!document.title().isEmpty()) {
      out.write(Texts.printable(document.title()) + "\n");
      for (String line : document.headerLines()) {
        out.write(Texts.printable(line) + "\n");
      }
      gap = "\n";
    }
    for (Section section : document.readableSections()) {
      if (section instanceof Section.Preformatted lines) {
        out.write(gap + lines.text());
      } else if (section instanceof Section.Paragraph remark) {
        out.write(gap + Texts.printable(remark.text()) + "\n");
      } else if (section instanceof Section.Table table) {
        out.write(gap + Texts.printable(table.title()) + "\n");
        table(table, out);
      } else if (section instanceof Section.RedlineEdits edits) {
        out.write(gap + edits.title() + "\n");
        for (Section.RedlineEdit edit : edits.edits()) {
          edit(edit, out);
        }
      }
      gap = "\n";
    }
  }

  private static void edit(Section.RedlineEdit edit, Writer out) throws IOException {
    String words =
        edit.words().stream()
            .map(
                run ->
                    switch (run.mark()) {
                      case KEPT -> run.text();
                      case STRUCK -> "[-" + run.text() + "-]";
                      case INSERTED -> "{+" + run.text() + "+}";
                    })
            .collect(joining());
    out.write("  " + Texts.printable(edit.heading()) + "\n");
    if (!edit.flag().isEmpty()) {
      out.write("    ! " + Texts.printable(edit.flag()) + "\n");
    }
    out.write("    " + Texts.printable(words) + "\n");
  }

  private static void table(Section.Table table, Writer out) throws IOException {
    List<Section.Column> columns = table.columns();
    List<String> labels = columns.stream().map(column -> Texts.printable(column.label())).toList();
    int[] widths = labels.stream().mapToInt(String::length).toArray();
    boolean[] numeric = new boolean[widths.length];
    for (JsonObject row : table.rows()) {
      for (int i = 0; i < widths.length; i++) {
        Object cell = row.get(columns.get(i).key());
        widths[i] = Math.max(widths[i], NumberFormats.display(cell).length());
        numeric[i] |= cell instanceof Number;
      }
    }
    out.write(line(labels, widths, numeric));
    out.write(line(Arrays.stream(widths).mapToObj("-"::repeat).toList(), widths, numeric));
    for (JsonObject row : table.rows()) {
      List<String> cells =
          columns.stream().map(c -> NumberFormats.display(row.get(c.key()))).toList();
      out.write(line(cells, widths, numeric));
    }
  }

  private static String line(List<String> cells, int[] widths, boolean[] numeric) {
    StringJoiner line = new StringJoiner("  ");
    for (int i = 0; i < widths.length; i++) {
      String padding = " ".repeat(widths[i] - cells.get(i).length());
      line.add(numeric[i] ? padding + cells.get(i) : cells.get(i) + padding);
    }
    return line.toString().stripTrailing() + "\n";
  }
}
