package tariff.io.pjm;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tariff.support.Cli;
import tariff.support.Project;
import tariff.support.Workbooks;

/** A change to PJM's workbook counts, or a warning names the cell and says how to make it count. */
class WorkbookEditsTest {
  @TempDir Path folder;

  private Path edited(String address, String text) {
    return Workbooks.planning(
        folder.resolve("book.xlsx"), book -> Workbooks.type(book, address, text));
  }

  @Test
  void aChangedRequirementCountsAndIsNotAbsorbedByFrr() {
    JsonNode result = Cli.json("curve", edited("Plan!B5", "160000"));

    assertThat(result.at("/areas/0/values/adjusted_requirement").asDouble()).isEqualTo(150_000);
    assertThat(result.get("warnings").toString()).contains("Plan!B5", "Plan!B6", "Plan!B7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Plan!B8 | 300 | --set areas.RTO.net_cone=300.00",
        "Plan!B8 | =Costs!C8/100 * 1.1 | --set areas.RTO.net_cone=385.00",
        "Plan!B7 | 145000 | --set areas.RTO.frr_adjustment=5000",
        "Costs!B1 | 0.7 | read from Plan!B3",
        "Costs!B3 | 140000 | --set cone_areas.1.cone=140000"
      })
  void aChangeThatDoesNotCountIsNamed(String address, String text, String advice) {
    Cli run = Cli.run("curve", edited(address, text), "--format", "json");

    assertThat(run.parsed().at("/areas/0/values/net_cone").asDouble()).isEqualTo(373.22);
    assertThat(run.err()).contains(address, advice);
  }

  @Test
  void followingTheAdviceEndsTheWarning() {
    JsonNode result =
        Cli.json("curve", edited("Plan!B8", "300"), "--set", "areas.RTO.net_cone=300.00");

    assertThat(result.at("/areas/0/values/net_cone").asDouble()).isEqualTo(300);
    assertThat(result.get("warnings").toString()).doesNotContain("Plan!B8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2021-2022", "2023-2024", "2025-2026", "2027-2028", "2028-2029"})
  void aPostedWorkbookRaisesNoAlarm(String year) {
    Path posted = Project.reference("pjm/" + year + "/planning-parameters.xlsx");

    assertThat(Cli.run("curve", posted).err().lines().filter(line -> !line.contains("are blank")))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "2027-2028 | 'Planning Parameters'!B9 | 300",
        "2027-2028 | 'Planning Parameters'!C59 | 5000",
        "2027-2028 | 'Planning Parameters'!B4 | 0.22",
        "2027-2028 | 'Planning Parameters'!B16 | 15000",
        "2027-2028 | 'Planning Parameters'!B26 | 141000",
        "2027-2028 | 'Planning Parameters'!B38 | 130000",
        "2027-2028 | 'Planning Parameters'!B32 | 400",
        "2027-2028 | 'Net CONE'!F21 | 292.2",
        "2027-2028 | 'Net CONE'!B12 | 150000",
        "2025-2026 | 'Planning Parameters'!B20 | =ROUND(MAX(B16,2.5*B17),2)",
        "2025-2026 | 'Net CONE'!J21 | 100",
        "2028-2029 | 'Net CONE'!G13 | 70000",
        "2021-2022 | 'Net CONE'!E4 | 0.07"
      })
  void aChangeToAPostedWorkbookIsNamed(String year, String address, String text)
      throws IOException {
    Workbook book = posted(year);
    Workbooks.type(book, address, text);

    assertThat(Cli.run("curve", Workbooks.save(book, folder.resolve("book.xlsx"))).err())
        .contains(address);
  }

  @Test
  void priceResponsiveDemandInAHiddenRowIsNamed() throws IOException {
    Workbook book = posted("2027-2028");
    book.getSheet("Planning Parameters").getRow(29).setZeroHeight(true);

    assertThat(Cli.run("curve", Workbooks.save(book, folder.resolve("book.xlsx"))).err())
        .contains("M30 is hidden, and counts as the PRD in BGE");
  }

  private static Workbook posted(String year) throws IOException {
    return new XSSFWorkbook(
        new ByteArrayInputStream(
            Files.readAllBytes(Project.reference("pjm/" + year + "/planning-parameters.xlsx"))));
  }
}
