package tariff.app.golden;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import tariff.app.RunContext;
import tariff.app.golden.CaseRunner.CaseOutput;
import tariff.diagnostic.InvalidInputException;
import tariff.io.file.RuleFolder;
import tariff.io.file.UserFile;
import tariff.io.golden.GoldenCase;
import tariff.model.DeliveryYear;
import tariff.rules.ast.Body;
import tariff.rules.ast.RuleFile;

/** Keeps each golden output for as long as everything that it was made from stays the same. */
public final class GoldenResultCache {
  private final Map<Path, Kept> kept = new ConcurrentHashMap<>();

  private record Kept(CaseOutput produced, List<Object> sources) {}

  CaseOutput recall(GoldenCase golden, String output, RunContext run, Supplier<CaseOutput> afresh) {
    Kept before = kept.get(golden.approvedFile(output));
    if (before != null && holds(before, golden, run)) {
      return before.produced;
    }
    CaseOutput produced = afresh.get();
    kept.put(
        golden.approvedFile(output),
        new Kept(produced, sources(golden, run, run.years(), run.inputs())));
    return produced;
  }

  private static boolean holds(Kept before, GoldenCase golden, RunContext run) {
    RunContext old = before.produced.run();
    try {
      List<UserFile> inputs =
          old.inputs().stream()
              .map(file -> run.repository().readInput(Path.of(file.name()), Integer.MAX_VALUE))
              .toList();
      return before.sources.equals(sources(golden, run, old.years(), inputs));
    } catch (InvalidInputException e) {
      return false;
    }
  }

  /** Of a rule file that governs none of the years, only its names and readings can matter. */
  private static List<Object> sources(
      GoldenCase golden, RunContext run, Set<DeliveryYear> years, List<UserFile> inputs) {
    List<Object> sources =
        new ArrayList<>(List.of(run.options(), golden, RuleFolder.entries(golden.folder())));
    inputs.forEach(file -> sources.add(file.sha256()));
    for (RuleFile file : run.selector().ruleSet().files()) {
      if (file.provisions().stream()
          .anyMatch(each -> years.stream().anyMatch(each.years()::contains))) {
        sources.add(file.source());
      } else {
        sources.add(file.filing());
        file.provisions()
            .forEach(
                each ->
                    sources.add(each.body() instanceof Body.Reading ? each.tokens() : each.key()));
      }
    }
    return sources;
  }
}
