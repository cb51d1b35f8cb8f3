package tariff.report.format;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tariff.report.document.Document;
import tariff.report.document.Section;
import tariff.util.Texts;

/** Writes a document as GitHub's Markdown, for a pull request. No text is taken as markup. */
public final class MarkdownWriter {
  /** Markup, and the characters with which GitHub mentions a person or links an issue. */
  private static final Pattern SPECIAL = Pattern.compile("[\\\\`*_\\[\\]<>|~&#@$]|:(?=//)");

  private MarkdownWriter() {}

  public static void write(Document document, Writer out) throws IOException {
    List<String> blocks = new ArrayList<>();
    if (!document.title().isEmpty()) {
      blocks.add("## " + escape(document.title()));
    }
    document
        .verdict()
        .ifPresent(
            verdict -> blocks.add(escape((verdict.text() + " " + verdict.caution()).strip())));
    blocks.addAll(blocksOf(document.sections()));
    document.headerLines().forEach(line -> blocks.add("<sub>" + escape(line) + "</sub>"));
    out.write(String.join("\n\n", blocks) + "\n");
  }

  private static List<String> blocksOf(List<Section> sections) {
    List<String> blocks = new ArrayList<>();
    for (Section section : Document.readable(sections)) {
      if (section instanceof Section.Preformatted lines) {
        blocks.add(code(lines.text()));
      } else if (section instanceof Section.Paragraph paragraph) {
        blocks.add(escape(paragraph.text()));
      } else if (section instanceof Section.Table<?> table) {
        blocks.addAll(List.of("### " + escape(table.title()), table(table)));
      } else if (section instanceof Section.SideBySide texts) {
        blocks.add("#### " + escape(texts.heading()));
        Stream.of(texts.remarks(), texts.left(), texts.right())
            .flatMap(List::stream)
            .forEach(text -> blocks.add(escape(text)));
      } else if (section instanceof Section.RedlineEdits edits) {
        blocks.add("### " + escape(edits.title()));
        edits
            .edits()
            .forEach(
                edit ->
                    blocks.addAll(
                        List.of(
                            escape((edit.heading() + ". " + edit.warning()).strip()),
                            code(TextWriter.markedWords(edit)))));
      }
    }
    return blocks;
  }

  private static <R> String table(Section.Table<R> table) {
    String alignments =
        table.visibleColumns().stream()
            .map(column -> table.isNumeric(column) ? "---:" : "---")
            .collect(joining("|", "|", "|"));
    return Stream.concat(
            Stream.of(row(table.labels()), alignments),
            table.displayedCells().stream().map(MarkdownWriter::row))
        .collect(joining("\n"));
  }

  private static String row(List<String> cells) {
    return cells.stream().map(MarkdownWriter::escape).collect(joining(" | ", "| ", " |"));
  }

  /** Fences text with more backticks than any run of them in it. */
  private static String code(String text) {
    int longest =
        Pattern.compile("`+")
            .matcher(text)
            .results()
            .mapToInt(run -> run.group().length())
            .max()
            .orElse(0);
    String fence = "`".repeat(Math.max(3, longest + 1));
    return fence + "\n" + text.stripTrailing() + "\n" + fence;
  }

  private static String escape(String text) {
    return SPECIAL.matcher(Texts.printable(text)).replaceAll("\\\\$0");
  }
}
