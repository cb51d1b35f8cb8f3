package tariff.lsp;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.services.LanguageClient;
import tariff.app.RuleRepository;
import tariff.app.RunContext;
import tariff.app.RunOptions;
import tariff.app.job.CheckJob;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.lsp.Workspace.OpenDocument;

/**
 * Checks the rule files shortly after each change, and tells the editor what it finds in every
 * file.
 */
final class DiagnosticsPublisher implements AutoCloseable {
  private static final int PAUSE_MILLISECONDS = 150;

  private final Workspace workspace;
  private final LanguageClient client;
  private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
  private final AtomicInteger changes = new AtomicInteger();

  /** The documents that have findings, which must be cleared when they have none. */
  private final Set<String> marked = new HashSet<>();

  DiagnosticsPublisher(Workspace workspace, LanguageClient client) {
    this.workspace = workspace;
    this.client = client;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A check reports its own failure.
  void changed() {
    int change = changes.incrementAndGet();
    thread.schedule(() -> publish(change), PAUSE_MILLISECONDS, TimeUnit.MILLISECONDS);
  }

  /** Nothing is published for a change that a later one has overtaken. */
  private void publish(int change) {
    if (change != changes.get()) {
      return;
    }
    Map<String, List<Diagnostic>> byUri = new TreeMap<>();
    marked.forEach(uri -> byUri.put(uri, new ArrayList<>()));
    Set<RunOptions> checked = new HashSet<>();
    for (OpenDocument document : workspace.documents()) {
      byUri.computeIfAbsent(document.uri(), unused -> new ArrayList<>());
      Path rules = workspace.rulesOf(document);
      // A document that is not one of the folder's files is checked as a draft against them.
      boolean isInFolder =
          rules.equals(document.path().getParent())
              && Files.exists(document.path())
              && document.path().toString().endsWith(".tariff");
      RunOptions options =
          isInFolder ? RunOptions.of(rules) : RunOptions.of(rules).with(document.path().toString());
      if (checked.add(options)) {
        check(options, document, byUri);
      }
    }
    if (change == changes.get()) {
      marked.clear();
      byUri.forEach(
          (uri, found) -> {
            client.publishDiagnostics(new PublishDiagnosticsParams(uri, withoutRepeats(found)));
            if (!found.isEmpty()) {
              marked.add(uri);
            }
          });
    }
  }

  /** One slip can break several older formulas in the same words. */
  private static List<Diagnostic> withoutRepeats(List<Diagnostic> found) {
    Map<List<Object>, Diagnostic> firsts = new LinkedHashMap<>();
    found.forEach(each -> firsts.putIfAbsent(List.of(each.getRange(), each.getMessage()), each));
    return List.copyOf(firsts.values());
  }

  private void check(
      RunOptions options, OpenDocument document, Map<String, List<Diagnostic>> byUri) {
    CheckJob.Findings findings;
    try {
      findings = CheckJob.findAll(new RunContext(options, new RuleRepository(workspace.unsaved())));
    } catch (InvalidInputException e) {
      findings = new CheckJob.Findings(e.diagnostics(), List.of());
    } catch (RuntimeException | StackOverflowError e) {
      findings =
          new CheckJob.Findings(
              List.of(
                  new tariff.diagnostic.Diagnostic(
                      Location.of(document.path().toString()),
                      "The engine has a fault, and could not check this file. Please report this: "
                          + e)),
              List.of());
    }
    findings.errors().forEach(error -> add(error, DiagnosticSeverity.Error, document, byUri));
    findings
        .warnings()
        .forEach(warning -> add(warning, DiagnosticSeverity.Warning, document, byUri));
  }

  /**
   * A finding that lies in no file that can be opened is shown at the top of the document that was
   * checked.
   */
  private void add(
      tariff.diagnostic.Diagnostic finding,
      DiagnosticSeverity severity,
      OpenDocument document,
      Map<String, List<Diagnostic>> byUri) {
    Optional<String> uri = workspace.uriOf(finding.location().file());
    Diagnostic diagnostic =
        uri.isPresent()
            ? new Diagnostic(Ranges.of(finding.location()), finding.message(), severity, "tariff")
            : new Diagnostic(
                new Range(new Position(0, 0), new Position(1, 0)),
                finding.location() + ": " + finding.message(),
                severity,
                "tariff");
    diagnostic.setRelatedInformation(
        finding.notes().stream()
            .flatMap(
                note ->
                    workspace.uriOf(note.location().file()).stream()
                        .map(
                            other ->
                                new DiagnosticRelatedInformation(
                                    new org.eclipse.lsp4j.Location(
                                        other, Ranges.of(note.location())),
                                    note.message())))
            .toList());
    byUri.computeIfAbsent(uri.orElse(document.uri()), unused -> new ArrayList<>()).add(diagnostic);
  }

  @Override
  public void close() {
    thread.shutdownNow();
  }
}
