package tariff.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import tariff.evaluation.Basis;
import tariff.input.GoldenCase;
import tariff.model.BadInput;
import tariff.model.Location;
import tariff.report.Document;
import tariff.report.JsonWriter;

/** Runs the commands that a golden case's files ask for. */
public final class CaseRunner {
  private final GoldenCase golden;
  private final Run run;
  private final Map<String, Produced> outputs = new LinkedHashMap<>();

  /** One command's JSON, and what it rests on. */
  public record Produced(String json, List<Basis> bases) {}

  private CaseRunner(GoldenCase golden, Run run) {
    this.golden = golden;
    this.run = run;
  }

  /**
   * The case's outputs, by name.
   *
   * @throws BadInput if an input is faulty, or there is none
   */
  public static Map<String, Produced> outputs(GoldenCase golden, Run run) {
    CaseRunner runner = new CaseRunner(golden, run);
    golden.input("parameters").ifPresent(runner::auction);
    if (runner.outputs.isEmpty()) {
      throw new BadInput(
          Location.of(golden.folder().toString()),
          "This case has no parameters.yaml. Add one, or move the folder.");
    }
    return runner.outputs;
  }

  private void auction(Path parameters) {
    produce("curve", own -> AuctionJobs.curve(own, parameters));
    golden
        .input("offers")
        .ifPresent(offers -> produce("clear", own -> AuctionJobs.clear(own, parameters, offers)));
    golden
        .date("calendar")
        .ifPresent(
            date ->
                produce(
                    "calendar",
                    own ->
                        RuleJobs.calendar(
                            own, own.parameters(parameters).year().toString(), date)));
  }

  private void produce(String output, Function<Run, Document> job) {
    Run own = new Run(request(), run.shelf());
    String json = JsonWriter.text(job.apply(own).data());
    run.absorb(own, GoldenCase.nameOf(golden.folder()));
    outputs.put(output, new Produced(json, own.bases()));
  }

  /** The case's own options, and over them those of the command line. */
  private Request request() {
    Request asked = run.request();
    Path rules = golden.texts("rules").stream().findFirst().map(this::rulesNamed).orElse(null);
    if (rules != null) {
      // Dockets, readings and dates on the command line speak of another rule set.
      asked = Request.of(rules);
    }
    Stream<String> with =
        golden.texts("with").stream()
            .map(
                each -> each.endsWith(".tariff") ? golden.folder().resolve(each).toString() : each);
    List<String> without =
        Stream.concat(golden.texts("without").stream(), asked.without().stream()).toList();
    return new Request(
        asked.rules(),
        golden.date("as_of").orElse(asked.asOf()),
        Stream.concat(with.filter(each -> !without.contains(each)), asked.with().stream())
            .distinct()
            .toList(),
        without,
        Stream.concat(asked.readings().stream(), golden.pairs("readings").stream()).toList(),
        Stream.concat(golden.pairs("set").stream(), asked.settings().stream()).toList());
  }

  /**
   * A folder in the case, else one beside the rules in use, else one that came with the program.
   */
  private Path rulesNamed(String name) {
    return Stream.of(golden.folder().resolve(name), run.request().rules().resolveSibling(name))
        .filter(Files::isDirectory)
        .findFirst()
        .orElse(Home.rules().resolveSibling(name));
  }
}
