package tariff.app.job;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import tariff.app.AuctionContext;
import tariff.app.RunContext;
import tariff.app.WorkbookLoader;
import tariff.auction.market.DemandCurves;
import tariff.io.file.UserFile;
import tariff.io.parameters.ParametersFile;
import tariff.io.pjm.PlanningWorkbook;
import tariff.io.pjm.ResultsWorkbook;
import tariff.io.pjm.WorkbookResults;
import tariff.report.ReconcileReport;
import tariff.report.document.Document;
import tariff.review.reconcile.Reconciliation;
import tariff.rules.evaluation.Lineage;

/** Compares the results that PJM's workbook posts with those of the rules. */
public final class ReconcileJob {
  private ReconcileJob() {}

  public static Document run(RunContext run, Path workbook, @Nullable Path results) {
    UserFile file = run.read(workbook, WorkbookLoader.MAX_MEGABYTES);
    PlanningWorkbook book = PlanningWorkbook.read(file, run::warn);
    AuctionContext context =
        AuctionContext.of(run, run.selector(), WorkbookLoader.parameters(run, book, file));
    DemandCurves curves = context.compileCurves();
    Reconciliation reconciliation =
        Reconciliation.of(
            curves, context.query(), WorkbookResults.of(book, curves.rules().geography()));
    if (results != null) {
      reconciliation.compareResults(
          ResultsWorkbook.read(run.read(results, WorkbookLoader.MAX_MEGABYTES), context.query()),
          ParametersFile::isSetting);
    }
    Lineage lineage = context.query().lineage();
    run.recordLineage(lineage);
    return ReconcileReport.of(reconciliation, results != null, lineage, run.warnings());
  }
}
