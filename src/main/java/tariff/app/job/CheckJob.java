package tariff.app.job;

import tariff.app.RunContext;
import tariff.diagnostic.Diagnostics;
import tariff.report.CheckReport;
import tariff.report.document.Document;
import tariff.rules.check.RuleChecker;
import tariff.rules.selection.ProvisionSelector;

/** Finds every fault in the rule files, and runs their examples. */
public final class CheckJob {
  private CheckJob() {}

  public static Document run(RunContext run) {
    Diagnostics diagnostics = new Diagnostics();
    ProvisionSelector selector = run.selector(diagnostics);
    RuleChecker.Summary extent =
        RuleChecker.run(selector.ruleSet(), selector.filter(), diagnostics);
    return CheckReport.of(selector.ruleSet(), extent, diagnostics.toList());
  }
}
