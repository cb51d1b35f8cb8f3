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

/**
 * Caches each result of a golden case until one of its inputs or rules changes, so that the
 * workbench can rerun the cases after every edit.
 */
public final class GoldenResultCache {
  private final Map<Path, CachedOutput> cache = new ConcurrentHashMap<>();

  private record CachedOutput(CaseOutput produced, List<Object> sources) {}

  CaseOutput getOrCompute(
      GoldenCase golden, String output, RunContext run, Supplier<CaseOutput> compute) {
    CachedOutput cached = cache.get(golden.approvedFile(output));
    if (cached != null && isCurrent(cached, golden, run)) {
      return cached.produced;
    }
    CaseOutput produced = compute.get();
    cache.put(
        golden.approvedFile(output),
        new CachedOutput(produced, sources(golden, run, run.years(), run.inputs())));
    return produced;
  }

  private static boolean isCurrent(CachedOutput cached, GoldenCase golden, RunContext run) {
    RunContext old = cached.produced.run();
    try {
      List<UserFile> inputs =
          old.inputs().stream()
              .map(file -> run.repository().readInput(Path.of(file.name()), Integer.MAX_VALUE))
              .toList();
      return cached.sources.equals(sources(golden, run, old.years(), inputs));
    } catch (InvalidInputException e) {
      return false;
    }
  }

  /**
   * Returns everything that a result depends on. A rule file that governs none of its years can
   * affect it only through the names and readings that the file declares.
   */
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
