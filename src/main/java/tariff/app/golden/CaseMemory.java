package tariff.app.golden;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import tariff.app.Run;
import tariff.app.golden.CaseRunner.Produced;
import tariff.diagnostic.InvalidInputException;
import tariff.io.file.RuleFolder;
import tariff.io.file.UserFile;
import tariff.io.golden.GoldenCase;
import tariff.model.DeliveryYear;
import tariff.rules.ast.Body;
import tariff.rules.ast.RuleFile;

/** Keeps each golden output for as long as everything that it was made from stays the same. */
public final class CaseMemory {
  private final Map<Path, Kept> kept = new ConcurrentHashMap<>();

  private record Kept(Produced produced, List<Object> sources) {}

  Produced recall(GoldenCase golden, String output, Run run, Supplier<Produced> afresh) {
    Kept before = kept.get(golden.approved(output));
    if (before != null && holds(before, golden, run)) {
      return before.produced;
    }
    Produced produced = afresh.get();
    kept.put(
        golden.approved(output),
        new Kept(produced, sources(golden, run, run.years(), run.inputs())));
    return produced;
  }

  private static boolean holds(Kept before, GoldenCase golden, Run run) {
    Run old = before.produced.run();
    try {
      List<UserFile> inputs =
          old.inputs().stream()
              .map(file -> run.shelf().input(Path.of(file.name()), Integer.MAX_VALUE))
              .toList();
      return before.sources.equals(sources(golden, run, old.years(), inputs));
    } catch (InvalidInputException e) {
      return false;
    }
  }

  /** Of a rule file that governs none of the years, only its names and readings can matter. */
  private static List<Object> sources(
      GoldenCase golden, Run run, Set<DeliveryYear> years, List<UserFile> inputs) {
    List<Object> sources =
        new ArrayList<>(List.of(run.request(), golden, RuleFolder.entries(golden.folder())));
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
