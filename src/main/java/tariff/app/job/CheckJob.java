package tariff.app.job;

import java.util.List;
import tariff.app.RunContext;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.Diagnostics;
import tariff.report.CheckReport;
import tariff.report.document.Document;
import tariff.rules.check.RuleChecker;
import tariff.rules.selection.ProvisionSelector;

/** Checks the rule files and runs their examples, for the {@code check} command. */
public final class CheckJob {
  private CheckJob() {}

  /** Returns every error in the rule files. */
  public static List<Diagnostic> findErrors(RunContext run) {
    Diagnostics diagnostics = new Diagnostics();
    ProvisionSelector selector = run.selector(diagnostics);
    RuleChecker.run(selector.ruleSet(), selector.filter(), diagnostics);
    return diagnostics.toList();
  }

  public static Document run(RunContext run) {
    Diagnostics diagnostics = new Diagnostics();
    ProvisionSelector selector = run.selector(diagnostics);
    RuleChecker.Summary summary =
        RuleChecker.run(selector.ruleSet(), selector.filter(), diagnostics);
    return CheckReport.of(selector.ruleSet(), summary, diagnostics.toList());
  }
}
