package tariff.app.job;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tariff.app.AuctionContext;
import tariff.app.RunContext;
import tariff.io.parameters.ParametersFile;
import tariff.report.ComparisonReport;
import tariff.report.RedlineReport.Side;
import tariff.report.document.Document;

/**
 * Works out one auction under two sets of options, to show what the difference between them does.
 */
public final class ComparisonJob {
  private ComparisonJob() {}

  /**
   * Returns the comparison.
   *
   * @param before a context that records into the same run; null if nothing is changed
   */
  public static Document run(
      RunContext run, @Nullable RunContext before, Path parameters, @Nullable Path offers) {
    Side after = side(run, parameters, offers);
    return ComparisonReport.of(
        before == null ? after : side(before.withWarningPrefix("Before: "), parameters, offers),
        after,
        run.warnings());
  }

  private static Side side(RunContext run, Path parametersFile, @Nullable Path offers) {
    ParametersFile parameters = run.readParameters(parametersFile);
    AuctionContext context = AuctionContext.of(run, run.selector(), parameters);
    Side side = RedlineJob.side(context, offers == null ? null : run.readTable(offers), null);
    run.warnOfUnusedInputs(parameters, List.of(context.query()));
    return side;
  }
}
