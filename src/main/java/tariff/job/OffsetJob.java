package tariff.job;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.input.DataMiner;
import tariff.input.Parameters;
import tariff.input.PlantReader;
import tariff.input.PriceTables;
import tariff.input.UserFile;
import tariff.input.Yaml;
import tariff.model.Location;
import tariff.model.Names;
import tariff.model.Problems;
import tariff.offset.MarketData;
import tariff.offset.Offset;
import tariff.offset.Offsets;
import tariff.offset.Plant;
import tariff.offset.Terms;
import tariff.report.Document;
import tariff.report.OffsetReport;

/** The Net E&amp;AS offset, from market data. */
public final class OffsetJob {
  private OffsetJob() {}

  /**
   * What to work the offset out from.
   *
   * @param files by the option that names them, without its dashes
   * @param buses generators' buses, each with its zone
   */
  public record Inputs(
      Path plant,
      Map<String, List<Path>> files,
      @Nullable LocalDate auctionDate,
      List<String> nodes,
      Map<String, String> buses) {
    public static final List<String> KINDS =
        List.of(
            "day-ahead", "real-time", "gas", "futures", "gas-futures", "ftr", "reserves", "load");

    List<Path> of(String kind) {
      return files.getOrDefault(kind, List.of());
    }
  }

  /**
   * Works out the offsets.
   *
   * @param asParameters whether to give them as a part of a parameters file
   */
  public static Document run(Run run, String year, Inputs inputs, boolean asParameters) {
    Terms terms =
        new Terms(
            run.evaluator(
                Parameters.of(
                    RuleJobs.year(year), run.request().dated(inputs.auctionDate).settings()),
                run.selector()));
    boolean forward = Offsets.isForward(terms);
    Problems problems = new Problems();
    for (String kind : Inputs.KINDS) {
      int position = Inputs.KINDS.indexOf(kind);
      if (inputs.of(kind).isEmpty()
          && position <= Inputs.KINDS.indexOf(forward ? "gas-futures" : "gas")) {
        problems.add(
            Location.of("--" + kind),
            "The rules for %s take the offset from %s prices, which needs this file. Give it."
                .formatted(terms.rules().year(), forward ? "forward" : "historical"));
      } else if (!forward && !inputs.of(kind).isEmpty() && position > Inputs.KINDS.indexOf("gas")) {
        run.warn(
            "--"
                + kind
                + " is not used: the rules for "
                + terms.rules().year()
                + " take the offset from history.");
      }
    }
    problems.throwIfAny();
    Plant plant =
        PlantReader.read(
            run.read(inputs.plant, Yaml.MOST_MEGABYTES).source(), terms.rules().geography());
    Offsets offsets = new Offsets(terms, read(run, inputs, terms, forward), plant, run::warn);
    List<Offset> found = offsets.of(inputs.nodes, inputs.buses, run.progress());
    OffsetReport report =
        new OffsetReport(
            found, plant.capacity(), offsets.ancillaryRevenue(), forward, terms.basis());
    run.restsOn(terms.basis());
    return asParameters ? report.asParameters() : report.document(run.warnings());
  }

  private static MarketData read(Run run, Inputs inputs, Terms terms, boolean forward) {
    MarketData data = MarketData.empty();
    DataMiner exports = new DataMiner(data);
    PriceTables tables = new PriceTables(data, run::warn);
    Map<String, Consumer<UserFile>> readers = new LinkedHashMap<>();
    Predicate<String> wanted =
        node ->
            (inputs.nodes.isEmpty() && inputs.buses.isEmpty())
                || terms.zone(node).isPresent()
                || data.powerFutures().containsKey(node)
                || Names.same(node, terms.text("region_node"))
                || Stream.concat(inputs.nodes.stream(), inputs.buses.keySet().stream())
                    .anyMatch(name -> Names.same(name, node));
    if (forward) {
      readers.put("futures", file -> tables.futures(file, false));
      readers.put("gas-futures", file -> tables.futures(file, true));
      readers.put("ftr", tables::rights);
      readers.put("reserves", file -> exports.reserves(file, terms.text("reserve_zone")));
      readers.put("load", exports::load);
    }
    readers.put("gas", tables::gas);
    readers.put("day-ahead", file -> exports.prices(file, true, wanted));
    readers.put("real-time", file -> exports.prices(file, false, wanted));
    int total = readers.keySet().stream().mapToInt(kind -> inputs.of(kind).size()).sum();
    int done = 0;
    for (Map.Entry<String, Consumer<UserFile>> reader : readers.entrySet()) {
      for (Path file : inputs.of(reader.getKey())) {
        reader.getValue().accept(run.read(file, DataMiner.MOST_MEGABYTES));
        run.progress().report("files", ++done, total);
      }
    }
    return data;
  }
}
