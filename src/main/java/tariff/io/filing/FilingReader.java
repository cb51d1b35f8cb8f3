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

/** Reads a filing's text from plain text, Markdown, Word or PDF. */
public final class FilingReader {
  public static final int MAX_MEGABYTES = 50;
  private static final Pattern MARKUP =
      Pattern.compile(
          "~~|</?(?:del|s|strike)>|</?(?:ins|u)>|\\*\\*|\\\\(?=\\p{Punct})|<sup>.*?</sup>");

  private FilingReader() {}

  public static FilingText read(UserFile file, Consumer<String> warn) {
    FilingText text;
    if (file.isZip()) {
      text = WordFilingReader.read(file);
    } else {
      text = file.isPdf() ? PdfFilingReader.read(file) : markdown(decode(file, warn));
    }
    if (text.lines().stream().allMatch(line -> line.live().isBlank())) {
      throw new InvalidInputException(
          Location.of(file.name()),
          "The file holds no text. If it is a scan, run text recognition on it first.");
    }
    return text;
  }

  private static String decode(UserFile file, Consumer<String> warn) {
    if (!file.charset().equals(UserFile.WESTERN)) {
      return file.text().text();
    }
    Charset charset = CodePages.likeliest(file.bytes());
    String text = file.text(charset).text();
    if (!charset.equals(UserFile.WESTERN) || CodePages.countUnlikely(text) > 0) {
      warn.accept(
          "%s is not UTF-8, and is read as %s. If a quoted passage is garbled, save the file as UTF-8."
              .formatted(SourceText.fileName(file.name()), charset));
    }
    return text;
  }

  private static FilingText markdown(String text) {
    List<FilingText.Line> lines = new ArrayList<>();
    boolean striking = false;
    for (String line : text.lines().toList()) {
      // As in Markdown, a strike that is never closed ends with its paragraph.
      striking &= !line.isBlank();
      StringBuilder words = new StringBuilder();
      BitSet struck = new BitSet();
      Matcher markup = MARKUP.matcher(line);
      int from = 0;
      for (boolean more = true; more; ) {
        more = markup.find();
        int start = words.length();
        words.append(line, from, more ? markup.start() : line.length());
        struck.set(start, words.length(), striking);
        if (more) {
          from = markup.end();
          striking =
              switch (markup.group()) {
                case "~~" -> !striking;
                case "<del>", "<s>", "<strike>" -> true;
                case "</del>", "</s>", "</strike>" -> false;
                default -> striking;
              };
        }
      }
      lines.add(FilingText.Line.of(words, struck, "line " + (lines.size() + 1)));
    }
    return new FilingText(lines, true);
  }
}
