package tariff.io.filing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.io.file.UserFile;
import tariff.review.audit.FilingText;

/**
 * Reads a filing's text from a PDF. A strikethrough in a PDF is only a line drawn over the words,
 * so deleted words cannot be told apart and are read as ordinary text.
 */
final class PdfFilingReader {
  private PdfFilingReader() {}

  static FilingText read(UserFile file) {
    List<FilingText.Line> lines = new ArrayList<>();
    try (PDDocument document = Loader.loadPDF(file.bytes())) {
      PDFTextStripper stripper = new PDFTextStripper();
      for (int page = 1; page <= document.getNumberOfPages(); page++) {
        stripper.setStartPage(page);
        stripper.setEndPage(page);
        String place = "page " + page;
        stripper
            .getText(document)
            .lines()
            .forEach(line -> lines.add(FilingText.Line.of(line, new BitSet(), place)));
      }
    } catch (IOException | RuntimeException e) {
      throw new InvalidInputException(
          Location.of(file.name()),
          "This PDF is damaged or locked. Save a copy without a password, or save it as text.");
    }
    return new FilingText(lines, false);
  }
}
