package tariff.app.job;

import tariff.app.Run;
import tariff.diagnostic.Problems;
import tariff.report.CheckReport;
import tariff.report.document.Document;
import tariff.rules.check.RuleCheck;
import tariff.rules.selection.Selector;

/** Finds every fault in the rule files, and runs their examples. */
public final class CheckJob {
  private CheckJob() {}

  public static Document run(Run run) {
    Problems problems = new Problems();
    Selector selector = run.selector(problems);
    RuleCheck.Extent extent = RuleCheck.run(selector.rules(), selector.query(), problems);
    return CheckReport.of(selector.rules(), extent, problems.list());
  }
}
