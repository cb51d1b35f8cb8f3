package tariff.io.filing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Courier at 10 points is 6 points wide, so the 415 of {@link #TEXT} runs from x = 130 to 148. */
class PdfFilingReaderTest {
  private static final String TEXT = " BT /F 10 Tf 100 500 Td (Cap $415430) Tj ET ";
  private static final String STRIKE = "130 503 m 148 503 l S";
  private static final String PIXEL = " cm BI /W 1 /H 1 /BPC 8 /CS /G ID 0 EI Q ";
  private static final String SCAN = "q 612 0 0 792 0 0" + PIXEL;

  private static Filings read(String pageEntries, String content) {
    return Filings.read(
        """
        %%PDF-1.4
        1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
        2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
        3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 612 792]/Contents 4 0 R %s
        /Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Courier>>>>>>>> endobj
        4 0 obj <</Length %d>> stream
        %s
        endstream endobj
        trailer <</Root 1 0 R>>
        %%%%EOF
        """
            .formatted(pageEntries, content.length(), content)
            .getBytes(ISO_8859_1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        STRIKE,
        "1 0 0 RG 149 502 m 129 502 l 129 504 m 149 504 l S",
        "130 502.5 18 0.6 re f",
        "130 503 m 148 503 l 148 503.5 l 130 503.5 l h f",
        "0.1 0 0 0.1 130 500 cm 6 w 0 30 m 180 30 l S",
        "q 18 0 0 0.5 130 503" + PIXEL
      })
  void aLineThroughTextStrikesIt(String drawing) {
    Filings filing = read("", TEXT + drawing);
    assertThat(filing.live()).containsExactly("Cap $430");
    assertThat(filing.struck()).containsExactly("415");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "130 499 m 148 499 l S",
        "130 498.5 18 0.6 re f",
        "98 497 80 12 re S",
        "1 1 0 rg 130 498 18 10 re f",
        "133 400 m 133 600 l S",
        "130 502.5 18 0.6 re W n",
        "1 G " + STRIKE
      })
  void underlinesBordersAndHighlightsDoNot(String drawing) {
    assertThat(read("", "q " + drawing + " Q" + TEXT).live()).containsExactly("Cap $415430");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/StrikeOut/QuadPoints[130 509 148 509 130 497 148 497]/Rect[0 0 600 600]",
        "/StrikeOut/Rect[130 497 148 509]",
        "/Line/L[130 503 148 503]/Rect[130 497 148 509]",
        "/Ink/InkList[[130 503 140 504 148 503]]/Rect[130 497 148 509]"
      })
  void anAnnotationStrikes(String annotation) {
    assertThat(read("/Annots[<</Type/Annot/Subtype" + annotation + ">>]", TEXT).live())
        .containsExactly("Cap $430");
  }

  @Test
  void croppedAndRotatedPagesAreReadAlike() {
    assertThat(read("/CropBox[50 70 600 700]", TEXT + STRIKE).live()).containsExactly("Cap $430");
    assertThat(read("/Rotate 90", "0 1 -1 0 612 0 cm" + TEXT + STRIKE).live())
        .containsExactly("Cap $430");
  }

  @Test
  void invisibleTextAndFootnoteMarksAreNotLive() {
    String text =
        "BT /F 10 Tf 100 500 Td ($) Tj 3 Tr (415) Tj 0 Tr (430) Tj"
            + " /F 6 Tf 3.5 Ts (12) Tj /F 10 Tf 0 Ts (/MW) Tj ET";
    assertThat(read("", text).live()).containsExactly("$430/MW");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "BT /F 10 Tf 100 780 Td (Filed 01/02/2031) Tj ET"})
  void aScanIsRefusedEvenWithAStamp(String stamp) {
    assertThatThrownBy(() -> read("", SCAN + stamp)).hasMessageContaining("If it is a scan");
  }

  @Test
  void recognisedTextIsReadWithAWarning() {
    String words = "Cap $430 ".repeat(20).strip();
    Filings filing = read("", SCAN + "BT /F 4 Tf 3 Tr 10 500 Td (" + words + ") Tj ET");
    assertThat(filing.live()).containsExactly(words);
    assertThat(filing.warnings()).anyMatch(warning -> warning.contains("are pictures"));
  }

  @ParameterizedTest
  @CsvSource({"28.Net CONE,28. Net CONE", "(viii)The cap,(viii) The cap", "U.S. 2.65,U.S. 2.65"})
  void aParagraphNumberIsPartedFromAWordThatItTouches(String drawn, String read) {
    assertThat(read("", "BT /F 10 Tf 100 500 Td (" + drawn + ") Tj ET").live())
        .containsExactly(read);
  }

  @Test
  void oldParagraphNumbersInBracketsGiveAWarning() {
    assertThat(read("", "BT /F 10 Tf 100 500 Td ((a)[(b)] Cap) Tj ET").warnings())
        .anyMatch(warning -> warning.contains("old paragraph numbers"));
    assertThat(read("", TEXT).warnings()).hasSize(1);
  }

  @Test
  void deletionsInTheMarginAreRefused() {
    assertThatThrownBy(() -> read("", TEXT + "BT /F 7 Tf 500 480 Td (Deleted: 400) Tj ET"))
        .hasMessageContaining("deletions in the margin");
  }
}
