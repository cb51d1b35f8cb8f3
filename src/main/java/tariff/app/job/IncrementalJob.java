package tariff.app.job;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import tariff.app.Background;
import tariff.app.Run;
import tariff.app.Sitting;
import tariff.auction.IncrementalAuction;
import tariff.report.IncrementalReport;
import tariff.report.document.Document;
import tariff.solver.NativeLibrary;

/** Clears an Incremental Auction. */
public final class IncrementalJob {
  private IncrementalJob() {}

  public static Document run(Run run, Path parameters, Path offers, @Nullable Path bids) {
    try (Background unused = Background.start(NativeLibrary::load)) {
      Sitting sitting = Sitting.of(run, run.selector(), run.parameters(parameters));
      sitting.requireBase(false);
      IncrementalAuction auction =
          sitting.trade(run.table(offers), bids == null ? null : run.table(bids));
      IncrementalReport report =
          new IncrementalReport(auction, sitting.auction(), sitting.latestScheduled());
      run.restsOn(auction.curves().evaluator(), auction.curves().lineage());
      sitting.warnOfUnusedInputs();
      return report.document(run.warnings());
    }
  }
}
