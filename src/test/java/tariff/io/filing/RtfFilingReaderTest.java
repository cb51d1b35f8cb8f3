package tariff.io.filing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tariff.diagnostic.InvalidInputException;

/** The synthetic documents are written with a bar in place of each backslash. */
class RtfFilingReaderTest {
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

  @Test
  void numbersCellsAndDeletedMarksShapeTheLines() {
    Filings filing =
        read("{|listtext (a)|tab}|ls1 Cap{|deleted |par} rule|par|pard 1|cell 430|cell|row");
    assertThat(filing.live()).containsExactly("(a) Cap rule", "1", "430");
    assertThat(filing.warnings()).singleElement().asString().contains("deleted paragraphs");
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
