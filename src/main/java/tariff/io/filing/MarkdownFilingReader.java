package tariff.io.filing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tariff.review.audit.FilingText;

/** Reads plain text or Markdown, removing the markup and recording what is struck through. */
final class MarkdownFilingReader {
  private static final Pattern MARKUP =
      Pattern.compile(
          "~~|<(?<tag>/?(?:del|s|strike))(?: [^<>]*)?>|</?(?:ins|u)(?: [^<>]*)?>|\\*\\*"
              + "|\\\\(?=\\p{Punct})|<sup>.*?</sup>",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern CLOSING_TAG = Pattern.compile("(?i)</(?:del|s|strike)>");

  private MarkdownFilingReader() {}

  static FilingText read(String text) {
    List<String> source = text.lines().toList();
    List<FilingText.Line> lines = new ArrayList<>();
    boolean inTildes = false;
    int openTags = 0;
    int lastClosingTag = lastLineWithClosingTag(source);
    for (String line : source) {
      // As in Markdown, a strikethrough that is never closed ends with its paragraph.
      if (line.isBlank()) {
        inTildes = false;
        openTags = lines.size() < lastClosingTag ? openTags : 0;
      }
      StringBuilder words = new StringBuilder();
      BitSet struck = new BitSet();
      Matcher markup = MARKUP.matcher(line);
      int from = 0;
      for (boolean more = true; more; ) {
        more = markup.find();
        int start = words.length();
        words.append(line, from, more ? markup.start() : line.length());
        struck.set(start, words.length(), inTildes || openTags > 0);
        if (more) {
          from = markup.end();
          inTildes ^= markup.group().equals("~~");
          String tag = markup.group("tag");
          if (tag != null) {
            openTags = Math.max(0, openTags + (tag.startsWith("/") ? -1 : 1));
          }
        }
      }
      lines.add(FilingText.Line.of(words, struck, "line " + (lines.size() + 1)));
    }
    return new FilingText(lines);
  }

  private static int lastLineWithClosingTag(List<String> lines) {
    int last = lines.size() - 1;
    while (last >= 0 && !CLOSING_TAG.matcher(lines.get(last)).find()) {
      last--;
    }
    return last;
  }
}
