package tariff.report.format;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import tariff.report.document.Document;
import tariff.report.document.Section;
import tariff.util.Texts;

/**
 * Writes a document as text for a terminal: the title, the verdict, the sections, and last what it
 * rests on. Charts are left out. A document without a title is itself a file, and is not wrapped.
 */
public final class TextWriter {
  private final TextStyle style;
  private final Writer out;
  private String separator = "";

  private TextWriter(TextStyle style, Writer out) {
    this.style = style;
    this.out = out;
  }

  public static void write(Document document, TextStyle style, Writer out) throws IOException {
    if (document.title().isEmpty()) {
      new TextWriter(new TextStyle(Integer.MAX_VALUE, false), out).writeSections(document);
      return;
    }
    TextWriter writer = new TextWriter(style, out);
    writer.start(style.bold(writer.wrap(document.title(), "")));
    Section.Verdict verdict = document.verdict().orElse(null);
    if (verdict != null) {
      writer.start(
          Stream.of(
                  writer.wrap(verdict.text(), ""),
                  verdict.caution().isEmpty()
                      ? ""
                      : style.caution(writer.wrap(verdict.caution(), "")))
              .filter(text -> !text.isEmpty())
              .collect(joining("\n")));
    }
    writer.writeSections(document);
    if (!document.headerLines().isEmpty()) {
      writer.start(
          document.headerLines().stream()
              .map(line -> writer.wrap(line, "  "))
              .collect(joining("\n")));
    }
  }

  private void writeSections(Document document) throws IOException {
    for (Section section : Document.readable(document.sections())) {
      if (section instanceof Section.Preformatted lines) {
        out.write(
            separator
                + Stream.of(lines.text().split("\n", -1))
                    .map(line -> style.wrap(line, "    "))
                    .collect(joining("\n")));
        separator = "\n";
      } else if (section instanceof Section.Paragraph paragraph) {
        start(wrap(paragraph.text(), ""));
      } else if (section instanceof Section.Table<?> table) {
        start(style.bold(wrap(table.title(), "")));
        TextTable.write(table, style.width(), out);
      } else if (section instanceof Section.SideBySide texts) {
        writeSideBySide(texts);
      } else if (section instanceof Section.RedlineEdits edits) {
        start(style.bold(edits.title()));
        for (Section.RedlineEdit edit : edits.edits()) {
          writeEdit(edit);
        }
      }
    }
  }

  /**
   * Writes the first lines of a section, with an empty line before them unless nothing precedes.
   */
  private void start(String lines) throws IOException {
    out.write(separator + lines + "\n");
    separator = "\n";
  }

  private String wrap(String text, String hanging) {
    return style.wrap(Texts.printable(text), hanging);
  }

  private void writeSideBySide(Section.SideBySide texts) throws IOException {
    String heading = wrap(texts.heading(), "  ");
    start(texts.isFlagged() ? style.caution(heading) : heading);
    for (String remark : texts.remarks()) {
      out.write(wrap("  " + remark, "  ") + "\n");
    }
    int sideWidth = Math.min(70, (style.width() - 8) / 2);
    List<String> left = wrapSide(texts.left(), sideWidth);
    List<String> right = wrapSide(texts.right(), sideWidth);
    for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
      String line = i < left.size() ? left.get(i) : "";
      out.write("  " + line + " ".repeat(sideWidth - line.length()));
      out.write(i < right.size() ? " | " + right.get(i) + "\n" : " |\n");
    }
  }

  private static List<String> wrapSide(List<String> paragraphs, int width) {
    return paragraphs.stream()
        .flatMap(each -> WordUtils.wrap(Texts.printable(each), width, "\n", true).lines())
        .toList();
  }

  private void writeEdit(Section.RedlineEdit edit) throws IOException {
    out.write(wrap("  " + edit.heading(), "    ") + "\n");
    if (!edit.warning().isEmpty()) {
      out.write(style.caution(wrap("    ! " + edit.warning(), "  ")) + "\n");
    }
    out.write(style.marked(wrap("    " + markedWords(edit), "  ")) + "\n");
  }

  /** Returns an edit's words, with the struck ones in [- -] and the inserted ones in {+ +}. */
  static String markedWords(Section.RedlineEdit edit) {
    return edit.words().stream()
        .map(
            run ->
                switch (run.mark()) {
                  case KEPT -> run.text();
                  case STRUCK -> "[-" + run.text() + "-]";
                  case INSERTED -> "{+" + run.text() + "+}";
                })
        .collect(joining());
  }
}
