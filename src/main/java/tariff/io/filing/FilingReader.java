package tariff.io.filing;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.diagnostic.SourceText;
import tariff.io.file.UserFile;
import tariff.review.audit.FilingText;

/**
 * Reads the text of a FERC filing from a plain text, Markdown, Word or PDF file, so that a rule
 * file can be audited against it.
 */
public final class FilingReader {
  public static final int MAX_MEGABYTES = 50;
  private static final Pattern MARKUP =
      Pattern.compile(
          "~~|</?(?:del|s|strike)>|</?(?:ins|u)>|\\*\\*|\\\\(?=\\p{Punct})|<sup>.*?</sup>");

  private FilingReader() {}

  /**
   * Reads a filing, detecting its format from its content.
   *
   * @throws InvalidInputException if the file cannot be read or holds no text
   */
  public static FilingText read(UserFile file, Consumer<String> warn) {
    FilingText text;
    if (file.isZip()) {
      text = WordFilingReader.read(file);
    } else {
      text = file.isPdf() ? PdfFilingReader.read(file) : parseMarkdown(decode(file, warn));
    }
    if (text.lines().stream().allMatch(line -> line.live().isBlank())) {
      throw new InvalidInputException(
          Location.of(file.name()),
          "The file holds no text. If it is a scan, run text recognition on it first.");
    }
    return text;
  }

  private static String decode(UserFile file, Consumer<String> warn) {
    if (!file.charset().equals(UserFile.WINDOWS_1252)) {
      return file.text().text();
    }
    Charset charset = CodePages.detect(file.bytes());
    String text = file.text(charset).text();
    if (!charset.equals(UserFile.WINDOWS_1252) || CodePages.countUnlikely(text) > 0) {
      warn.accept(
          "%s is not UTF-8, and is read as %s. If a quoted passage is garbled, save the file as UTF-8."
              .formatted(SourceText.fileName(file.name()), charset));
    }
    return text;
  }

  /** Parses plain text or Markdown, removing the markup and recording what is struck through. */
  private static FilingText parseMarkdown(String text) {
    List<FilingText.Line> lines = new ArrayList<>();
    boolean inStrikethrough = false;
    for (String line : text.lines().toList()) {
      // As in Markdown, a strikethrough that is never closed ends with its paragraph.
      inStrikethrough &= !line.isBlank();
      StringBuilder words = new StringBuilder();
      BitSet struck = new BitSet();
      Matcher markup = MARKUP.matcher(line);
      int from = 0;
      for (boolean more = true; more; ) {
        more = markup.find();
        int start = words.length();
        words.append(line, from, more ? markup.start() : line.length());
        struck.set(start, words.length(), inStrikethrough);
        if (more) {
          from = markup.end();
          inStrikethrough =
              switch (markup.group()) {
                case "~~" -> !inStrikethrough;
                case "<del>", "<s>", "<strike>" -> true;
                case "</del>", "</s>", "</strike>" -> false;
                default -> inStrikethrough;
              };
        }
      }
      lines.add(FilingText.Line.of(words, struck, "line " + (lines.size() + 1)));
    }
    return new FilingText(lines, true);
  }
}
