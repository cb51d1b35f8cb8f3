package tariff.app.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tariff.app.RunContext;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.InvalidInputException;
import tariff.io.golden.GoldenCase;
import tariff.report.OverviewReport;
import tariff.report.document.Document;

/** Lists the filings, the readings and the golden cases that the workbench offers. */
public final class OverviewJob {
  private OverviewJob() {}

  /**
   * Lists what can be read. A faulty file is left out and not refused, because the workbench must
   * open for the user to mend it.
   */
  public static Document run(RunContext run, Path golden) {
    List<OverviewReport.Case> cases = new ArrayList<>();
    for (Path folder : GoldenCase.list(golden)) {
      try {
        GoldenCase each = GoldenCase.read(folder);
        Path parameters = each.findInput("parameters").orElse(null);
        if (parameters != null && each.optionValues("rules").isEmpty()) {
          cases.add(
              new OverviewReport.Case(
                  GoldenCase.nameOf(folder),
                  run.readParameters(parameters).year(),
                  parameters,
                  each.findInput("offers").orElse(null)));
        }
      } catch (InvalidInputException e) {
        run.warn("The case " + GoldenCase.nameOf(folder) + " cannot be read. Run 'tariff golden'.");
      }
    }
    return OverviewReport.of(run.selector(new Diagnostics()).ruleSet(), cases, run.warnings());
  }
}
