package tariff.app.job;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.app.RunContext;
import tariff.diagnostic.Diagnostics;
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
import tariff.offset.data.MarketInput;
import tariff.offset.data.OffsetParameters;
import tariff.offset.data.ReferenceResource;
import tariff.report.OffsetReport;
import tariff.report.document.Document;
import tariff.report.document.RowsRead;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.check.IgnoredValues;
import tariff.rules.contract.ContractEntry;
import tariff.rules.evaluation.RuleQuery;
import tariff.util.NameMatcher;

/** Reads market data and computes the Net E&amp;AS offset, for the {@code eas} command. */
public final class OffsetJob {
  private static final int MAX_EXPORT_MEGABYTES = 20_000;

  private OffsetJob() {}

  /**
   * The inputs of the offset.
   *
   * @param files the files of each kind of market data
   * @param buses generators' buses, each with its zone
   */
  public record Inputs(
      Path plant,
      Map<MarketInput, List<Path>> files,
      @Nullable LocalDate auctionDate,
      List<String> nodes,
      Map<String, String> buses) {

    List<Path> of(MarketInput kind) {
      return files.getOrDefault(kind, List.of());
    }
  }

  /**
   * Computes the offsets.
   *
   * @param asParameters whether to give them as a part of a parameters file
   */
  public static Document run(RunContext run, String year, Inputs inputs, boolean asParameters) {
    inputs.files.values().forEach(run.repository()::protect);
    RuleQuery query =
        run.query(
            ParametersFile.of(
                run.deliveryYear(year),
                run.options().withAuctionDate(inputs.auctionDate).settings(),
                run.names()),
            run.selector());
    IgnoredValues.refuse(query.rules(), Set.of(ContractEntry.Feature.OFFSET));
    OffsetParameters parameters = new OffsetParameters(query, run.names());
    boolean forward = OffsetCalculator.isForward(parameters);
    Diagnostics diagnostics = new Diagnostics();
    for (MarketInput kind : MarketInput.values()) {
      if (inputs.of(kind).isEmpty() && kind.isRequired(forward)) {
        diagnostics.add(
            run.names().at(kind.option()),
            "The rules for %s take the offset from %s prices, which needs this file. Give it."
                .formatted(parameters.rules().year(), forward ? "forward" : "historical"));
      } else if (!forward && !inputs.of(kind).isEmpty() && kind.isForwardOnly()) {
        run.warn(
            "The rules for %s take the offset from history, so %s are not used."
                .formatted(parameters.rules().year(), kind.description()));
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
        OffsetCalculator.of(parameters, read(run, inputs, parameters, forward), plant, run::warn);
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
    Map<MarketInput, ToIntFunction<UserFile>> readers = new LinkedHashMap<>();
    if (forward) {
      ForwardPricesReader tables = new ForwardPricesReader(data, rules, run::warn);
      ReservesReader reserves = new ReservesReader(data, rules, run::warn);
      readers.put(MarketInput.FUTURES, file -> tables.readFutures(file, false));
      readers.put(MarketInput.GAS_FUTURES, file -> tables.readFutures(file, true));
      readers.put(MarketInput.FTR, tables::readFtrPrices);
      readers.put(
          MarketInput.RESERVES, file -> reserves.read(file, parameters.text("reserve_zone")));
      readers.put(MarketInput.LOAD, new LoadReader(data, run::warn)::read);
    }
    readers.put(MarketInput.GAS, new GasPriceReader(data, rules, run::warn)::read);
    readers.put(MarketInput.DAY_AHEAD, file -> lmps.read(file, true));
    readers.put(MarketInput.REAL_TIME, file -> lmps.read(file, false));
    int total = readers.keySet().stream().mapToInt(kind -> inputs.of(kind).size()).sum();
    int done = 0;
    for (Map.Entry<MarketInput, ToIntFunction<UserFile>> reader : readers.entrySet()) {
      int rows = 0;
      for (Path file : inputs.of(reader.getKey())) {
        rows += reader.getValue().applyAsInt(run.read(file, MAX_EXPORT_MEGABYTES));
        run.recordRowsRead(
            new RowsRead(reader.getKey().name().toLowerCase(Locale.ROOT), rows, null));
        run.progress().report("files", ++done, total);
      }
    }
    lmps.addTo(data, rules);
    return data;
  }
}
