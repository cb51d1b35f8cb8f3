package tariff.app.job;

import java.nio.file.Path;
import tariff.app.AuctionContext;
import tariff.app.RunContext;
import tariff.auction.market.DemandCurves;
import tariff.report.CurveReport;
import tariff.report.document.Document;

/** Builds an auction's demand curves from a parameters file, for the {@code curve} command. */
public final class CurveJob {
  private CurveJob() {}

  public static Document run(RunContext run, Path parameters) {
    Traced<DemandCurves> curves = compile(run, parameters);
    return CurveReport.of(curves.value(), curves.lineage(), run.warnings());
  }

  public static Traced<DemandCurves> compile(RunContext run, Path parameters) {
    AuctionContext context = AuctionContext.read(run, parameters);
    DemandCurves curves = context.compileCurves();
    return new Traced<>(curves, context.finish());
  }
}
