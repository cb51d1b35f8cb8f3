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
import tariff.rules.evaluation.Lineage;

/** Compares the results that PJM's workbook posts with those of the rules. */
public final class ReconcileJob {
  private ReconcileJob() {}

  public static Document run(RunContext run, Path workbook) {
    UserFile file = run.read(workbook, WorkbookLoader.MAX_MEGABYTES);
    PlanningWorkbook book = PlanningWorkbook.read(file, run::warn);
    AuctionContext context =
        AuctionContext.of(run, run.selector(), WorkbookLoader.parameters(run, book, file));
    DemandCurves curves = context.compileCurves();
    Reconciliation reconciliation =
        Reconciliation.of(
            curves, context.query(), WorkbookResults.of(book, curves.rules().geography()));
    Lineage lineage = context.query().lineage();
    run.recordLineage(lineage);
    return ReconcileReport.of(reconciliation, lineage, run.warnings());
  }
}
