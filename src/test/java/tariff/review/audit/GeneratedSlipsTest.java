package tariff.review.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.SourceText;
import tariff.io.file.UserFile;
import tariff.io.filing.FilingReader;
import tariff.rules.ast.RuleFile;
import tariff.rules.ast.RuleSet;
import tariff.rules.check.RuleChecker;
import tariff.rules.check.RuleWarnings;
import tariff.rules.selection.FilingFilter;
import tariff.rules.syntax.RuleFileReader;
import tariff.support.Project;

/** Measures the share of generated slips that an audit catches, which docs/review.md states. */
class GeneratedSlipsTest {
  private static final long SEED = 1;
  private static final boolean ALL = Boolean.getBoolean("tariff.slips");
  private static final int STEP = ALL ? 1 : 8;
  private static final Map<String, List<String>> DOCKETS_BY_TEXT =
      new TreeMap<>(
          Map.of(
              "er26-1556-filing.md",
                  List.of(
                      "EL19-58-REMAND",
                      "ER22-2984",
                      "ER24-99",
                      "ER24-462",
                      "ER25-682",
                      "ER25-1357",
                      "ER26-455",
                      "ER26-1556"),
              "dd-5.10-circa-2020.txt",
                  List.of("ER14-504", "ER14-2940", "ER15-623", "ER19-105", "EL19-58"),
              "dd-5.10-and-5.14-2012.txt", List.of("ER11-2288", "ER12-513", "ER13-1"),
              "dd-5.12-2013.md", List.of("ER11-3365", "ER13-1166", "INCREMENTAL-PROPOSAL")));

  private final Map<String, IntSummaryStatistics> shares = new TreeMap<>();

  @Test
  void noShippedFilingRaisesAnAlarmAndItsSlipsAreCaught() {
    List<RuleFile> files =
        Project.list(Project.RULES).stream()
            .filter(each -> each.toString().endsWith(".tariff"))
            .map(GeneratedSlipsTest::withoutExamples)
            .toList();
    assertThat(strictCheckFails(RuleSet.of(files, List.of(), true, new Diagnostics()))).isFalse();
    DOCKETS_BY_TEXT.forEach(
        (name, dockets) -> {
          FilingText text =
              FilingReader.read(
                  UserFile.read(Project.reference("tariff/" + name), FilingReader.MAX_MEGABYTES),
                  warning -> {});
          dockets.forEach(docket -> measure(files, docket, text));
        });
    shares.forEach(
        (name, share) ->
            System.out.printf("%s: %d of %d%n", name, share.getSum(), share.getCount()));
    assertThat(share("all, audit").getAverage()).isGreaterThan(0.5);
    assertThat(share("kind FIGURE, audit").getAverage()).isGreaterThan(0.6);
  }

  private void measure(List<RuleFile> files, String docket, FilingText text) {
    RuleSet rules = RuleSet.of(files, List.of(), true, new Diagnostics());
    RuleFile file = rules.file(docket);
    PassageAudit passages = PassageAudit.of(text);

    assertThat(passages.verdicts(file, rules))
        .as(docket)
        .filteredOn(ProvisionVerdict::fails)
        .extracting(each -> each.key() + ": " + each.remarks())
        .isEmpty();
    assertThat(Audit.of(file, text).findings())
        .as(docket)
        .noneMatch(each -> each.verdict().fails());
    List<SlipGenerator.Slip> slips = new SlipGenerator(file, SEED).generate();
    for (int i = 0; i < slips.size(); i += STEP) {
      SlipGenerator.Slip slip = slips.get(i);
      Diagnostics errors = new Diagnostics();
      RuleFile draft =
          RuleFileReader.read(new SourceText(file.source().name(), slip.text()), errors)
              .orElseThrow();
      RuleSet changed = RuleSet.of(files, List.of(draft), true, errors);
      // A file that cannot be read never reaches an audit, so it does not count.
      if (errors.isEmpty()) {
        boolean byAudit = auditFails(draft, changed, text, passages);
        boolean byEither = byAudit || (ALL && strictCheckFails(changed));
        for (String group : List.of("all", "docket " + docket, "kind " + slip.kind())) {
          share(group + ", audit").accept(byAudit ? 1 : 0);
          share(group + ", audit or check").accept(byEither ? 1 : 0);
        }
        if (!byAudit && ALL) {
          System.out.printf(
              "%s in %s: %s%n", byEither ? "Left to check" : "Missed", docket, slip.line());
        }
      }
    }
  }

  private static boolean auditFails(
      RuleFile file, RuleSet rules, FilingText text, PassageAudit passages) {
    return passages.verdicts(file, rules).stream().anyMatch(ProvisionVerdict::fails)
        || Audit.of(file, text).findings().stream().anyMatch(each -> each.verdict().fails());
  }

  private static boolean strictCheckFails(RuleSet rules) {
    Diagnostics errors = new Diagnostics();
    RuleChecker.run(rules, FilingFilter.ALL_ACCEPTED, errors);
    return !errors.isEmpty() || !RuleWarnings.find(rules, FilingFilter.ALL_ACCEPTED).isEmpty();
  }

  private IntSummaryStatistics share(String name) {
    return shares.computeIfAbsent(name, key -> new IntSummaryStatistics());
  }

  private static RuleFile withoutExamples(Path file) {
    String text = Project.read(file).replaceAll("(?m)^  example .*\\n(    .*\\n)+", "");
    return RuleFileReader.read(new SourceText(file.toString(), text), new Diagnostics())
        .orElseThrow();
  }
}
