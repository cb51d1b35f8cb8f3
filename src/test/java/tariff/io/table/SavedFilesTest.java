package tariff.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tariff.support.Cli;
import tariff.support.Project;

/** Files as people save them give the clean file's result, or a message that names the cause. */
class SavedFilesTest {
  private static final String OFFERS =
      "offer_id,area,mw,price\nCafé,DOM,1234.5,0\nB,RTO,140000,100.25\nC,BGE,9000,1234.5\n";
  private static final Path PARAMETERS = Project.parameters("2028-2029");

  @TempDir Path folder;

  private Path file(String text, String charset) {
    return Project.write(folder.resolve("saved"), text.getBytes(Charset.forName(charset)));
  }

  private JsonNode cleared(String offers, String charset) {
    return Cli.json("clear", PARAMETERS, file(offers, charset)).get("offers");
  }

  static Stream<Arguments> sameOffers() {
    return Stream.of(
        Arguments.of("\uFEFF" + OFFERS, "UTF-8"),
        Arguments.of(OFFERS, "UTF-16"),
        Arguments.of(OFFERS.replace(',', '\t'), "UTF-16LE"),
        Arguments.of(OFFERS.replace("\n", "\r\n"), "windows-1252"),
        Arguments.of(OFFERS.replace(',', ';').replace('.', ',').replace("1234", "1.234"), "UTF-8"),
        Arguments.of(
            OFFERS.replace(',', ';').replace('.', ',').replace("1234", "1\u00A0234"), "UTF-8"),
        Arguments.of(OFFERS.replace("9000,1234.5", "\"9,000\",\"$1,234.50\""), "UTF-8"),
        Arguments.of(OFFERS.replace("1234.5,", "1234.500,").replace("100.25", "100.250"), "UTF-8"),
        Arguments.of("Our offers, as sent\n\n" + OFFERS.replace("\n", "\n,,,\n"), "UTF-8"),
        Arguments.of(
            OFFERS
                .replace("offer_id,area,mw,price", " Offer ID ,AREA,MW,Price ($/MW-day)")
                .replace("DOM", "Dominion"),
            "UTF-8"),
        Arguments.of(OFFERS.replace("\n", ",x\n").replace("price,x", "price,comment"), "UTF-8"));
  }

  @ParameterizedTest
  @MethodSource("sameOffers")
  void offersAreReadAlike(String text, String charset) {
    JsonNode clean = cleared(OFFERS, "UTF-8");

    assertThat(Cli.column(clean, "mw")).containsExactly(1234.5, 140000.0, 9000.0);
    assertThat(cleared(text, charset)).isEqualTo(clean);
  }

  @Test
  void anotherCodePageGivesAWarning() {
    assertThat(
            Cli.run("clear", PARAMETERS, file(OFFERS.replace("Café", "Цех"), "windows-1251")).err())
        .contains("may be garbled");
    assertThat(Cli.run("clear", PARAMETERS, file(OFFERS, "windows-1252")).err()).isEmpty();
  }

  @Test
  void aLaterDecimalCommaIsHeededForAnEarlierPoint() {
    assertThat(
            Cli.column(
                cleared("offer_id,area,mw,price\nA,RTO,1.234,0\nB,RTO,5,\"7,5\"\n", "UTF-8"), "mw"))
        .containsExactly(1234.0, 5.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "offer_id;area;mw;price/A;RTO;1.234;5 | could be thousands or decimals",
        "offer_id;area;mw;price/A;RTO;1.234;5.5/B;RTO;1;5,5 | both decimal points",
        "offer_id,area,mw,price/A,RTO,1,000,5 | more cells than the header",
        "offer_id,area,mw,price,min_wm/A,RTO,1,5,1 | looks like 'min_mw'",
        "offer_id,area,mw,price,submitted/A,RTO,1,5,1-2-2026/B,RTO,1,5,2-1-2026 | day or the month"
            + " first"
      })
  void whatIsAmbiguousIsRefused(String lines, String cause) {
    assertThat(Cli.refusal("clear", PARAMETERS, file(lines.replace('/', '\n'), "UTF-8")))
        .contains(cause);
  }

  @Test
  void everyFaultIsReportedAtOnce() {
    Path offers =
        file(
"""
offer_id,area,mw,price,min_mw
A,RTO,-1,5,
B,RTO,1,NaN,
C,RTO,1e999999,5,
D,RTO,1,5,2
A,EMAC,1,5,
""",
            "UTF-8");

    assertThat(Cli.refusal("clear", PARAMETERS, offers))
        .contains(
            "saved:2",
            "'-1' is below zero",
            "saved:3",
            "'NaN'",
            "saved:4",
            "beyond any real figure",
            "saved:5",
            "is above the offer's",
            "also on line 2",
            "Did you mean 'EMAAC'?");
  }

  @ParameterizedTest
  @CsvSource({"2028/29, 79%, UTF-16", "2028-2029, 0.79, windows-1252", "2028/2029, 79 %, UTF-8"})
  void parametersAreReadAlike(String year, String elcc, String charset) {
    String text =
        Project.read(PARAMETERS)
            .replace("year: 2028/2029", "year: " + year)
            .replace("elcc: 0.79", "elcc: " + elcc + " # é");

    assertThat(Cli.json("curve", file(text.replace("\n", "\r\n"), charset)))
        .isEqualTo(Cli.json("curve", PARAMETERS));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "elcc: 79 | 79",
        "irm: 0.3 | given twice",
        "elc: 0.79 | Did you mean 'elcc'?",
        "elcc: *other | aliases"
      })
  void faultyParametersAreRefusedAtTheirLine(String line, String cause) {
    assertThat(
            Cli.refusal(
                "curve", file(Project.read(PARAMETERS).replace("elcc: 0.79", line), "UTF-8")))
        .contains("saved:8", cause);
  }
}
