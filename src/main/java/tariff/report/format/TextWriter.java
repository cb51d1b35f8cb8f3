package tariff.report.format;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.apache.commons.text.WordUtils;
import org.jspecify.annotations.Nullable;
import tariff.report.document.Document;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.util.Texts;

/** Writes a document as plain text for a terminal, with aligned tables. Charts are left out. */
public final class TextWriter {
  private static final int SIDE_WIDTH = 46;

  private TextWriter() {}

  public static void write(Document document, Writer out) throws IOException {
    String separator = "";
    if (!document.title().isEmpty()) {
      out.write(Texts.printable(document.title()) + "\n");
      for (String line : document.headerLines()) {
        out.write(Texts.printable(line) + "\n");
      }
      separator = "\n";
    }
    for (Section section : document.readableSections()) {
      if (section instanceof Section.Preformatted lines) {
        out.write(separator + lines.text());
      } else if (section instanceof Section.Paragraph paragraph) {
        out.write(separator + Texts.printable(paragraph.text()) + "\n");
      } else if (section instanceof Section.Table<?> table) {
        out.write(separator + Texts.printable(table.title()) + "\n");
        writeTable(table, out);
      } else if (section instanceof Section.SideBySide texts) {
        out.write(separator + Texts.printable(texts.heading()) + "\n");
        writeSideBySide(texts, out);
      } else if (section instanceof Section.RedlineEdits edits) {
        out.write(separator + edits.title() + "\n");
        for (Section.RedlineEdit edit : edits.edits()) {
          writeEdit(edit, out);
        }
      }
      separator = "\n";
    }
  }

  private static void writeSideBySide(Section.SideBySide texts, Writer out) throws IOException {
    for (String remark : texts.remarks()) {
      out.write("  " + Texts.printable(remark) + "\n");
    }
    List<String> left = wrap(texts.left());
    List<String> right = wrap(texts.right());
    for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
      String line = i < left.size() ? left.get(i) : "";
      out.write("  " + line + " ".repeat(SIDE_WIDTH - line.length()));
      out.write(i < right.size() ? " | " + right.get(i) + "\n" : " |\n");
    }
  }

  private static List<String> wrap(List<String> paragraphs) {
    return paragraphs.stream()
        .flatMap(each -> WordUtils.wrap(Texts.printable(each), SIDE_WIDTH, "\n", true).lines())
        .toList();
  }

  private static void writeEdit(Section.RedlineEdit edit, Writer out) throws IOException {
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
    if (!edit.warning().isEmpty()) {
      out.write("    ! " + Texts.printable(edit.warning()) + "\n");
    }
    out.write("    " + Texts.printable(words) + "\n");
  }

  private static void writeTable(Section.Table<?> table, Writer out) throws IOException {
    List<String> labels = table.labels().stream().map(Texts::printable).toList();
    int[] widths = labels.stream().mapToInt(String::length).toArray();
    boolean[] numeric = new boolean[widths.length];
    for (List<@Nullable Object> row : table.cells()) {
      for (int i = 0; i < widths.length; i++) {
        Object cell = row.get(i);
        widths[i] = Math.max(widths[i], NumberFormats.display(cell).length());
        numeric[i] |= cell instanceof Number;
      }
    }
    out.write(formatRow(labels, widths, numeric));
    out.write(formatRow(Arrays.stream(widths).mapToObj("-"::repeat).toList(), widths, numeric));
    for (List<@Nullable Object> row : table.cells()) {
      List<String> cells = row.stream().map(NumberFormats::display).toList();
      out.write(formatRow(cells, widths, numeric));
    }
  }

  private static String formatRow(List<String> cells, int[] widths, boolean[] numeric) {
    StringJoiner line = new StringJoiner("  ");
    for (int i = 0; i < widths.length; i++) {
      String padding = " ".repeat(widths[i] - cells.get(i).length());
      line.add(numeric[i] ? padding + cells.get(i) : cells.get(i) + padding);
    }
    return line.toString().stripTrailing() + "\n";
  }
}
