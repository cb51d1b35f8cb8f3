package tariff.app.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tariff.app.AuctionContext;
import tariff.app.LibraryPreloader;
import tariff.app.RunContext;
import tariff.auction.IncrementalAuction;
import tariff.report.IncrementalReport;
import tariff.report.document.Document;
import tariff.rules.ast.Member;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.ReportedValue;
import tariff.solver.NativeLibrary;

/** Clears an Incremental Auction. */
public final class IncrementalJob {
  private IncrementalJob() {}

  public static Document run(RunContext run, Path parameters, Path offers, @Nullable Path bids) {
    try (LibraryPreloader unused = LibraryPreloader.start(NativeLibrary::load)) {
      AuctionContext auctionContext =
          AuctionContext.of(run, run.selector(), run.readParameters(parameters));
      auctionContext.requireIncremental();
      IncrementalAuction auction =
          auctionContext.clearIncremental(
              run.readTable(offers), bids == null ? null : run.readTable(bids));
      Map<Member, List<ReportedValue>> reported = auction.deriveReportedValues();
      Lineage lineage = auctionContext.finish();
      return new IncrementalReport(
              auction, auctionContext.auctionName(), auctionContext.latestScheduled(), reported)
          .document(lineage, run.warnings(), run.names());
    }
  }
}
