package tariff;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tariff.app.job.OffsetJob;
import tariff.offset.data.MarketInput;

/** The files that the Net E&amp;AS offset is worked out from. Instances are immutable. */
public final class MarketFiles {
  private final OffsetJob.Inputs inputs;

  private MarketFiles(OffsetJob.Inputs inputs) {
    this.inputs = inputs;
  }

  /** What both methods need: the plant, hourly LMPs of both markets, and daily gas prices. */
  public static MarketFiles of(
      Path plant, List<Path> dayAhead, List<Path> realTime, List<Path> gas) {
    return new MarketFiles(new OffsetJob.Inputs(plant, Map.of(), null, List.of(), Map.of()))
        .and(MarketInput.DAY_AHEAD, dayAhead)
        .and(MarketInput.REAL_TIME, realTime)
        .and(MarketInput.GAS, gas);
  }

  /** What forward prices need: futures for power and gas, and for zones long-term FTR prices. */
  public MarketFiles forward(List<Path> futures, List<Path> gasFutures, List<Path> ftr) {
    return and(MarketInput.FUTURES, futures)
        .and(MarketInput.GAS_FUTURES, gasFutures)
        .and(MarketInput.FTR, ftr);
  }

  /** Reserve market results, for a plant that offers reserves. */
  public MarketFiles reserves(List<Path> files) {
    return and(MarketInput.RESERVES, files);
  }

  /** Metered load, for the region's forward price. */
  public MarketFiles load(List<Path> files) {
    return and(MarketInput.LOAD, files);
  }

  /** The day on which the Base Residual Auction opens. */
  public MarketFiles auctionDate(LocalDate date) {
    return new MarketFiles(
        new OffsetJob.Inputs(inputs.plant(), inputs.files(), date, inputs.nodes(), inputs.buses()));
  }

  /** Works out these nodes and generators' buses, each bus with its zone, and no others. */
  public MarketFiles only(List<String> nodes, Map<String, String> buses) {
    return new MarketFiles(
        new OffsetJob.Inputs(
            inputs.plant(),
            inputs.files(),
            inputs.auctionDate(),
            List.copyOf(nodes),
            new TreeMap<>(buses)));
  }

  private MarketFiles and(MarketInput kind, List<Path> more) {
    Map<MarketInput, List<Path>> files = new HashMap<>(inputs.files());
    files.put(kind, List.copyOf(more));
    return new MarketFiles(
        new OffsetJob.Inputs(
            inputs.plant(), files, inputs.auctionDate(), inputs.nodes(), inputs.buses()));
  }

  OffsetJob.Inputs inputs() {
    return inputs;
  }
}
