package tariff.app.job;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import tariff.app.AuctionContext;
import tariff.app.LibraryPreloader;
import tariff.app.RunContext;
import tariff.auction.IncrementalAuction;
import tariff.report.IncrementalReport;
import tariff.report.document.Document;
import tariff.solver.NativeLibrary;

/** Clears an Incremental Auction. */
public final class IncrementalJob {
  private IncrementalJob() {}

  public static Document run(RunContext run, Path parameters, Path offers, @Nullable Path bids) {
    try (LibraryPreloader unused = LibraryPreloader.start(NativeLibrary::load)) {
      AuctionContext auctionContext =
          AuctionContext.of(run, run.selector(), run.readParameters(parameters));
      auctionContext.requireBase(false);
      IncrementalAuction auction =
          auctionContext.clearIncremental(
              run.readTable(offers), bids == null ? null : run.readTable(bids));
      IncrementalReport report =
          new IncrementalReport(
              auction, auctionContext.auctionName(), auctionContext.latestScheduled());
      run.recordLineage(auction.curves().evaluator(), auction.curves().lineage());
      auctionContext.warnOfUnusedInputs();
      return report.document(run.warnings());
    }
  }
}
