package tariff.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tariff.support.Cli;
import tariff.support.Project;

/** A result never overwrites an input, whatever the input is called. */
class OutputOverInputTest {
  @TempDir Path folder;

  private void assertRefused(Path input, Path output, Object... command) {
    String before = Project.read(input);

    assertThat(Cli.refusal(List.of(command), "--output", output)).contains("would overwrite");
    assertThat(input).hasContent(before);
  }

  @Test
  void anInputIsKnownUnderAnySpellingOrLink() throws IOException {
    Path files = Project.copy(Project.GOLDEN.resolve("2028-2029"), folder.resolve("case"));
    Path offers = files.resolve("offers.csv");

    for (Path output :
        List.of(
            offers,
            files.resolve("../case/./offers.csv"),
            Files.createSymbolicLink(folder.resolve("soft.csv"), offers),
            Files.createLink(folder.resolve("hard.csv"), offers),
            Files.createSymbolicLink(folder.resolve("folder"), files).resolve("offers.csv"))) {
      assertRefused(offers, output, "clear", files.resolve("parameters.yaml"), offers);
    }
  }

  @Test
  void ruleFilesAndGoldenFilesAreInputsToo() {
    Path rules = Project.copy(Project.RULES, folder.resolve("rules"));
    Path broken = Project.write(folder.resolve("broken.tariff"), "not a rule file");
    Path files = Project.copy(Project.GOLDEN.resolve("2031-2032"), folder.resolve("case"));
    Path approved = files.resolve("curve.approved.json");
    Path inputs = rules.resolve("inputs.tariff");

    assertRefused(inputs, inputs, "curve", files.resolve("parameters.yaml"), "--rules", rules);
    assertRefused(inputs, inputs, "fmt", "--check", inputs);
    assertRefused(broken, broken, "check", "--with", broken);
    assertRefused(approved, approved, "golden", "--dir", files);
  }
}
