package tariff.app.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tariff.app.RunContext;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.SourceText;
import tariff.io.file.AtomicFileWriter;
import tariff.io.file.RuleFolder;
import tariff.report.CheckReport;
import tariff.report.document.Document;
import tariff.rules.syntax.RuleFormatter;

/**
 * Rewrites rule files in the standard layout, or lists those that are not in it, for the {@code
 * fmt} command.
 */
public final class FormatJob {
  private FormatJob() {}

  /**
   * Formats the given files, or else all in the rules folder. If one has a syntax error, none is
   * written.
   */
  public static Document run(RunContext run, List<Path> named, boolean write) {
    List<Path> files = new ArrayList<>();
    for (Path path : named.isEmpty() ? List.of(run.options().rules()) : named) {
      files.addAll(
          named.isEmpty() || Files.isDirectory(path)
              ? RuleFolder.listRuleFiles(path, run::warn)
              : List.of(path));
    }
    Diagnostics diagnostics = new Diagnostics();
    Map<Path, String> changed = new LinkedHashMap<>();
    for (Path file : files) {
      SourceText source = run.repository().readInput(file, RuleFolder.MAX_MEGABYTES).text();
      RuleFormatter.format(source, diagnostics)
          .filter(text -> !text.equals(source.text()))
          .ifPresent(text -> changed.put(file, text));
    }
    if (write) {
      diagnostics.throwIfAny();
      changed.forEach(AtomicFileWriter::write);
    }
    List<String> names = changed.keySet().stream().map(Path::toString).toList();
    return CheckReport.formatted(files.size(), names, write, diagnostics.toList());
  }
}
