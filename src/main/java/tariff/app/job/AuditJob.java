package tariff.app.job;

import java.nio.file.Path;
import tariff.app.RunContext;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.diagnostic.SourceText;
import tariff.io.filing.FilingReader;
import tariff.report.AuditReport;
import tariff.report.document.Document;
import tariff.review.audit.Audit;
import tariff.review.audit.FilingText;
import tariff.review.audit.PassageAudit;
import tariff.rules.ast.RuleFile;
import tariff.rules.ast.RuleSet;

/** Checks a rule file against the text of its filing, for the {@code audit} command. */
public final class AuditJob {
  private AuditJob() {}

  public static Document run(RunContext run, String docketOrFile, Path textFile) {
    Path draft = run.repository().draftPath(docketOrFile).orElse(null);
    RuleSet rules =
        (draft == null ? run : run.withOptions(run.options().with(docketOrFile)))
            .selector()
            .ruleSet();
    RuleFile file =
        draft == null
            ? InvalidInputException.locate(
                Location.of(docketOrFile), () -> rules.file(docketOrFile))
            : rules.file(
                run.repository()
                    .ruleFile(draft, new Diagnostics())
                    .orElseThrow()
                    .filing()
                    .docket());
    FilingText text = FilingReader.read(run.read(textFile, FilingReader.MAX_MEGABYTES), run::warn);
    Audit audit = Audit.of(file, text);
    if (file.provisions().stream().noneMatch(Audit::citesTariff)) {
      throw new InvalidInputException(
          file.filing().location(),
          "No provision cites the tariff, so there is nothing to audit. Cite like: DD 5.10(a)");
    }

    if (!audit.unlocatedCitations().isEmpty()) {
      run.warn(
          "The text has no heading for "
              + String.join(", ", audit.unlocatedCitations())
              + ", so all of it was searched.");
    }
    audit.findings().stream()
        .filter(
            finding ->
                finding.verdict() == Audit.Verdict.ELSEWHERE
                    && !finding.figure().matches("\\d{4}/\\d{4}"))
        .forEach(
            finding ->
                run.warn(
                    "%s (%s) is in the text, but not in %s."
                        .formatted(
                            finding.figure(),
                            finding.location().shortForm(),
                            finding.provision().citation())));
    return AuditReport.of(
        audit,
        PassageAudit.of(text).verdicts(file, rules),
        file,
        rules,
        SourceText.fileName(textFile.toString()),
        run.warnings());
  }
}
