package tariff.app.job;

import tariff.app.RunContext;
import tariff.diagnostic.UserOption;
import tariff.report.TemplateReport;
import tariff.report.document.Document;

/** Writes a parameters file with the inputs that a delivery year needs. */
public final class TemplateJob {
  private TemplateJob() {}

  public static Document run(RunContext run, String year) {
    return TemplateReport.of(
        run.rules(run.selector(), run.deliveryYear(year), run.names().at(UserOption.YEAR)));
  }
}
