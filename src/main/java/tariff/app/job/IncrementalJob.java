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
import tariff.rules.evaluation.ReportedValue;
import tariff.solver.NativeLibrary;

/** Clears an Incremental Auction from its files, for the {@code incremental} command. */
public final class IncrementalJob {
  private IncrementalJob() {}

  /**
   * The cleared auction.
   *
   * @param reportedValues the values that the rules ask to have shown with it
   */
  public record Cleared(
      AuctionContext context,
      IncrementalAuction auction,
      Map<Member, List<ReportedValue>> reportedValues) {}

  public static Document run(RunContext run, Path parameters, Path offers, @Nullable Path bids) {
    Traced<Cleared> traced = clear(run, parameters, offers, bids);
    Cleared cleared = traced.value();
    run.recordAuction(cleared.auction);
    return new IncrementalReport(
            cleared.auction,
            cleared.context.auctionName(),
            cleared.context.latestScheduled(),
            cleared.reportedValues)
        .document(traced.lineage(), run.warnings(), run.names());
  }

  public static Traced<Cleared> clear(
      RunContext run, Path parameters, Path offers, @Nullable Path bids) {
    try (LibraryPreloader unused = LibraryPreloader.start(NativeLibrary::load)) {
      AuctionContext context = AuctionContext.read(run, parameters);
      context.requireIncremental();
      IncrementalAuction auction =
          context.clearIncremental(
              run.readTable(offers), bids == null ? null : run.readTable(bids));
      Cleared cleared = new Cleared(context, auction, auction.deriveReportedValues());
      return new Traced<>(cleared, context.finish());
    }
  }
}
