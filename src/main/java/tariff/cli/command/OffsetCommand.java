package tariff.cli.command;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tariff.MarketFiles;
import tariff.Result;
import tariff.Tariff;
import tariff.cli.support.Console;
import tariff.cli.support.DeliveryYearCommand;

/** The {@code eas} command, which computes the Net E&amp;AS offset from market prices. */
@Command(
    name = "eas",
    description =
        "Compute the Net Energy and Ancillary Services Revenue Offset from market prices.",
    footer =
        Commands.EXAMPLE
            + "tariff eas --year 2023/2024 --plant golden/eas/plant.yaml --day-ahead"
            + " golden/eas/day-ahead.csv --real-time golden/eas/real-time.csv --gas"
            + " golden/eas/gas.csv --set region.missing_hours_allowed=95%%")
final class OffsetCommand extends DeliveryYearCommand {
  @Option(
      names = "--plant",
      required = true,
      paramLabel = "YAML",
      description = "The YAML file that describes the Reference Resource.")
  Path plant = Path.of("");

  @Option(
      names = "--day-ahead",
      required = true,
      arity = "1..*",
      paramLabel = "CSV",
      description = "Hourly day-ahead LMPs.")
  List<Path> dayAhead = new ArrayList<>();

  @Option(
      names = "--real-time",
      required = true,
      arity = "1..*",
      paramLabel = "CSV",
      description = "Hourly real-time LMPs.")
  List<Path> realTime = new ArrayList<>();

  @Option(
      names = "--gas",
      required = true,
      arity = "1..*",
      paramLabel = "CSV",
      description = "Daily gas prices.")
  List<Path> gas = new ArrayList<>();

  @Option(
      names = "--futures",
      arity = "1..*",
      paramLabel = "CSV",
      description = "Power futures by hub, for the forward method.")
  List<Path> futures = new ArrayList<>();

  @Option(
      names = "--gas-futures",
      arity = "1..*",
      paramLabel = "CSV",
      description = "Gas futures, for the forward method.")
  List<Path> gasFutures = new ArrayList<>();

  @Option(
      names = "--ftr",
      arity = "1..*",
      paramLabel = "CSV",
      description = "Long-term FTR prices, for the forward method.")
  List<Path> ftr = new ArrayList<>();

  @Option(
      names = "--reserves",
      arity = "1..*",
      paramLabel = "CSV",
      description = "Reserve market results, for the forward method.")
  List<Path> reserves = new ArrayList<>();

  @Option(
      names = "--load",
      arity = "1..*",
      paramLabel = "CSV",
      description = "Metered load by zone, for the forward method.")
  List<Path> load = new ArrayList<>();

  @Option(
      names = "--node",
      paramLabel = "NAME",
      description = "Compute this node or zone. Default: all.")
  List<String> nodes = new ArrayList<>();

  @Option(
      names = "--bus",
      paramLabel = "NODE=ZONE",
      description = "Compute the offset at a generator's bus, which lies in this zone.")
  Map<String, String> buses = new LinkedHashMap<>();

  @Option(
      names = "--auction-date",
      paramLabel = "DATE",
      description = "The day that the auction opens.")
  @Nullable LocalDate auctionDate;

  @Option(
      names = "--zones-block",
      description = "Write the offsets as a zones: block of a parameters file.")
  boolean zonesBlock;

  OffsetCommand(Console console) {
    super(console);
  }

  @Override
  protected Result run(Tariff tariff) {
    MarketFiles files =
        MarketFiles.of(plant, dayAhead, realTime, gas)
            .forward(futures, gasFutures, ftr)
            .reserves(reserves)
            .load(load)
            .only(nodes, buses);
    files = auctionDate == null ? files : files.auctionDate(auctionDate);
    return zonesBlock
        ? options.applyTo(tariff).zonesBlock(year, files)
        : options.applyTo(tariff).eas(year, files);
  }
}
