package tariff.review.redline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tariff.io.file.UserFile;
import tariff.support.Cli;
import tariff.support.Project;

class RedlineTest {
  @TempDir Path folder;

  private static String move(JsonNode redline, String name) {
    JsonNode move =
        Cli.rows(redline.get("impact")).stream()
            .filter(
                row ->
                    row.get("area").asText().equals("RTO") && row.get("name").asText().equals(name))
            .findFirst()
            .orElseThrow();
    return move.get("before").asText() + " to " + move.get("after").asText();
  }

  @Test
  void theCollarLowersTheTopAndAddsAFloor() {
    JsonNode redline = Cli.json("redline", "ER26-1556", Project.parameters("2028-2029"));
    assertThat(move(redline, "top_price")).isEqualTo("554.72 to 325.00");
    assertThat(move(redline, "price_floor")).isEqualTo("null to 175.00");
    assertThat(
            Cli.rows(redline.get("changes")).stream()
                .map(row -> row.get("name").asText() + " " + row.get("change").asText()))
        .containsExactly("price_cap added", "price_floor added", "curve changed");
    assertThat(Cli.json("redline", "ER26-1556", Project.parameters("2030-2031")).get("impact"))
        .isEmpty();
    assertThat(
            Cli.json(
                    "redline",
                    "--from",
                    "2026-02-01",
                    "--to",
                    "2026-05-01",
                    Project.parameters("2028-2029"))
                .get("impact"))
        .isEqualTo(redline.get("impact"));
  }

  @Test
  void offersGivePricesAndDollarsAYear() {
    Path offers = Project.write(folder.resolve("o.csv"), "offer_id,area,mw,price\na,AEP,100000,0");
    JsonNode redline = Cli.json("redline", "ER26-1556", Project.parameters("2028-2029"), offers);
    assertThat(move(redline, "price")).isEqualTo("554.72 to 325.00");
    assertThat(move(redline, "annual_revenue")).isEqualTo("20247280000.00 to 11862500000.00");
  }

  @Test
  void aNewDraftIsHeldAgainstTheOldOneAndLayoutIsNoChange() {
    Path draft =
        Project.write(
            folder.resolve("draft.tariff"),
            "# A remark\n"
                + Project.read(Project.ruleFile(Project.RULES, "ER26-1556"))
                    .replace(" / ", "\n  /  ")
                    .replace("138.25", "138.250"));
    assertThat(Cli.json("redline", draft).get("changes")).isEmpty();
    assertThat(Cli.run("redline", Project.edit(draft, "256.75", "260")).out())
        .contains("[-256.75-]{+260+}");
  }

  @Test
  void aChangeToAYearAlreadyBegunIsFlagged() {
    Path draft =
        Project.write(
            folder.resolve("late.tariff"),
            """
            filing ER26-9 "Synthetic" effective 2026-09-01
            for 2026/2027
            cite "Ours" region vom = 2 $/MWh
            for 2027/2028
            cite "Ours" repeal region start_cost
            """);
    JsonNode changes = Cli.json("redline", draft).get("changes");

    assertThat(Cli.row(changes, "name", "vom").get("retroactive").asBoolean()).isTrue();
    assertThat(Cli.row(changes, "name", "start_cost").get("retroactive").asBoolean()).isFalse();
    assertThat(Cli.row(changes, "name", "start_cost").get("after").isNull()).isTrue();
  }

  @Test
  void aPageStandsAloneAndKeepsUsersTextAsText() {
    Path draft =
        Project.write(
            folder.resolve("draft.tariff"),
            Project.read(Project.HOME.resolve("docs/examples/ER31-100.tariff"))
                .replace("A synthetic", "<script>alert(1)</script>"));
    Path parameters = Project.parameters("2032-2033");
    String page = Cli.run("redline", draft, parameters, "--format", "html").out();
    assertThat(page)
        .contains(
            "&lt;script&gt;",
            "<svg",
            "Price ($/MW-day UCAP)",
            "<del>106.0%</del><ins>107.5%</ins>",
            "point_2_elcc=once",
            UserFile.read(parameters, 1).sha256())
        .doesNotContain("<script", "http", folder.toString());
  }

  @Test
  void aSideThatLacksInputsSaysWhichSide() {
    assertThat(Cli.refusal("redline", "ER26-455", Project.parameters("2028-2029")))
        .contains("Before the change", "is missing");
  }
}
