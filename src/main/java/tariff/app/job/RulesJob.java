package tariff.app.job;

import tariff.app.RunContext;
import tariff.diagnostic.UserOption;
import tariff.report.RulesReport;
import tariff.report.document.Document;

/** Lists the provisions in force for a delivery year. */
public final class RulesJob {
  private RulesJob() {}

  public static Document run(RunContext run, String year) {
    return RulesReport.of(
        run.rules(run.selector(), run.deliveryYear(year), run.names().at(UserOption.YEAR)));
  }
}
