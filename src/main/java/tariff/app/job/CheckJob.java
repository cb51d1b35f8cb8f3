package tariff.app.job;

import java.util.ArrayList;
import java.util.List;
import tariff.app.RunContext;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.Diagnostics;
import tariff.report.CheckReport;
import tariff.report.document.Document;
import tariff.rules.check.RuleChecker;
import tariff.rules.check.RuleWarnings;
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

  /**
   * Checks the rule files.
   *
   * @param strict whether a warning fails the check
   */
  public static Document run(RunContext run, boolean strict) {
    Diagnostics diagnostics = new Diagnostics();
    ProvisionSelector selector = run.selector(diagnostics);
    RuleChecker.Summary summary =
        RuleChecker.run(selector.ruleSet(), selector.filter(), diagnostics);
    // An error can make sound formulas look unread, so warnings wait until there is none.
    List<Diagnostic> warnings = diagnostics.isEmpty() ? findWarnings(run, selector) : List.of();
    return CheckReport.of(selector.ruleSet(), summary, diagnostics.toList(), warnings, strict);
  }

  /** Returns what is probably a slip in rule files that have no error. */
  public static List<Diagnostic> findWarnings(RunContext run, ProvisionSelector selector) {
    List<Diagnostic> warnings =
        new ArrayList<>(RuleWarnings.find(selector.ruleSet(), selector.filter()));
    warnings.addAll(DraftTrial.run(run, selector));
    return warnings;
  }
}
