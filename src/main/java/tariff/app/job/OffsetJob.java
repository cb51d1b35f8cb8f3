package tariff.app.job;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.app.RunContext;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.Location;
import tariff.io.file.UserFile;
import tariff.io.market.ForwardPricesReader;
import tariff.io.market.GasPriceReader;
import tariff.io.market.LmpReader;
import tariff.io.market.LoadReader;
import tariff.io.market.PlantReader;
import tariff.io.market.ReservesReader;
import tariff.io.parameters.ParametersFile;
import tariff.io.yaml.YamlReader;
import tariff.offset.NetEasOffset;
import tariff.offset.OffsetCalculator;
import tariff.offset.data.MarketData;
import tariff.offset.data.OffsetParameters;
import tariff.offset.data.ReferenceResource;
import tariff.report.OffsetReport;
import tariff.report.document.Document;
import tariff.report.document.RowsRead;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.evaluation.RuleQuery;
import tariff.util.NameMatcher;

/** The Net E&amp;AS offset, from market data. */
public final class OffsetJob {
  private static final int MAX_EXPORT_MEGABYTES = 20_000;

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
  public static Document run(RunContext run, String year, Inputs inputs, boolean asParameters) {
    inputs.files.values().forEach(run.repository()::protect);
    RuleQuery query =
        run.query(
            ParametersFile.of(
                run.deliveryYear(year),
                run.options().withAuctionDate(inputs.auctionDate).settings()),
            run.selector());
    OffsetParameters parameters = new OffsetParameters(query);
    boolean forward = OffsetCalculator.isForward(parameters);
    Diagnostics diagnostics = new Diagnostics();
    for (String kind : Inputs.KINDS) {
      int position = Inputs.KINDS.indexOf(kind);
      if (inputs.of(kind).isEmpty()
          && position <= Inputs.KINDS.indexOf(forward ? "gas-futures" : "gas")) {
        diagnostics.add(
            Location.of("--" + kind),
            "The rules for %s take the offset from %s prices, which needs this file. Give it."
                .formatted(parameters.rules().year(), forward ? "forward" : "historical"));
      } else if (!forward && !inputs.of(kind).isEmpty() && position > Inputs.KINDS.indexOf("gas")) {
        run.warn(
            "--"
                + kind
                + " is not used: the rules for "
                + parameters.rules().year()
                + " take the offset from history.");
      }
    }
    diagnostics.throwIfAny();
    ReferenceResource plant =
        PlantReader.read(
            run.read(inputs.plant, YamlReader.MAX_MEGABYTES).text(),
            parameters.rules().provisionIndex(),
            forward,
            run::warn);
    OffsetCalculator offsets =
        new OffsetCalculator(parameters, read(run, inputs, parameters, forward), plant, run::warn);
    List<NetEasOffset> found = offsets.calculate(inputs.nodes, inputs.buses, run.progress());
    double ancillaryRevenue = offsets.ancillaryRevenue();
    OffsetReport report =
        new OffsetReport(
            found, plant.capacity(), ancillaryRevenue, forward, run.recordLineage(query));
    return asParameters ? report.asParameters() : report.document(run.warnings());
  }

  private static MarketData read(
      RunContext run, Inputs inputs, OffsetParameters parameters, boolean forward) {
    MarketData data = MarketData.empty();
    ProvisionIndex rules = parameters.rules().provisionIndex();
    List<String> picked =
        Stream.of(inputs.nodes, inputs.buses.keySet(), inputs.buses.values())
            .flatMap(Collection::stream)
            .toList();
    LmpReader lmps =
        new LmpReader(
            node ->
                picked.isEmpty()
                    || parameters.zone(node).isPresent()
                    || data.powerFutures().containsKey(node)
                    || NameMatcher.matches(node, parameters.text("region_node"))
                    || picked.stream().anyMatch(name -> NameMatcher.matches(name, node)),
            picked,
            run::warn);
    Map<String, ToIntFunction<UserFile>> readers = new LinkedHashMap<>();
    if (forward) {
      ForwardPricesReader tables = new ForwardPricesReader(data, rules, run::warn);
      ReservesReader reserves = new ReservesReader(data, rules, run::warn);
      readers.put("futures", file -> tables.readFutures(file, false));
      readers.put("gas-futures", file -> tables.readFutures(file, true));
      readers.put("ftr", tables::readFtrPrices);
      readers.put("reserves", file -> reserves.read(file, parameters.text("reserve_zone")));
      readers.put("load", new LoadReader(data, run::warn)::read);
    }
    readers.put("gas", new GasPriceReader(data, rules, run::warn)::read);
    readers.put("day-ahead", file -> lmps.read(file, true));
    readers.put("real-time", file -> lmps.read(file, false));
    int total = readers.keySet().stream().mapToInt(kind -> inputs.of(kind).size()).sum();
    int done = 0;
    for (Map.Entry<String, ToIntFunction<UserFile>> reader : readers.entrySet()) {
      int rows = 0;
      for (Path file : inputs.of(reader.getKey())) {
        rows += reader.getValue().applyAsInt(run.read(file, MAX_EXPORT_MEGABYTES));
        run.recordRowsRead(new RowsRead(reader.getKey().replace('-', '_'), rows, null));
        run.progress().report("files", ++done, total);
      }
    }
    lmps.addTo(data, rules);
    return data;
  }
}
