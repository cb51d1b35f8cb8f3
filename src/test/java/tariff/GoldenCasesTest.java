package tariff;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tariff.app.RuleRepository;
import tariff.app.RunContext;
import tariff.app.RunOptions;
import tariff.app.golden.CaseRunner;
import tariff.io.golden.GoldenCase;
import tariff.support.Approved;
import tariff.support.Project;

/** Guards every golden case against change, on the files that {@code tariff golden} reads. */
class GoldenCasesTest {
  @TestFactory
  Stream<DynamicTest> everyCaseIsAsApproved() {
    RunContext run = new RunContext(RunOptions.of(Project.RULES), new RuleRepository());
    return GoldenCase.list(Project.GOLDEN).stream()
        .map(
            folder ->
                dynamicTest(
                    GoldenCase.nameOf(folder),
                    () ->
                        CaseRunner.outputs(GoldenCase.read(folder), run, null)
                            .forEach(
                                (name, output) ->
                                    Approved.verify(output.json(), folder, name, ".json"))));
  }
}
