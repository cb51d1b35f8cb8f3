package tariff.io.filing;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.diagnostic.SourceText;
import tariff.io.file.UserFile;
import tariff.review.audit.FilingText;

/**
 * Reads the text of a FERC filing from a plain text, Markdown, Word, RTF or PDF file, so that a
 * rule file can be audited against it.
 */
public final class FilingReader {
  public static final int MAX_MEGABYTES = 50;
  private static final int HEADER_BYTES = 1024;
  private static final Pattern RTF_HEADER = Pattern.compile("(?:\\xEF\\xBB\\xBF)?\\s*\\{\\\\rtf");
  private static final Pattern PDF_HEADER =
      Pattern.compile("(?md)^(?:\\xEF\\xBB\\xBF)?\\s*%PDF-\\d");

  /** The signs of formats that are written as text, but whose strikes would be taken as live. */
  private static final Pattern OTHER_MARKUP =
      Pattern.compile(
          "(?i)\\A\\s*%!PS|<(?:w:(?:word)?document|office:document|pkg:package)\\b"
              + "|text-decoration[\\w-]*\\s*:[\\w\\s]{0,40}line-through"
              + "|(?m:^Content-Transfer-Encoding: *(?:base64|quoted-printable))");

  private FilingReader() {}

  /**
   * Reads a filing, detecting its format from its content.
   *
   * @throws InvalidInputException if the file cannot be read or holds no live text
   */
  public static FilingText read(UserFile file, Consumer<String> warn) {
    byte[] bytes = file.bytes();
    String header =
        new String(bytes, 0, Math.min(bytes.length, HEADER_BYTES), StandardCharsets.ISO_8859_1);
    FilingText text;
    if (file.isZip()) {
      text = WordFilingReader.read(file, warn);
    } else if (RTF_HEADER.matcher(header).lookingAt()) {
      text = RtfFilingReader.read(file, warn);
    } else if (file.isPdf() || PDF_HEADER.matcher(header).find()) {
      text = PdfFilingReader.read(file, warn);
    } else {
      text = readText(file, warn);
    }
    if (text.lines().stream().allMatch(line -> line.live().isBlank())) {
      throw new InvalidInputException(
          Location.of(file.name()),
          text.lines().stream().allMatch(line -> line.struck().isEmpty())
              ? "The file holds no text. If it is a scan, run text recognition on it first."
              : "All of the file's text is struck or hidden. Check that it is the right file.");
    }
    return text;
  }

  private static FilingText readText(UserFile file, Consumer<String> warn) {
    Charset charset = file.charset();
    boolean isGuessed = charset.equals(UserFile.WINDOWS_1252);
    if (isGuessed) {
      charset = CodePages.detect(file.bytes());
    }
    String text = file.text(charset).text();
    if (RTF_HEADER.matcher(text).lookingAt()) {
      // An editor has saved the RTF source in a wide encoding, such as UTF-16.
      return RtfFilingReader.read(file.name(), text, warn);
    }
    if (isBinary(text) || OTHER_MARKUP.matcher(text).find()) {
      throw new InvalidInputException(
          Location.of(file.name()),
          "This is not plain text, and its format is not read. Save it as .docx, RTF or PDF.");
    }
    if (isGuessed
        && (!charset.equals(UserFile.WINDOWS_1252) || CodePages.countUnlikely(text) > 0)) {
      warn.accept(
          "%s is not UTF-8, and is read as %s. If a quoted passage is garbled, save the file as UTF-8."
              .formatted(SourceText.fileName(file.name()), charset));
    }
    return MarkdownFilingReader.read(text);
  }

  /** Text that was copied from a PDF may have a stray control character, but not one in fifty. */
  private static boolean isBinary(String text) {
    long controls =
        text.chars().filter(c -> (c < ' ' && !Character.isWhitespace(c)) || c == 0xFFFD).count();
    return controls > 1 + text.length() / 50;
  }
}
