package tariff.io.filing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tariff.diagnostic.InvalidInputException;

class FilingReaderTest {
  @Test
  void binaryDataIsRefusedEvenWithoutAZeroByte() {
    Random random = new Random(1);
    for (int round = 0; round < 20; round++) {
      byte[] bytes = new byte[500];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) (1 + random.nextInt(255));
      }
      assertThatThrownBy(() -> Filings.read(bytes)).isInstanceOf(InvalidInputException.class);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%!PS-Adobe-3.0\n(415) show",
        "<?xml version='1.0'?><w:wordDocument>415</w:wordDocument>",
        "<office:document>415</office:document>",
        "<span style='text-decoration: line-through'>415</span>"
      })
  void markupWhoseStrikesAreNotReadIsRefused(String text) {
    assertThatThrownBy(() -> Filings.read(text.getBytes(UTF_8)))
        .hasMessageContaining("its format is not read");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "~~415~~430",
        "<DEL class='x'>415</DEL>430",
        "<del>400\n\n<s>405</s> 415</del>430",
        "<del>415\n\n430",
        "\uFEFF\n{\\rtf1 {\\strike 415}430}"
      })
  void strikesInTextFilesAreNotLive(String text) {
    assertThat(Filings.read(text.getBytes(UTF_8)).live()).containsExactly("430");
  }
}
