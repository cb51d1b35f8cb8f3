package tariff.app;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import tariff.auction.BaseAuction;
import tariff.auction.market.AuctionSetup;
import tariff.auction.market.SellOffer;
import tariff.benchmark.Benchmark;
import tariff.clearing.problem.SearchOptions;

/** From offers in memory to checked prices and awards, with the sorting. */
@State(Scope.Benchmark)
public class WarmClearing {
  private AuctionSetup setup;
  private List<SellOffer> offers;

  /** A run records all that it derives, so one that served every iteration would fill the heap. */
  @Setup(Level.Iteration)
  public void read() throws IOException {
    RunContext run =
        new RunContext(RunOptions.of(InstallLayout.standardRules()), new RuleRepository());
    AuctionContext auctionContext =
        AuctionContext.of(run, run.selector(), run.readParameters(Benchmark.PARAMETERS));
    setup = auctionContext.setUp();
    offers = auctionContext.readOffers(run.readTable(Benchmark.offers(10_000)), setup);
  }

  @org.openjdk.jmh.annotations.Benchmark
  @BenchmarkMode(Mode.AverageTime)
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  public BaseAuction clear() {
    return BaseAuction.clear(setup, offers, List.of(), SearchOptions.DEFAULT);
  }
}
