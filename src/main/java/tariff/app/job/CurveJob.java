package tariff.app.job;

import java.nio.file.Path;
import tariff.app.Run;
import tariff.app.Sitting;
import tariff.auction.market.DemandCurves;
import tariff.report.CurveReport;
import tariff.report.document.Document;

/** Draws an auction's demand curves. */
public final class CurveJob {
  private CurveJob() {}

  public static Document run(Run run, Path parameters) {
    Sitting sitting = Sitting.of(run, run.selector(), run.parameters(parameters));
    DemandCurves curves = sitting.curves();
    run.restsOn(curves.evaluator(), curves.lineage());
    sitting.warnOfUnusedInputs();
    return CurveReport.of(curves, run.warnings());
  }
}
