package tariff.io.filing;

import java.io.IOException;
import java.io.Writer;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.jspecify.annotations.Nullable;
import tariff.review.audit.FilingText;

/** Extracts the lines of one PDF page, marking the characters that are struck or invisible. */
final class PdfPageText extends PDFTextStripper {
  /** A wide paragraph number can fill its indent, and leave no gap before the first word. */
  private static final Pattern PARAGRAPH_NUMBER =
      Pattern.compile("\\(?[\\w-]{1,5}\\)|[\\da-z]{1,5}\\.");

  private final PdfDrawings drawings;
  private final List<FilingText.Line> lines = new ArrayList<>();
  private final LineBuilder line = new LineBuilder();
  private final Set<TextPosition> invisible = Collections.newSetFromMap(new IdentityHashMap<>());
  private @Nullable PdfGlyph lastOnBaseline;
  private boolean wasStruck;
  private boolean isAfterSpace;

  private PdfPageText(PdfDrawings drawings) {
    this.drawings = drawings;
  }

  static List<FilingText.Line> read(PDDocument document, int page, PdfDrawings drawings)
      throws IOException {
    PdfPageText text = new PdfPageText(drawings);
    text.setStartPage(page);
    text.setEndPage(page);
    text.writeText(document, Writer.nullWriter());
    return text.lines;
  }

  @Override
  protected void processTextPosition(TextPosition position) {
    // Text recognition lays invisible text over a scan, and there it is all the text there is.
    if (getGraphicsState().getTextState().getRenderingMode() == RenderingMode.NEITHER
        && !drawings.isScan()) {
      invisible.add(position);
    }
    super.processTextPosition(position);
  }

  @Override
  protected void writeString(String word, List<TextPosition> positions) {
    for (TextPosition position : positions) {
      if (position.getUnicode().isBlank()) {
        writeWordSeparator();
      } else {
        append(position);
      }
    }
  }

  private void append(TextPosition position) {
    PdfGlyph glyph = PdfGlyph.of(position, getCurrentPage().getCropBox());
    boolean isStruck = invisible.contains(position) || drawings.strikes(glyph);
    boolean isRaised = lastOnBaseline != null && glyph.isRaisedAbove(lastOnBaseline);
    if (isAfterSpace || beginsParagraph(position.getUnicode())) {
      // A line that overshoots its words must not join the words on either side.
      line.append(" ", isStruck && wasStruck, false);
    }
    line.append(withoutLigature(position.getUnicode()), isStruck, isRaised);
    isAfterSpace = false;
    wasStruck = isStruck;
    if (!isRaised) {
      lastOnBaseline = glyph;
    }
  }

  private boolean beginsParagraph(String character) {
    return Character.isUpperCase(character.charAt(0))
        && PARAGRAPH_NUMBER.matcher(line.text()).matches();
  }

  private static String withoutLigature(String character) {
    return Character.UnicodeBlock.ALPHABETIC_PRESENTATION_FORMS.equals(
            Character.UnicodeBlock.of(character.charAt(0)))
        ? Normalizer.normalize(character, Normalizer.Form.NFKC)
        : character;
  }

  @Override
  protected void writeWordSeparator() {
    isAfterSpace = true;
  }

  @Override
  protected void writeLineSeparator() {
    lines.add(line.finish("page " + getCurrentPageNo()));
    lastOnBaseline = null;
    wasStruck = false;
    isAfterSpace = false;
  }

  @Override
  protected void writeParagraphEnd() throws IOException {
    if (!line.isEmpty()) {
      writeLineSeparator();
    }
    super.writeParagraphEnd();
  }
}
