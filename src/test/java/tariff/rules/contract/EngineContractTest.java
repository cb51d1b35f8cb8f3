package tariff.rules.contract;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import tariff.support.Project;

/** The manual's table is the contract written out, so the two cannot drift apart. */
class EngineContractTest {
  @Test
  void theManualListsTheContract() {
    String table =
        EngineContract.ENTRIES.stream()
            .map(EngineContractTest::row)
            .collect(joining("", "| Name | Type | Meaning |\n|---|---|---|\n", "\n"));
    Path generated = Project.write(Project.HOME.resolve("target/contract.md"), table);

    assertThat(Project.read(Project.HOME.resolve("docs/check.md")))
        .as("Copy the table from %s", generated)
        .contains(table);
  }

  private static String row(ContractEntry entry) {
    String allowed = entry.allowed() == null ? "" : entry.allowed().describe();
    String type =
        allowed.isEmpty()
            ? entry.type().description()
            : Character.toUpperCase(allowed.charAt(0)) + allowed.substring(1);
    return "| `%s %s` | %s | %s |\n".formatted(entry.scope(), entry.name(), type, entry.meaning());
  }
}
