package tariff.app;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import tariff.auction.BaseAuction;
import tariff.auction.market.DemandCurves;
import tariff.auction.market.Products;
import tariff.auction.market.SellOffer;
import tariff.benchmark.Benchmark;
import tariff.clearing.ClearingResult;

/** From offers in memory to checked prices and awards, with the sorting. */
@State(Scope.Benchmark)
public class WarmClearing {
  private DemandCurves curves;
  private Products products;
  private List<SellOffer> offers;

  @Setup
  public void read() throws IOException {
    RunContext run =
        new RunContext(RunOptions.of(InstallLayout.standardRules()), new RuleRepository());
    AuctionContext auctionContext =
        AuctionContext.of(run, run.selector(), run.readParameters(Benchmark.PARAMETERS));
    curves = auctionContext.curves();
    products = new Products(curves);
    offers = auctionContext.readOffers(run.readTable(Benchmark.offers(10_000)), curves, products);
  }

  @org.openjdk.jmh.annotations.Benchmark
  @BenchmarkMode(Mode.AverageTime)
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  public BaseAuction clear() {
    return new BaseAuction(curves, products, offers, List.of(), ClearingResult.DEFAULT_NODE_LIMIT);
  }
}
