package tariff.app.job;

import tariff.app.Run;
import tariff.diagnostic.Diagnostics;
import tariff.report.CheckReport;
import tariff.report.document.Document;
import tariff.rules.check.RuleCheck;
import tariff.rules.selection.Selector;

/** Finds every fault in the rule files, and runs their examples. */
public final class CheckJob {
  private CheckJob() {}

  public static Document run(Run run) {
    Diagnostics diagnostics = new Diagnostics();
    Selector selector = run.selector(diagnostics);
    RuleCheck.Extent extent = RuleCheck.run(selector.rules(), selector.query(), diagnostics);
    return CheckReport.of(selector.rules(), extent, diagnostics.toList());
  }
}
