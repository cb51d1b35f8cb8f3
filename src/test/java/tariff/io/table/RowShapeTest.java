package tariff.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tariff.support.Cli;
import tariff.support.Project;

/** A row is never lost or shifted: it is read rightly, or refused with its line and the cause. */
class RowShapeTest {
  private static final Path PARAMETERS = Project.parameters("2028-2029");

  @TempDir Path folder;

  /** The rows are parted by slashes, and the header gets the four required columns first. */
  private Path offers(String rows) {
    return Project.write(
        folder.resolve("o.csv"), "offer_id,area,mw,price" + rows.replace('/', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        ",seller/a,RTO,9000,0,\"Acme, Inc./b,RTO,2000,200,x/ | o.csv:2: | never closed",
        ",seller/a,RTO,9000,0,\"/b,RTO,2000,200,x | o.csv:2: | never closed",
        ",seller,min_mw/a,RTO,9000,0,x,/b,RTO,2000,200,\"Acme,50 | o.csv:3: | never closed",
        ",seller/a,RTO,9000,0,x/b,RTO,20,5,\"/c,RTO,30,6,\"/ | o.csv:3: | ditto mark",
        ",note/a,RTO,9000,0,\"old/b,RTO,20,5,x/c,RTO,30,6,\"new\"/ | o.csv:2: | quote",
        ",seller,min_mw,resource/a,RTO,9000,0,\",50,\"/ | o.csv:2: | Two quotes",
        ",resource/a,RTO,9000,0,r/b,RTO,20,5,\"\"\"\"/ | o.csv:3: | ditto mark",
        ",\"seller/a,RTO,9000,0,x/ | o.csv:1: | never closed",
        ",seller,resource/a,RTO,9,500,0,,/b,RTO,2000,200,x,/ | o.csv:2: | more cells",
        ",seller,resource/a,RTO,9,500,0,,/b,RTO,2,250,200,,/ | o.csv:3: | more cells",
        ",seller,resource/a,RTO,9000,0,Acme, Inc.,/b,RTO,2000,200,x,/ | o.csv:2: | more cells",
        ",min_mw/a,RTO,9000,10,5,/b,RTO,2000,200,/ | o.csv:2: | more cells",
        "/a,RTO,9000,0/b,RTO,500,5/RTO total,RTO,9500,5/ | o.csv:4: | the total of the rows above",
        ",seller/a,RTO,9,000,0/ | o.csv:2: | 9,000 could be one number",
        ",seller/a,RTO,9,500,0/b,RTO,2000,200,x/ | o.csv:2: | 9,500 could be one number",
        ",seller/a,RTO,9000,0/b,RTO,2000,1,200/ | o.csv:3: | 1,200 could be one number",
        ",min_mw/a,RTO,9,500,0/b,RTO,2000,200/ | o.csv:2: | 9,500 could be one number",
        ",min_mw/a,RTO,9,500,20/b,RTO,2000,200,/ | o.csv:2: | 9,500 could be one number"
      })
  void aRowOfTheWrongShapeIsRefused(String rows, String line, String cause) {
    assertThat(Cli.refusal("clear", PARAMETERS, offers(rows))).contains(line, cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",seller/a,RTO,100,250,\"Acme,/Inc.\"/b,RTO,2000,200,x/",
        ",seller/a,RTO,100,250,Acme 12\" pipe/b,RTO,2000,200,x",
        ",min_mw/a,RTO,100,250,50/b,RTO,2000,200,/",
        ",resource/a,RTO,100,250,101/b,RTO,2000,200,102/",
        ",seller/a,RTO,100,250,x,/b,RTO,2000,200,y,/",
        ",seller,resource/a,RTO,100,250/b,RTO,2000,200,y/",
        "/a,RTO, 100.00 , $250.00 /b,RTO,\" 2,000 \",200/c,RTO, -   , $-   /"
      })
  void anUntidyButSoundFileIsReadWithoutAWarning(String rows) {
    JsonNode result = Cli.json("clear", PARAMETERS, offers(rows));

    assertThat(Cli.column(result.get("offers"), "offer_price")).startsWith(250.0, 200.0);
    assertThat(result.at("/read/offers/mw").asDouble()).isEqualTo(2100);
    assertThat(result.get("warnings")).isEmpty();
  }

  @Test
  void aRowThatWasSortedAboveTheHeaderIsRefused() {
    Path sorted =
        Project.write(folder.resolve("o.csv"), "a,RTO,9000,0\noffer_id,area,mw,price\nz,RTO,5,1\n");

    assertThat(Cli.refusal("clear", PARAMETERS, sorted)).contains("o.csv:1:", "above the header");
  }

  @Test
  void theResultSaysWhatItRead() {
    assertThat(Cli.run("clear", PARAMETERS, offers("/a,RTO,9000,0//b,RTO,2000.5,200/")).out())
        .contains("Read: offers, 2 rows of 11,000.500 MW");
  }

  @Test
  void bidsAreGuardedAlike() {
    Path files = Project.GOLDEN.resolve("2016-2017");
    Path bids =
        Project.write(
            folder.resolve("b.csv"), "bid_id,area,mw,price,buyer\na,RTO,5,9,\"x\nb,RTO,6,8,y\n");

    assertThat(
            Cli.refusal(
                "incremental",
                files.resolve("first.yaml"),
                files.resolve("first-offers.csv"),
                "--bids",
                bids,
                "--after",
                files.resolve("clear.approved.json")))
        .contains("b.csv:2:", "never closed");
  }
}
