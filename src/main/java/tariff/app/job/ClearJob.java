package tariff.app.job;

import java.nio.file.Path;
import tariff.app.Background;
import tariff.app.Run;
import tariff.app.Sitting;
import tariff.auction.BaseAuction;
import tariff.report.ClearReport;
import tariff.report.document.Document;
import tariff.solver.NativeLibrary;

/** Clears a Base Residual Auction. */
public final class ClearJob {
  private ClearJob() {}

  public static Document run(Run run, Path parameters, Path offers) {
    try (Background unused = Background.start(NativeLibrary::load)) {
      Sitting sitting = Sitting.of(run, run.selector(), run.parameters(parameters));
      sitting.requireBase(true);
      BaseAuction auction = sitting.clear(run.table(offers));
      sitting.warnOfUnusedInputs();
      return ClearReport.of(auction, run.warnings());
    }
  }
}
