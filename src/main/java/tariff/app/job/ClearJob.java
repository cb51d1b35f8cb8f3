package tariff.app.job;

import java.nio.file.Path;
import tariff.app.AuctionContext;
import tariff.app.LibraryPreloader;
import tariff.app.RunContext;
import tariff.auction.BaseAuction;
import tariff.report.ClearReport;
import tariff.report.document.Document;
import tariff.rules.evaluation.Lineage;
import tariff.solver.NativeLibrary;

/** Clears a Base Residual Auction. */
public final class ClearJob {
  private ClearJob() {}

  public static Document run(RunContext run, Path parameters, Path offers) {
    try (LibraryPreloader unused = LibraryPreloader.start(NativeLibrary::load)) {
      AuctionContext auctionContext =
          AuctionContext.of(run, run.selector(), run.readParameters(parameters));
      auctionContext.requireBase();
      BaseAuction auction = auctionContext.clearBase(run.readTable(offers));
      Lineage lineage = auctionContext.finish();
      return ClearReport.of(auction, lineage, run.warnings(), run.names());
    }
  }
}
