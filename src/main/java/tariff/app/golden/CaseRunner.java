package tariff.app.golden;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tariff.app.Run;
import tariff.app.Shelf;
import tariff.app.job.CalendarJob;
import tariff.app.job.ClearJob;
import tariff.app.job.CurveJob;
import tariff.app.job.IncrementalJob;
import tariff.app.job.OffsetJob;
import tariff.app.job.SimulationJob;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.io.golden.GoldenCase;
import tariff.report.document.Document;
import tariff.report.format.JsonWriter;
import tariff.simulation.Shocks;

/** Runs the commands that a golden case's files ask for. */
public final class CaseRunner {
  private static final Shocks SHOCKS = new Shocks(1, 0.03, 0.02, 0.1);

  private final GoldenCase golden;
  private final Run run;
  private final @Nullable CaseMemory memory;
  private Shelf shelf;
  private final Map<String, Produced> outputs = new LinkedHashMap<>();

  /** One command's JSON, and the run that gave it. */
  public record Produced(String json, Run run) {}

  private CaseRunner(GoldenCase golden, Run run, @Nullable CaseMemory memory) {
    this.memory = memory;
    this.golden = golden;
    this.run = run;
    shelf = run.shelf();
  }

  /**
   * The case's outputs, by name.
   *
   * @throws InvalidInputException if an input is faulty, or there is none
   */
  public static Map<String, Produced> outputs(
      GoldenCase golden, Run run, @Nullable CaseMemory memory) {
    CaseRunner runner = new CaseRunner(golden, run, memory);
    golden.input("parameters").ifPresent(runner::auction);
    golden.texts("eas").forEach(runner::offset);
    if (runner.outputs.isEmpty()) {
      throw new InvalidInputException(
          Location.of(golden.folder().toString()),
          "This case has no parameters.yaml. Add one, or move the folder.");
    }
    return runner.outputs;
  }

  private void auction(Path parameters) {
    Path lastYear = CaseOptions.after(golden);
    produce("curve", lastYear, own -> CurveJob.run(own, parameters));
    golden
        .input("offers")
        .ifPresent(
            offers -> produce("clear", lastYear, own -> ClearJob.run(own, parameters, offers)));
    golden
        .date("calendar")
        .ifPresent(
            date ->
                produce(
                    "calendar",
                    null,
                    own ->
                        CalendarJob.run(own, own.parameters(parameters).year().toString(), date)));
    golden
        .count("simulate")
        .ifPresent(
            draws ->
                produce(
                    "simulate",
                    null,
                    own ->
                        SimulationJob.run(
                            own,
                            parameters,
                            golden.required("offers"),
                            new SimulationJob.Plan(
                                draws, SHOCKS, true, golden.input("lole").orElse(null)))));
    String before = "clear";
    for (String name : golden.texts("incremental")) {
      Path result = outputs.containsKey(before) ? golden.approved(before) : null;
      produce(
          name,
          result,
          own ->
              IncrementalJob.run(
                  own,
                  golden.required(name),
                  golden.required(name + "-offers"),
                  golden.input(name + "-bids").orElse(null)));
      before = name;
    }
  }

  private void offset(String year) {
    Map<String, List<Path>> files = new HashMap<>();
    OffsetJob.Inputs.KINDS.forEach(
        kind -> files.put(kind, golden.inputs(stem -> stem.matches(kind + "(-\\d.*)?"))));
    produce(
        "eas-" + run.deliveryYear(year).toString().replace('/', '-'),
        null,
        own ->
            OffsetJob.run(
                own,
                year,
                new OffsetJob.Inputs(golden.required("plant"), files, null, List.of(), Map.of()),
                false));
  }

  private void produce(String output, @Nullable Path after, Function<Run, Document> job) {
    Run own = new Run(CaseOptions.of(golden, run.request()).after(after), shelf);
    Supplier<Produced> afresh = () -> new Produced(JsonWriter.text(own.execute(job).data()), own);
    Produced produced = memory == null ? afresh.get() : memory.recall(golden, output, own, afresh);
    outputs.put(output, produced);
    // The next auction takes over from this result, not from the approved one.
    shelf = shelf.with(golden.approved(output), produced.json.getBytes(StandardCharsets.UTF_8));
  }
}
