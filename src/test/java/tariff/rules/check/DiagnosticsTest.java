package tariff.rules.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tariff.support.Approved;
import tariff.support.Cli;
import tariff.support.Project;

/** Each faulty file in {@code diagnostics/} joins the PJM rules; its message stands beside it. */
class DiagnosticsTest {
  private static final Path FOLDER = Project.RESOURCES.resolve("diagnostics");

  @TestFactory
  Stream<DynamicTest> eachFaultGetsItsMessage() {
    return Project.list(FOLDER).stream()
        .filter(file -> file.toString().endsWith(".tariff"))
        .map(
            file -> {
              String name = file.getFileName().toString().replace(".tariff", "");
              return dynamicTest(
                  name,
                  () -> {
                    Cli check = Cli.run("check", "--with", file);
                    assertThat(check.exit()).as(check.err()).isEqualTo(1);
                    Approved.verify(portable(check.out()), FOLDER, name, ".txt");
                  });
            });
  }

  /** Without folders, and without the lines of shipped files, which an analyst may move. */
  private static String portable(String text) {
    return text.replaceAll("(?m)^.*[/\\\\](?=[\\w-]+\\.tariff:\\d)", "")
        .replaceAll(
            "(?m)^(\\d{4}-[\\w-]+|areas-and-zones)(\\.tariff):\\d+:\\d+(.*\n).*\n.*\n", "$1$2$3");
  }
}
