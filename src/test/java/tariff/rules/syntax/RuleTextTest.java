package tariff.rules.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.SourceText;
import tariff.rules.ast.RuleFile;
import tariff.rules.ast.RuleSet;
import tariff.rules.check.RuleChecker;
import tariff.rules.selection.FilingFilter;
import tariff.support.Cli;
import tariff.support.Project;

class RuleTextTest {
  private static final String HEAD = "filing ER99-1 \"Test\" effective 2030-01-01\nfor 2033/2034\n";
  @TempDir Path folder;

  private static SourceText source(String text) {
    return new SourceText("t.tariff", text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pjm", "nyiso", "gb"})
  void theShippedRulesPassAndAreFormatted(String market) {
    Path rules = Project.RULES.resolveSibling(market);
    assertThat(Cli.json("check", "--rules", rules).get("problems")).isEmpty();
    assertThat(Cli.json("fmt", "--check", "--rules", rules).get("changed")).isEmpty();
    assertThat(
            Project.list(rules).stream()
                .map(Project::read)
                .filter(text -> text.startsWith("filing") && text.contains(" = ")))
        .allMatch(text -> text.contains("  example "));
  }

  @Test
  void pastedTextWorks() {
    Path file =
        Project.write(
            folder.resolve("p.tariff"),
            """
            \ufefffiling ER99\u20131 \u201cPasted\u201d effective 2030\u201301\u201301
            for 2033/2034
            cite \u201cDD 5.10\u201d
            region figure\u00a0= $256.75/MW\u2013day \u00d7 2 \u2013 1,000 $/MW-day
            example \u201cit\u201d
            expect figure = \u2212486.50 $/MW-day
            """
                .replace("\n", "\r\n"));
    assertThat(Cli.json("check", "--with", file).get("problems")).isEmpty();
  }

  @Test
  void nestingAndSizeHaveLimits() {
    Path deep =
        Project.write(
            folder.resolve("deep.tariff"),
            HEAD + "cite \"x\"\nregion a = " + "(".repeat(2_000) + "1" + ")".repeat(2_000));
    assertThat(Cli.run("check", "--with", deep).out()).contains("more than 60 levels");
    Path large =
        Project.write(folder.resolve("large.tariff"), HEAD + "# padding\n".repeat(110_000));
    assertThat(Cli.run("check", "--with", large).out()).contains("over the limit of 1 MB");
  }

  @Test
  void formattingKeepsCommentsAndIsIdempotent() {
    Path file =
        Project.write(
            folder.resolve("f.tariff"),
            HEAD
                + "# above\n"
                + "cite   \"x\"\n"
                + "      region a=max( 1,\n"
                + "# inside\n"
                + " 2 )*3 # after\n"
                + "# last");
    assertThat(Cli.run("fmt", "--check", file).exit()).isEqualTo(1);
    assertThat(Cli.run("fmt", file).exit()).isZero();
    assertThat(Project.read(file))
        .containsSubsequence(
            "  # above\n", "  # inside\n", "  region a = max(1, 2) * 3", "# after\n", "# last\n");
    assertThat(Cli.run("fmt", "--check", file).exit()).isZero();
  }

  @Test
  void mutatedRulesOnlyEverGiveDiagnostics() {
    List<RuleFile> sound =
        Project.list(Project.RULES).stream()
            .map(file -> RuleFileReader.read(Project.source(file), new Diagnostics()).orElseThrow())
            .toList();
    Random random = new Random(510);
    int faulty = 0;
    for (int round = 0; round < 400; round++) {
      List<RuleFile> files = new ArrayList<>(sound);
      SourceText mutant =
          source(mutate(files.remove(random.nextInt(files.size())).source().text(), random));
      Diagnostics diagnostics = new Diagnostics();
      RuleFileReader.read(mutant, diagnostics).ifPresent(files::add);
      RuleSet rules = RuleSet.of(files, List.of(), files.size() == sound.size(), diagnostics);
      if (diagnostics.isEmpty() || round % 10 == 0) {
        RuleChecker.run(rules, FilingFilter.ALL_ACCEPTED, diagnostics);
      }
      RuleFormatter.format(mutant, new Diagnostics())
          .ifPresent(
              once ->
                  assertThat(RuleFormatter.format(source(once), new Diagnostics())).contains(once));
      assertThat(diagnostics.toList())
          .allSatisfy(
              diagnostic -> assertThat(diagnostic.render()).containsPattern("^.*\\.tariff:\\d+"));
      faulty += diagnostics.isEmpty() ? 0 : 1;
    }
    assertThat(faulty).isGreaterThan(200);
  }

  private static String mutate(String text, Random random) {
    List<MatchResult> words =
        Pattern.compile("\"[^\"]*\"|[\\w.]+|\\S")
            .matcher(text.replaceAll("#.*", ""))
            .results()
            .toList();
    MatchResult word = words.get(random.nextInt(words.size()));
    String other = words.get(random.nextInt(words.size())).group();
    String put =
        switch (random.nextInt(4)) {
          case 0 -> "";
          case 1 -> other;
          case 2 -> word.group() + " " + other;
          default -> Character.toString(random.nextInt(0x2100));
        };
    return new StringBuilder(text.replaceAll("#.*", ""))
        .replace(word.start(), word.end(), put)
        .toString();
  }
}
