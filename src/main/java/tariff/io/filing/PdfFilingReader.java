package tariff.io.filing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.io.file.UserFile;
import tariff.review.audit.FilingText;

/**
 * Reads a filing's text from a PDF. A PDF has no strikethrough formatting, so a character counts as
 * struck if a line is drawn through it or a strike-out annotation covers it.
 */
final class PdfFilingReader {
  /** A scanned page with fewer characters than this has only a stamp, such as its filing date. */
  private static final int MAX_STAMP_LENGTH = 150;

  /** The label with which Word prints a tracked deletion in the margin, with no line through it. */
  private static final Pattern BALLOON = Pattern.compile("(?:Deleted|Moved (?:up|down) \\[\\d+]):");

  /** LibreOffice prints a renumbered paragraph with its old number in square brackets. */
  private static final Pattern OLD_NUMBER =
      Pattern.compile("(?:\\(?\\w{1,5}[.)] ?)?\\[\\(?\\w{1,5}[.)]]");

  private static final int MAX_PAGES_LISTED = 10;

  private PdfFilingReader() {}

  static FilingText read(UserFile file, Consumer<String> warn) {
    List<FilingText.Line> lines = new ArrayList<>();
    List<String> scans = new ArrayList<>();
    boolean hasText = false;
    try (PDDocument document = Loader.loadPDF(file.bytes())) {
      for (int page = 1; page <= document.getNumberOfPages(); page++) {
        PdfDrawings drawings = PdfDrawings.of(document.getPage(page - 1));
        List<FilingText.Line> onPage = PdfPageText.read(document, page, drawings);
        lines.addAll(onPage);
        int length = onPage.stream().mapToInt(line -> line.live().length()).sum();
        hasText |= drawings.isScan() ? length > MAX_STAMP_LENGTH : !onPage.isEmpty();
        if (drawings.isScan()) {
          scans.add(Integer.toString(page));
        }
      }
    } catch (IOException | RuntimeException e) {
      throw new InvalidInputException(
          Location.of(file.name()),
          "This PDF is damaged or locked. Save a copy without a password, or save it as text.");
    }
    if (!hasText) {
      throw new InvalidInputException(
          Location.of(file.name()),
          "The file holds no text. If it is a scan, use the Word or RTF file, or run text"
              + " recognition on it first.");
    }
    refuseBalloons(file, lines);
    warnOfLimits(scans, warn);
    warnOfOldNumbers(lines, warn);
    return new FilingText(lines);
  }

  private static void warnOfLimits(List<String> scans, Consumer<String> warn) {
    warn.accept(
        "Struck text cannot be told from live text in a PDF unless a line is drawn through it, and"
            + " footnotes and page headers are read as part of the text. Audit the Word or RTF file"
            + " if there is one.");
    if (!scans.isEmpty()) {
      warn.accept(
          "These pages of the PDF are pictures, in which a strike is not seen and only recognised text is read: %s%s. Check them by eye."
              .formatted(
                  String.join(", ", scans.subList(0, Math.min(scans.size(), MAX_PAGES_LISTED))),
                  scans.size() > MAX_PAGES_LISTED ? " and others" : ""));
    }
  }

  private static void warnOfOldNumbers(List<FilingText.Line> lines, Consumer<String> warn) {
    lines.stream()
        .filter(line -> OLD_NUMBER.matcher(line.live()).lookingAt())
        .findFirst()
        .ifPresent(
            line ->
                warn.accept(
                    "The PDF shows old paragraph numbers in brackets, first on %s, so a citation may lead to the wrong passage. Audit the Word file."
                        .formatted(line.place())));
  }

  private static void refuseBalloons(UserFile file, List<FilingText.Line> lines) {
    for (FilingText.Line line : lines) {
      if (BALLOON.matcher(line.live()).lookingAt()) {
        throw new InvalidInputException(
            Location.of(file.name()),
            "This PDF shows deletions in the margin, first on %s, where they cannot be told from live text. Print it with the revisions inline, or use the Word file."
                .formatted(line.place()));
      }
    }
  }
}
