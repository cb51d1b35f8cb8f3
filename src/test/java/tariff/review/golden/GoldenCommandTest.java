package tariff.review.golden;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import tariff.diagnostic.Diagnostics;
import tariff.rules.ast.Body;
import tariff.rules.ast.Provision;
import tariff.rules.syntax.RuleFileReader;
import tariff.support.Cli;
import tariff.support.Project;

class GoldenCommandTest {
  private static final Pattern GUARDED =
      Pattern.compile(
          "point .*|\\w*cone|price_cap|price_floor|stated_cap|index_change|asset_life_factor");

  @TempDir Path folder;

  @Test
  void theShippedCasesPassAndExerciseEveryProvision() {
    // Every case takes the prior adjustments from an earlier result, and none computes an offset
    // with the plant costs that are inputs under ER22-2984.
    assertThat(Cli.json("golden").get("unexercised").findValuesAsText("name"))
        .containsExactly(
            "grandfathered_rights",
            "grandfathered_rights",
            "prior_frr_adjustment",
            "prior_prd_adjustment",
            "prior_ee_addback",
            "prior_strpt",
            "vom",
            "start_cost");
  }

  @Test
  void aDifferenceNamesItsValueAndItsProvision() {
    Path rules = Project.copy(Project.RULES, folder);
    Project.edit(Project.ruleFile(rules, "ER26-1556"), "256.75", "265.75");
    Cli run = Cli.run("golden", "2028-2029", "--rules", rules, "--format", "json");
    assertThat(run.exit()).isEqualTo(1);
    JsonNode cap = Cli.row(run.parsed().get("differences"), "name", "price_cap");
    // 265.75 / 0.79.
    assertThat(Stream.of("area", "before", "after", "change").map(key -> cap.get(key).asText()))
        .containsExactly("RTO", "325.00", "336.39", "11.39");
    assertThat(Cli.row(run.parsed().get("differences"), "name", "price").get("provision").asText())
        .contains("price_cap", "ER26-1556.tariff:12");
  }

  @Test
  void aNewCaseFailsUntilItIsApproved() {
    for (String name : List.of("one", "two")) {
      Project.write(
          folder.resolve(name + "/parameters.yaml"), Project.read(Project.parameters("2030-2031")));
    }
    assertThat(Cli.run("golden", "--dir", folder).exit()).isEqualTo(1);
    assertThat(Cli.run("golden", "--dir", folder, "--approve", "one").exit()).isZero();
    assertThat(folder.resolve("two/curve.approved.json")).doesNotExist();
    assertThat(Cli.run("golden", "--dir", folder, "--detail").out())
        .containsPattern("one +same")
        .containsPattern("two +no approved output")
        .contains("no case exercises");
  }

  @Test
  void nothingIsApprovedWhileACaseCannotBeRun() {
    Project.write(
        folder.resolve("good/parameters.yaml"), Project.read(Project.parameters("2030-2031")));
    Project.write(folder.resolve("wrong/parameters.yaml"), "delivery_year: 2030/2031");
    assertThat(Cli.refusal("golden", "--dir", folder, "--approve")).contains("is missing");
    assertThat(Project.list(folder.resolve("good"))).hasSize(1);
    assertThat(Cli.run("golden", "--dir", folder).out()).contains("wrong cannot be run");
  }

  /** The last digit is the slip that moves a result least. */
  @TestFactory
  Stream<DynamicTest> aOneDigitSlipInAnyTablePointOrCollarIsCaught() {
    Path rules = Project.copy(Project.RULES, folder.resolve("rules"));
    Path golden = folder.resolve("golden");
    for (Path each : Project.list(Project.GOLDEN)) {
      Stream.of("parameters.yaml", "case.yaml", "curve.approved.json")
          .map(each::resolve)
          .filter(Files::exists)
          .filter(
              file ->
                  !file.endsWith("case.yaml")
                      || Project.read(file).matches("(?s).*(readings|as_of|with):.*"))
          .forEach(
              file ->
                  Project.write(
                      golden.resolve(Project.GOLDEN.relativize(file)),
                      Project.read(file)
                          .replaceAll("(?m)^(calendar|simulate|incremental|eas):.*", "")));
    }
    List<Provision> guarded =
        Project.list(rules).stream()
            .flatMap(
                file ->
                    RuleFileReader.read(Project.source(file), new Diagnostics())
                        .orElseThrow()
                        .provisions()
                        .stream())
            .filter(
                each ->
                    each.body() instanceof Body.Definition
                        && GUARDED.matcher(each.key().name()).matches())
            .toList();
    assertThat(guarded.stream().flatMap(each -> each.numbers().stream())).hasSizeGreaterThan(90);
    return guarded.stream()
        .flatMap(
            provision ->
                provision.numbers().stream()
                    .map(
                        figure ->
                            dynamicTest(
                                figure.location().shortForm() + " " + figure.text(),
                                () ->
                                    assertThat(isCaught(provision, figure, rules, golden))
                                        .isTrue())));
  }

  private static boolean isCaught(
      Provision provision, Provision.StatedNumber figure, Path rules, Path golden) {
    Path file = Path.of(figure.location().file());
    String sound = Project.read(file);
    List<String> lines = new ArrayList<>(sound.lines().toList());
    StringBuilder line = new StringBuilder(lines.get(figure.location().line() - 1));
    int last = figure.location().column() - 2 + figure.text().replaceFirst("\\D*$", "").length();
    line.setCharAt(last, (char) ('0' + (line.charAt(last) - '0' + 1) % 10));
    lines.set(figure.location().line() - 1, line.toString());
    Project.write(file, String.join("\n", lines));
    try {
      return Project.list(golden).stream()
          .filter(each -> Files.exists(each.resolve("parameters.yaml")))
          .map(each -> each.getFileName().toString())
          .filter(
              name ->
                  name.matches("\\d{4}-.*")
                      && provision.years().first().startYear()
                          <= Integer.parseInt(name.substring(0, 4)))
          .anyMatch(name -> Cli.run("golden", name, "--dir", golden, "--rules", rules).exit() != 0);
    } finally {
      Project.write(file, sound);
    }
  }
}
