package tariff.job;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import tariff.auction.BaseAuction;
import tariff.auction.Curves;
import tariff.auction.IncrementalAuction;
import tariff.report.ClearReport;
import tariff.report.CurveReport;
import tariff.report.Document;
import tariff.report.IncrementalReport;
import tariff.solver.NativeLibrary;

/** The commands that clear an auction or draw its curves. */
public final class AuctionJobs {
  private AuctionJobs() {}

  public static Document curve(Run run, Path parameters) {
    Sitting sitting = Sitting.of(run, run.selector(), run.parameters(parameters));
    Curves curves = sitting.curves();
    run.restsOn(curves.evaluator(), curves.basis());
    sitting.warnOfUnusedInputs();
    return CurveReport.of(curves, run.warnings());
  }

  public static Document clear(Run run, Path parameters, Path offers) {
    try (Background unused = Background.start(NativeLibrary::load)) {
      Sitting sitting = Sitting.of(run, run.selector(), run.parameters(parameters));
      sitting.requireBase(true);
      BaseAuction auction = sitting.clear(run.table(offers));
      sitting.warnOfUnusedInputs();
      return ClearReport.of(auction, run.warnings());
    }
  }

  public static Document incremental(Run run, Path parameters, Path offers, @Nullable Path bids) {
    try (Background unused = Background.start(NativeLibrary::load)) {
      Sitting sitting = Sitting.of(run, run.selector(), run.parameters(parameters));
      sitting.requireBase(false);
      IncrementalAuction auction =
          sitting.trade(run.table(offers), bids == null ? null : run.table(bids));
      IncrementalReport report =
          new IncrementalReport(auction, sitting.auction(), sitting.latestScheduled());
      run.restsOn(auction.curves().evaluator(), auction.curves().basis());
      sitting.warnOfUnusedInputs();
      return report.document(run.warnings());
    }
  }
}
