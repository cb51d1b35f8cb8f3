package tariff.app.golden;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tariff.app.RuleRepository;
import tariff.app.RunContext;
import tariff.app.RunOptions;
import tariff.app.job.CalendarJob;
import tariff.app.job.ClearJob;
import tariff.app.job.CurveJob;
import tariff.app.job.IncrementalJob;
import tariff.app.job.OffsetJob;
import tariff.app.job.SimulationJob;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.io.file.JsonReader;
import tariff.io.file.UserFile;
import tariff.io.golden.GoldenCase;
import tariff.offset.data.MarketInput;
import tariff.report.document.Document;
import tariff.report.format.JsonWriter;
import tariff.review.golden.GoldenDifference;
import tariff.review.golden.ResultMigration;
import tariff.simulation.Shocks;

/**
 * Runs one golden case. The files in its folder and its {@code case.yaml} decide which commands
 * run.
 */
public final class CaseRunner {
  private static final Shocks SHOCKS = new Shocks(1, 0.03, 0.02, 0.1);

  private final GoldenCase golden;
  private final RunContext run;
  private final RunOptions options;
  private final Predicate<String> wanted;
  private final Set<String> names = new HashSet<>();
  private final @Nullable GoldenResultCache cache;
  private RuleRepository repository;
  private final Map<String, CaseOutput> outputs = new LinkedHashMap<>();

  /** One command's JSON result, and the run that gave it. */
  public record CaseOutput(String json, RunContext run) {
    /**
     * Returns the values in which this result differs from an approved one.
     *
     * @throws InvalidInputException if the approved file is not JSON
     */
    public List<GoldenDifference> differencesFrom(UserFile approved) {
      Map<String, @Nullable Object> present = JsonReader.parse(json, "result");
      List<String> ruleWarnings =
          run.lineages().stream().flatMap(lineage -> lineage.warnings().stream()).toList();
      return GoldenDifference.between(
          ResultMigration.upgrade(JsonReader.read(approved), present, ruleWarnings), present);
    }
  }

  private CaseRunner(
      GoldenCase golden,
      RunContext run,
      RunOptions options,
      Predicate<String> wanted,
      @Nullable GoldenResultCache cache) {
    this.options = options;
    this.wanted = wanted;
    this.cache = cache;
    this.golden = golden;
    this.run = run;
    repository = run.repository();
  }

  /**
   * Runs the case, and returns its results by name.
   *
   * @throws InvalidInputException if an input is faulty, or there is none
   */
  public static Map<String, CaseOutput> outputs(
      GoldenCase golden, RunContext run, @Nullable GoldenResultCache cache) {
    return outputs(golden, run, output -> true, cache);
  }

  /**
   * Computes only one of the case's results. If it takes over from an earlier auction, it reads
   * that auction's approved result.
   *
   * @throws InvalidInputException if an input is faulty
   */
  public static CaseOutput output(GoldenCase golden, RunContext run, String name) {
    return requireNonNull(outputs(golden, run, name::equals, null).get(name));
  }

  private static Map<String, CaseOutput> outputs(
      GoldenCase golden,
      RunContext run,
      Predicate<String> wanted,
      @Nullable GoldenResultCache cache) {
    RunOptions options = CaseOptions.forComparison(golden, run);
    CaseRunner runner = new CaseRunner(golden, run, options, wanted, cache);
    golden.findInput("parameters").ifPresent(runner::runAuctions);
    golden.optionValues("eas").forEach(runner::runOffset);
    if (runner.outputs.isEmpty()) {
      throw new InvalidInputException(
          Location.of(golden.folder().toString()),
          "This case has no parameters.yaml. Add one, or move the folder.");
    }
    return runner.outputs;
  }

  private void runAuctions(Path parameters) {
    Path lastYear = CaseOptions.after(golden);
    produce("curve", lastYear, caseRun -> CurveJob.run(caseRun, parameters));
    golden
        .findInput("offers")
        .ifPresent(
            offers ->
                produce("clear", lastYear, caseRun -> ClearJob.run(caseRun, parameters, offers)));
    golden
        .dateOption("calendar")
        .ifPresent(
            date ->
                produce(
                    "calendar",
                    null,
                    caseRun ->
                        CalendarJob.run(
                            caseRun, caseRun.readParameters(parameters).year().toString(), date)));
    golden
        .intOption("simulate")
        .ifPresent(
            draws ->
                produce(
                    "simulate",
                    null,
                    caseRun ->
                        SimulationJob.run(
                            caseRun,
                            parameters,
                            golden.requireInput("offers"),
                            new SimulationJob.Plan(
                                draws, SHOCKS, true, golden.findInput("lole").orElse(null)),
                            CaseOptions.overridesFilings(golden))));
    String before = "clear";
    for (String name : golden.optionValues("incremental")) {
      Path result = names.contains(before) ? golden.approvedFile(before) : null;
      produce(
          name,
          result,
          caseRun ->
              IncrementalJob.run(
                  caseRun,
                  golden.requireInput(name),
                  golden.requireInput(name + "-offers"),
                  golden.findInput(name + "-bids").orElse(null)));
      before = name;
    }
  }

  private void runOffset(String year) {
    Map<MarketInput, List<Path>> files = new HashMap<>();
    for (MarketInput kind : MarketInput.values()) {
      files.put(kind, golden.inputs(stem -> stem.matches(kind.option().key() + "(-\\d.*)?")));
    }
    produce(
        "eas-" + run.deliveryYear(year).toString().replace('/', '-'),
        null,
        caseRun ->
            OffsetJob.run(
                caseRun,
                year,
                new OffsetJob.Inputs(
                    golden.requireInput("plant"), files, null, List.of(), Map.of()),
                false));
  }

  private void produce(String output, @Nullable Path after, Function<RunContext, Document> job) {
    names.add(output);
    if (!wanted.test(output)) {
      return;
    }
    RunContext caseRun = new RunContext(options.after(after), repository);
    Supplier<CaseOutput> compute =
        () -> new CaseOutput(JsonWriter.text(caseRun.execute(job).data()), caseRun);
    CaseOutput produced =
        cache == null ? compute.get() : cache.getOrCompute(golden, output, caseRun, compute);
    outputs.put(output, produced);
    // The next auction takes over from this result, not from the approved one.
    repository =
        repository.with(
            golden.approvedFile(output), produced.json.getBytes(StandardCharsets.UTF_8));
  }
}
