package tariff.app.job;

import java.nio.file.Path;
import tariff.app.AuctionContext;
import tariff.app.LibraryPreloader;
import tariff.app.RunContext;
import tariff.auction.BaseAuction;
import tariff.report.ClearReport;
import tariff.report.document.Document;
import tariff.solver.NativeLibrary;

/** Clears a Base Residual Auction from its files, for the {@code clear} command. */
public final class ClearJob {
  private ClearJob() {}

  public static Document run(RunContext run, Path parameters, Path offers) {
    Traced<BaseAuction> auction = clear(run, parameters, offers);
    run.recordAuction(auction.value());
    return ClearReport.of(auction.value(), auction.lineage(), run.warnings(), run.names());
  }

  public static Traced<BaseAuction> clear(RunContext run, Path parameters, Path offers) {
    try (LibraryPreloader unused = LibraryPreloader.start(NativeLibrary::load)) {
      AuctionContext context = AuctionContext.read(run, parameters);
      context.requireBase();
      BaseAuction auction = context.clearBase(run.readTable(offers));
      return new Traced<>(auction, context.finish());
    }
  }
}
