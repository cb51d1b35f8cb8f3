package tariff.report.format;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import tariff.report.document.Section;
import tariff.util.Texts;

/**
 * Lays out a table within a width. Columns of words are wrapped first, and then the headings of
 * numbers. A table that is still too wide is continued below, with its first column repeated.
 */
final class TextTable {
  private static final int GAP = 2;

  /** A column of words is made no narrower than this, or than its longest word up to twice this. */
  private static final int MIN_WORDS_WIDTH = 14;

  private final List<String> labels;
  private final List<List<String>> rows;
  private final int[] widths;
  private final int[] narrowest;
  private final boolean[] numeric;

  private TextTable(List<String> labels, List<List<String>> rows) {
    this.labels = labels;
    this.rows = rows;
    widths = new int[labels.size()];
    narrowest = new int[labels.size()];
    numeric = new boolean[labels.size()];
  }

  static <R> void write(Section.Table<R> table, int width, Writer out) throws IOException {
    TextTable text =
        new TextTable(
            table.labels().stream().map(Texts::printable).toList(), table.displayedCells());
    Arrays.setAll(text.widths, i -> text.labels.get(i).length());
    for (int i = 0; i < text.numeric.length; i++) {
      text.numeric[i] = table.isNumeric(table.visibleColumns().get(i));
    }
    text.measure();
    String separator = "";
    for (List<Integer> columns : text.panels(width)) {
      out.write(separator);
      text.writePanel(columns, text.fit(columns, width), out);
      separator = "\n";
    }
  }

  private void measure() {
    Arrays.setAll(narrowest, i -> longestWord(labels.get(i)));
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        String cell = row.get(i);
        widths[i] = Math.max(widths[i], cell.length());
        boolean staysWhole =
            cell.length() <= MIN_WORDS_WIDTH
                || (numeric[i] && cell.length() <= 2 * MIN_WORDS_WIDTH);
        narrowest[i] =
            Math.max(
                narrowest[i],
                staysWhole ? cell.length() : Math.max(MIN_WORDS_WIDTH, longestWord(cell)));
      }
    }
  }

  private static int longestWord(String text) {
    return Math.min(
        2 * MIN_WORDS_WIDTH,
        Stream.of(text.split(" ", -1)).mapToInt(String::length).max().orElse(0));
  }

  /** Divides the columns into groups that fit, each of which begins with the first column. */
  private List<List<Integer>> panels(int width) {
    List<List<Integer>> panels = new ArrayList<>(List.of(new ArrayList<>(List.of(0))));
    int used = narrowest[0];
    for (int i = 1; i < widths.length; i++) {
      if (used + GAP + narrowest[i] > width && used > narrowest[0]) {
        panels.add(new ArrayList<>(List.of(0)));
        used = narrowest[0];
      }
      panels.get(panels.size() - 1).add(i);
      used += GAP + narrowest[i];
    }
    return panels;
  }

  /** Narrows the columns, a character at a time, from the one that has the most to give. */
  private int[] fit(List<Integer> columns, int width) {
    int[] fitted = widths.clone();
    int excess = columns.stream().mapToInt(i -> fitted[i] + GAP).sum() - GAP - width;
    for (; excess > 0; excess--) {
      columns.stream()
          .filter(i -> fitted[i] > narrowest[i])
          .max(Comparator.comparingInt(i -> numeric[i] ? fitted[i] + MIN_WORDS_WIDTH : fitted[i]))
          .ifPresent(i -> fitted[i]--);
    }
    return fitted;
  }

  private void writePanel(List<Integer> columns, int[] fitted, Writer out) throws IOException {
    writeRow(labels, columns, fitted, out);
    writeRow(Arrays.stream(fitted).mapToObj("-"::repeat).toList(), columns, fitted, out);
    for (List<String> row : rows) {
      writeRow(row, columns, fitted, out);
    }
  }

  private void writeRow(List<String> cells, List<Integer> columns, int[] fitted, Writer out)
      throws IOException {
    List<List<String>> wrapped =
        columns.stream()
            .map(
                i ->
                    cells.get(i).length() <= fitted[i]
                        ? List.of(cells.get(i))
                        : WordUtils.wrap(cells.get(i), fitted[i], "\n", true).lines().toList())
            .toList();
    int height = wrapped.stream().mapToInt(List::size).max().orElse(0);
    for (int line = 0; line < height; line++) {
      StringJoiner text = new StringJoiner(" ".repeat(GAP));
      for (int i = 0; i < columns.size(); i++) {
        String part = line < wrapped.get(i).size() ? wrapped.get(i).get(line) : "";
        String padding = " ".repeat(Math.max(0, fitted[columns.get(i)] - part.length()));
        text.add(numeric[columns.get(i)] ? padding + part : part + padding);
      }
      out.write(text.toString().stripTrailing() + "\n");
    }
  }
}
