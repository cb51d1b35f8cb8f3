package tariff.app.job;

import java.nio.file.Path;
import tariff.app.AuctionContext;
import tariff.app.RunContext;
import tariff.app.WorkbookLoader;
import tariff.auction.market.DemandCurves;
import tariff.io.file.UserFile;
import tariff.io.pjm.PlanningWorkbook;
import tariff.io.pjm.WorkbookResults;
import tariff.report.ReconcileReport;
import tariff.report.document.Document;
import tariff.review.reconcile.Reconciliation;

/** Compares the results that PJM's workbook posts with those of the rules. */
public final class ReconcileJob {
  private ReconcileJob() {}

  public static Document run(RunContext run, Path workbook) {
    UserFile file = run.read(workbook, WorkbookLoader.MAX_MEGABYTES);
    PlanningWorkbook book = new PlanningWorkbook(file, run::warn);
    DemandCurves curves =
        AuctionContext.of(run, run.selector(), WorkbookLoader.parameters(run, book, file)).curves();
    Reconciliation reconciliation =
        new Reconciliation(curves, WorkbookResults.of(book, curves.rules().geography()));
    run.recordLineage(curves.lineage());
    return ReconcileReport.of(reconciliation, curves, run.warnings());
  }
}
