package tariff.rules.contract;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tariff.app.RuleRepository;
import tariff.app.RunContext;
import tariff.app.RunOptions;
import tariff.diagnostic.InternalEngineException;
import tariff.diagnostic.Location;
import tariff.model.DeliveryYear;
import tariff.rules.ast.Member;
import tariff.rules.evaluation.Evaluator;
import tariff.rules.evaluation.InputValues;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.evaluation.RulesInForce;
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

  private static RuleQuery queryWithoutInputs() {
    RunContext run = new RunContext(RunOptions.of(Project.RULES), new RuleRepository());
    Location at = Location.of("a test");
    RulesInForce rules = run.rules(run.selector(), DeliveryYear.parse("2018/2019"), at);
    return new RuleQuery(new Evaluator(new InputValues(rules, at)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"net_cone", "committed_net_cone", "curv"})
  void readingANameThatTheContractLacksIsAFaultOfTheEngine(String name) {
    RuleQuery query = queryWithoutInputs().withResults(Map.of());
    Member area = query.rules().geography().root();
    List<ThrowingCallable> reads =
        List.of(
            () -> query.defines(area, name),
            () -> query.derive(area, name),
            () -> query.peek(area, name),
            () -> query.findValue(area, name),
            () -> query.requireValue(area, name),
            () -> query.requireInputs(List.of(area), List.of(name)));

    for (ThrowingCallable read : reads) {
      assertThatThrownBy(read)
          .isInstanceOf(InternalEngineException.class)
          .hasMessageContaining("'" + name + "' is not in the engine's contract");
    }
    assertThat(query.withAnyName().defines(area, name)).isEqualTo(name.equals("net_cone"));
  }

  private static String row(ContractEntry entry) {
    String allowed = entry.allowed() == null ? "" : entry.allowed().describe();
    String type =
        allowed.isEmpty()
            ? entry.type().description()
            : Character.toUpperCase(allowed.charAt(0)) + allowed.substring(1);
    String remark = entry.isEnforced() ? "" : "; other scopes and units are allowed";
    return "| `%s %s` | %s%s | %s |\n"
        .formatted(entry.scope(), entry.name(), type, remark, entry.meaning());
  }
}
