package tariff.app.job;

import java.nio.file.Path;
import tariff.app.AuctionContext;
import tariff.app.RunContext;
import tariff.auction.market.DemandCurves;
import tariff.report.CurveReport;
import tariff.report.document.Document;
import tariff.rules.evaluation.Lineage;

/** Draws an auction's demand curves. */
public final class CurveJob {
  private CurveJob() {}

  public static Document run(RunContext run, Path parameters) {
    AuctionContext auctionContext =
        AuctionContext.of(run, run.selector(), run.readParameters(parameters));
    DemandCurves curves = auctionContext.compileCurves();
    Lineage lineage = auctionContext.finish();
    return CurveReport.of(curves, lineage, run.warnings());
  }
}
