package tariff.review.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.SourceText;
import tariff.io.file.UserFile;
import tariff.io.filing.FilingReader;
import tariff.rules.ast.RuleFile;
import tariff.rules.ast.RuleSet;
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
                  List.of("ER24-99", "ER25-682", "ER25-1357", "ER26-455", "ER26-1556"),
              "dd-5.10-circa-2020.txt", List.of("ER14-2940", "ER19-105", "FORWARD-OFFSET"),
              "dd-5.10-and-5.14-2012.txt", List.of("ER13-1"),
              "dd-5.12-2013.md", List.of("ER13-1166", "INCREMENTAL-PROPOSAL")));

  private final Map<String, IntSummaryStatistics> shares = new TreeMap<>();

  @Test
  void noShippedFilingRaisesAnAlarmAndItsSlipsAreCaught() {
    List<RuleFile> files =
        Project.list(Project.RULES).stream()
            .filter(each -> each.toString().endsWith(".tariff"))
            .map(GeneratedSlipsTest::withoutExamples)
            .toList();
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
    assertThat(share("all").getAverage()).isGreaterThan(0.5);
    assertThat(share("kind FIGURE").getAverage()).isGreaterThan(0.6);
  }

  private void measure(List<RuleFile> files, String docket, FilingText text) {
    RuleSet rules = RuleSet.of(files, List.of(), true, new Diagnostics());
    RuleFile file = rules.file(docket);
    PassageAudit passages = PassageAudit.of(text);
    assertThat(passages.verdicts(file, rules)).as(docket).noneMatch(ProvisionVerdict::fails);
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
        boolean caught =
            passages.verdicts(draft, changed).stream().anyMatch(ProvisionVerdict::fails)
                || (Set.of(SlipGenerator.Kind.FIGURE, SlipGenerator.Kind.YEARS)
                        .contains(slip.kind())
                    && Audit.of(draft, text).findings().stream()
                        .anyMatch(each -> each.verdict().fails()));
        Stream.of("all", "docket " + docket, "kind " + slip.kind())
            .forEach(name -> share(name).accept(caught ? 1 : 0));
        if (!caught && ALL) {
          System.out.println("Missed in " + docket + ": " + slip.line());
        }
      }
    }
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
