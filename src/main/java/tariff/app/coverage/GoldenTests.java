package tariff.app.coverage;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Supplier;
import tariff.app.RuleRepository;
import tariff.app.RunContext;
import tariff.app.golden.CaseRunner;
import tariff.app.golden.CaseRunner.CaseOutput;
import tariff.diagnostic.InvalidInputException;
import tariff.io.file.RuleFolder;
import tariff.io.file.UserFile;
import tariff.io.golden.GoldenCase;
import tariff.review.coverage.RuleTest;
import tariff.rules.ast.RuleFile;
import tariff.rules.ast.RuleSet;

/**
 * Turns golden results into tests of changed rules. A result that is not as approved pins nothing,
 * since it fails whatever a figure is.
 */
final class GoldenTests {
  private final RunContext run;
  private final Map<Path, List<RuleTest>> testsByCase = new ConcurrentHashMap<>();
  private final Set<String> notApproved = new ConcurrentSkipListSet<>();

  GoldenTests(RunContext run) {
    this.run = run;
  }

  /**
   * Returns a supplier for each case, which runs it on first use. The smallest cases come first,
   * since they are the quickest.
   */
  List<Supplier<List<RuleTest>>> of(List<Path> cases) {
    Map<Path, Long> sizes = new HashMap<>();
    for (Path folder : cases) {
      List<Path> files = RuleFolder.entries(folder);
      run.repository().protect(files);
      sizes.put(folder, files.stream().mapToLong(file -> file.toFile().length()).sum());
    }
    return cases.stream()
        .sorted(Comparator.comparingLong(folder -> sizes.getOrDefault(folder, 0L)))
        .<Supplier<List<RuleTest>>>map(
            folder -> () -> testsByCase.computeIfAbsent(folder, this::load))
        .toList();
  }

  /** Returns the cases that were tried and failed to run, or have a result not as approved. */
  List<String> notApproved() {
    return List.copyOf(notApproved);
  }

  private List<RuleTest> load(Path folder) {
    String caseName = GoldenCase.nameOf(folder);
    List<RuleTest> tests = new ArrayList<>();
    try {
      GoldenCase golden = GoldenCase.read(folder);
      CaseRunner.outputs(golden, run, null)
          .forEach(
              (name, output) -> {
                if (golden.approvedOutputs().contains(name) && isAsApproved(golden, name, output)) {
                  tests.add(
                      new RuleTest(
                          "golden " + caseName + "/" + name,
                          output.run().lineages(),
                          changed -> passes(golden, name, changed)));
                } else {
                  notApproved.add(caseName);
                }
              });
    } catch (InvalidInputException e) {
      notApproved.add(caseName);
    }
    return tests;
  }

  private boolean passes(GoldenCase golden, String name, RuleSet changed) {
    Map<Path, byte[]> contents = new HashMap<>();
    for (RuleFile file : changed.files()) {
      contents.put(
          Path.of(file.source().name()), file.source().text().getBytes(StandardCharsets.UTF_8));
    }
    RunContext changedRun = new RunContext(run.options(), new RuleRepository(contents));
    try {
      return isAsApproved(golden, name, CaseRunner.output(golden, changedRun, name));
    } catch (InvalidInputException e) {
      return false;
    }
  }

  private static boolean isAsApproved(GoldenCase golden, String name, CaseOutput output) {
    UserFile approved = UserFile.read(golden.approvedFile(name), UserFile.MAX_TABLE_MEGABYTES);
    return approved.text().text().equals(output.json())
        || output.differencesFrom(approved).isEmpty();
  }
}
