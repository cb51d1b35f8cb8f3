package tariff.app.job;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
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

  /** The rule files as they were read, and the errors in them. */
  private record Checked(
      ProvisionSelector selector, RuleChecker.Summary summary, List<Diagnostic> errors) {}

  /** Returns every error in the rule files. */
  public static List<Diagnostic> findErrors(RunContext run) {
    return check(run).errors();
  }

  /** Returns what is probably a slip in the rule files, or nothing while they have an error. */
  public static List<Diagnostic> findWarnings(RunContext run) {
    return warningsOf(check(run), run, note -> {});
  }

  /** The errors in the rule files, or else the warnings about them. */
  public record Findings(List<Diagnostic> errors, List<Diagnostic> warnings) {}

  public static Findings findAll(RunContext run) {
    Checked checked = check(run);
    return new Findings(checked.errors(), warningsOf(checked, run, note -> {}));
  }

  /**
   * Checks the rule files.
   *
   * @param strict whether a warning fails the check
   */
  public static Document run(RunContext run, boolean strict) {
    Checked checked = check(run);
    List<Diagnostic> notes = new ArrayList<>();
    List<Diagnostic> warnings = warningsOf(checked, run, notes::add);
    return CheckReport.of(
        checked.selector().ruleSet(), checked.summary(), checked.errors(), warnings, notes, strict);
  }

  private static Checked check(RunContext run) {
    Diagnostics diagnostics = new Diagnostics();
    ProvisionSelector selector = run.selector(diagnostics);
    RuleChecker.Summary summary =
        RuleChecker.run(selector.ruleSet(), selector.filter(), diagnostics);
    return new Checked(selector, summary, diagnostics.toList());
  }

  private static List<Diagnostic> warningsOf(
      Checked checked, RunContext run, Consumer<Diagnostic> notes) {
    // An error can make sound formulas look unread, so warnings wait until there is none.
    if (!checked.errors().isEmpty()) {
      return List.of();
    }
    ProvisionSelector selector = checked.selector();
    List<Diagnostic> warnings =
        new ArrayList<>(RuleWarnings.find(selector.ruleSet(), selector.filter()));
    warnings.addAll(DraftTrial.run(run, selector, notes));
    return warnings;
  }
}
