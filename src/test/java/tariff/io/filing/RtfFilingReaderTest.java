package tariff.io.filing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tariff.diagnostic.InvalidInputException;

/** The synthetic documents are written with a bar in place of each backslash. */
class RtfFilingReaderTest {
  /** A list numbered (a), (b) and, below them, a.i, a.ii. */
  private static final String LIST =
      "{|*|listtable{|list{|listlevel|levelnfc4|levelstartat1{|leveltext|'03(|'00);}}"
          + "{|listlevel|levelnfc2|levelstartat1{|leveltext|leveltemplateid7|'03|'00.|'01;}}|listid9}}"
          + "{|*|listoverridetable{|listoverride|listid9|ls1}}";

  private static String item(String number, int level, String text) {
    return "|pard{|listtext|pard|plain " + number + "|tab}|ilvl" + level + "|ls1 " + text;
  }

  private static Filings read(String body) {
    String rtf =
        "{|rtf1|ansi{|fonttbl{|f0 Times 12;}}"
            + "{|stylesheet{|s0 Normal;}{|*|cs7|strike Old;}{|*|cs8|sbasedon7 Older;}}"
            + body
            + "}";
    return Filings.read(rtf.replace('|', '\\').getBytes(ISO_8859_1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{|strike 415}",
        "|strike 415|strike0 ",
        "|striked1 415|plain ",
        "{|strike 4{|b 1}|'35}",
        "{|deleted|revauthdel1|revdttmdel-2040000000 415}",
        "{|deleted|strike0 415}",
        "{|mvf 415}",
        "|v 415|v0 ",
        "{|cs8 415}"
      })
  void removedTextIsStruck(String old) {
    Filings filing = read("Cap $" + old + "{|revised|ul 4\r\n30}|par");
    assertThat(filing.live()).containsExactly("Cap $430");
    assertThat(filing.struck()).containsExactly("415");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{|super 12}",
        "{|super|chftn}{|footnote It was 415.|par}",
        "{|*|annotation 415}",
        "{|*|unknown {|b 415}}",
        "{|header 415|par}",
        "{|pict|bin3 }{}415}",
        "{|field{|fldinst REF 415}{|fldrslt }}"
      })
  void whatIsNotBodyTextIsLeftOut(String other) {
    assertThat(read("$430" + other + "/MW").live()).containsExactly("$430/MW");
  }

  @Test
  void escapedCharactersAreDecoded() {
    assertThat(read("|'a7 |{2|} |u215?3 {|uc2|u215|'3f|'3f}4|~MW").live())
        .containsExactly("§ {2} ×3 ×4 MW");
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "UTF-8", "UTF-16", "UTF-16LE"})
  void sourceThatAnEditorSavedIsReadInItsEncoding(String charset) {
    String rtf = "{|rtf1|ansi § 5 |'a7 6:\u00A0{|strike 415}430 × 2|par}".replace('|', '\\');
    Filings filing = Filings.read(rtf.getBytes(Charset.forName(charset)));
    assertThat(filing.live()).containsExactly("§ 5 § 6: 430 × 2");
    assertThat(filing.struck()).containsExactly("415");
  }

  @Test
  void numbersCellsAndDeletedMarksShapeTheLines() {
    Filings filing =
        read("{|listtext (a)|tab}|ls1 Cap{|deleted |par} rule|par|pard 1|cell 430|cell|row");
    assertThat(filing.live()).containsExactly("(a) Cap rule", "1", "430");
    assertThat(filing.warnings()).singleElement().asString().contains("deleted paragraphs");
  }

  @ParameterizedTest
  @ValueSource(strings = {"b", "c"})
  void deletedParagraphsTakeNoNumberWhetherOrNotTheFileCountsThem(String stored) {
    Filings filing =
        read(
            LIST
                + item("(a)", 0, "Curve|par")
                + item("(b)", 0, "{|deleted Floor|par}")
                + item("(" + stored + ")", 0, "Cap|par")
                + item(stored + ".i", 1, "430|par"));
    assertThat(filing.live()).containsExactly("(a) Curve", "(b) Cap", "b.i 430");
    assertThat(filing.warnings()).isEmpty();
  }

  @Test
  void aNumberThatFitsNeitherCountIsKeptWithAWarning() {
    Filings filing =
        read(LIST + item("(a)", 0, "{|deleted Floor|par}") + item("(f)", 0, "Cap|par"));
    assertThat(filing.live()).containsExactly("(f) Cap");
    assertThat(filing.warnings()).hasSize(1);
  }

  @Test
  void aParagraphWhoseTextIsAllDeletedLosesItsNumberOnlyIfLibreOfficeWroteIt() {
    String body = LIST + item("(a)", 0, "{|deleted Floor}|par") + item("(b)", 0, "Cap|par");
    assertThat(read(body).live()).containsExactly("(a)", "(b) Cap");
    Filings filing = read("{|*|generator LibreOffice/7.4}" + body);
    assertThat(filing.live()).containsExactly("(a) Cap");
    assertThat(filing.warnings()).hasSize(1);
  }

  @Test
  void aListWithoutItsNumbersGivesAWarning() {
    assertThat(read("|ls1 Cap|par").warnings()).singleElement().asString().contains("numbers");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Cap {|strike 415", "Cap} 430|par"})
  void unbalancedGroupsAreRefused(String body) {
    assertThatThrownBy(() -> read(body))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("damaged or cut short");
  }
}
