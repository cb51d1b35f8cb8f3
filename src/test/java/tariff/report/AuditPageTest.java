package tariff.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tariff.support.Cli;
import tariff.support.Project;

class AuditPageTest {
  @TempDir Path folder;

  @Test
  void aProvisionThatDiffersIsFlaggedBesideItsPassage() {
    Path rules =
        Project.write(
            folder.resolve("draft.tariff"),
            """
            filing ER90-1 "A synthetic cap" pending
            for 2032/2033
              cite "DD 5.10"
              area price_cap = 415 $/MW-day ICAP / elcc
            """);
    Path text =
        Project.write(
            folder.resolve("filing.txt"),
            """
            5.10 Synthetic

            For the 2032/2033 Delivery Year, the price cap is $430/MW-day ICAP divided by the ELCC Class Rating.
            """);

    assertThat(Cli.run("audit", rules, text, "--format", "html").out())
        .containsSubsequence(
            "class=\"edit flagged\"",
            "<h3>differs: area price_cap",
            "class=\"sides\"",
            "<p>area price_cap = 415",
            "$430/MW-day")
        .contains("<td class=\"words short\">DD 5.10</td>");
  }
}
