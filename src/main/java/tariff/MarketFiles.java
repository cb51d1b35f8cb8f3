package tariff;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tariff.app.job.OffsetJob;
import tariff.offset.data.MarketInput;

/**
 * The market data files from which the Net E&amp;AS offset is computed. Instances are immutable.
 */
public final class MarketFiles {
  private final OffsetJob.Inputs inputs;

  private MarketFiles(OffsetJob.Inputs inputs) {
    this.inputs = inputs;
  }

  /**
   * Starts with the files that both methods need: the plant, day-ahead and real-time hourly prices,
   * and daily gas prices.
   */
  public static MarketFiles of(
      Path plant, List<Path> dayAhead, List<Path> realTime, List<Path> gas) {
    return new MarketFiles(new OffsetJob.Inputs(plant, Map.of(), null, List.of(), Map.of()))
        .and(MarketInput.DAY_AHEAD, dayAhead)
        .and(MarketInput.REAL_TIME, realTime)
        .and(MarketInput.GAS, gas);
  }

  /**
   * Adds the files of the forward-looking method: power futures, gas futures, and the long-term FTR
   * prices that zones need.
   */
  public MarketFiles forward(List<Path> futures, List<Path> gasFutures, List<Path> ftr) {
    return and(MarketInput.FUTURES, futures)
        .and(MarketInput.GAS_FUTURES, gasFutures)
        .and(MarketInput.FTR, ftr);
  }

  /** Adds reserve market results, for a plant that offers reserves. */
  public MarketFiles reserves(List<Path> files) {
    return and(MarketInput.RESERVES, files);
  }

  /** Adds metered load, which weights the zones in the region's forward price. */
  public MarketFiles load(List<Path> files) {
    return and(MarketInput.LOAD, files);
  }

  /** Sets the day on which the Base Residual Auction opens. */
  public MarketFiles auctionDate(LocalDate date) {
    return new MarketFiles(
        new OffsetJob.Inputs(inputs.plant(), inputs.files(), date, inputs.nodes(), inputs.buses()));
  }

  /** Computes only these nodes, and these generators' buses. The map gives each bus its zone. */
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
