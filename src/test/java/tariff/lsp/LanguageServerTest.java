package tariff.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import tariff.support.Project;

/**
 * An editor's session with the program, over its pipes. The text has CRLF and characters outside
 * ASCII.
 */
@Timeout(120)
class LanguageServerTest {
  /**
   * The emoji is two UTF-16 units and one code point, so every column after it tells the two apart.
   */
  private static final String DRAFT =
      """
      filing ER99-1 "Synthétique"
        pending

      for 2028/2029

        cite "§ 5.10 😀" area price_floor = to_cent(150 $/MW-day ICAP / elc)

        cite "Ours" area broken = (1 +
      """
          .replace("\n", "\r\n");

  @TempDir Path folder;
  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  private final CompletableFuture<RegistrationParams> registered = new CompletableFuture<>();
  private Path rules;
  private Process process;
  private LanguageServer server;
  private TextDocumentService documents;
  private TextDocumentIdentifier id;
  private String text;

  private final class Editor implements LanguageClient {
    @Override
    public void publishDiagnostics(PublishDiagnosticsParams params) {
      published.add(params);
    }

    @Override
    public CompletableFuture<Void> registerCapability(RegistrationParams params) {
      registered.complete(params);
      return CompletableFuture.completedFuture(null);
    }

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public void showMessage(MessageParams message) {}

    @Override
    public void logMessage(MessageParams message) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(
        ShowMessageRequestParams request) {
      return new CompletableFuture<>();
    }
  }

  @BeforeEach
  void start() throws Exception {
    rules = Project.copy(Project.RULES, folder.resolve("my rules/tariff-rules/pjm"));
    process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "tariff.cli.Main",
                "lsp")
            .redirectError(folder.resolve("errors").toFile())
            .start();
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            new Editor(), process.getInputStream(), process.getOutputStream());
    assertThat(launcher.startListening()).isNotDone();
    server = launcher.getRemoteProxy();
    documents = server.getTextDocumentService();
    InitializeParams params = new InitializeParams();
    params.setWorkspaceFolders(
        List.of(new WorkspaceFolder(folder.resolve("my rules").toUri().toString(), "rules")));
    WorkspaceClientCapabilities watching = new WorkspaceClientCapabilities();
    watching.setDidChangeWatchedFiles(new DidChangeWatchedFilesCapabilities(true));
    params.setCapabilities(new ClientCapabilities(watching, null, null));
    server.initialize(params).get();
    server.initialized(new InitializedParams());
  }

  @AfterEach
  void stop() throws Exception {
    try {
      server.shutdown().get();
      server.exit();
      assertThat(process.waitFor()).isZero();
      assertThat(folder.resolve("errors")).content().doesNotContain("Exception");
    } finally {
      process.destroy();
    }
  }

  private List<Diagnostic> open(String uri, String content) throws InterruptedException {
    id = new TextDocumentIdentifier(uri);
    text = content;
    documents.didOpen(
        new DidOpenTextDocumentParams(new TextDocumentItem(uri, "tariff", 1, content)));
    return diagnosticsOf(uri);
  }

  private List<Diagnostic> change(String content) throws InterruptedException {
    text = content;
    documents.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(id.getUri(), 2),
            List.of(new TextDocumentContentChangeEvent(content))));
    return diagnosticsOf(id.getUri());
  }

  private List<Diagnostic> diagnosticsOf(String uri) throws InterruptedException {
    PublishDiagnosticsParams next = published.take();
    return next.getUri().equals(uri) ? next.getDiagnostics() : diagnosticsOf(uri);
  }

  private Position after(String words) {
    List<String> lines = text.substring(0, text.indexOf(words) + words.length()).lines().toList();
    return new Position(lines.size() - 1, lines.get(lines.size() - 1).length());
  }

  private int offset(Position position) {
    return text.lines().limit(position.getLine()).mapToInt(line -> line.length() + 2).sum()
        + position.getCharacter();
  }

  private String applied(TextEdit edit) {
    return text.substring(0, offset(edit.getRange().getStart()))
        + edit.getNewText()
        + text.substring(offset(edit.getRange().getEnd()));
  }

  @Test
  void anUnsavedDraftWithAFaultIsHelpedUntilItIsSound() throws Exception {
    List<Diagnostic> found = open(rules.resolve("new.tariff").toUri().toString(), DRAFT);
    Range misspelt = new Range(after("ICAP / "), after("/ elc"));
    assertThat(found).hasSize(2).extracting(Diagnostic::getRange).contains(misspelt);

    CompletionItem item =
        documents.completion(new CompletionParams(id, after("/ elc"))).get().getLeft().get(0);
    TextEdit fix =
        documents
            .codeAction(new CodeActionParams(id, misspelt, new CodeActionContext(found)))
            .get()
            .get(0)
            .getRight()
            .getEdit()
            .getChanges()
            .get(id.getUri())
            .get(0);
    assertThat(applied(fix))
        .isEqualTo(DRAFT.replace("elc)", "elcc)"))
        .isEqualTo(applied(item.getTextEdit().getLeft()));
    assertThat(change(applied(fix))).hasSize(1);

    assertThat(
            documents
                .hover(new HoverParams(id, after("price_fl")))
                .get()
                .getContents()
                .getRight()
                .getValue())
        .contains("$/MW-day UCAP", "§ 5.10 😀", "ER99-1");
    assertThat(documents.hover(new HoverParams(id, after("pend"))).get()).isNull();
    Location definition =
        documents.definition(new DefinitionParams(id, after("/ el"))).get().getLeft().get(0);
    assertThat(
            Project.read(Path.of(URI.create(definition.getUri())))
                .lines()
                .toList()
                .get(definition.getRange().getStart().getLine()))
        .contains("input elcc");
    DocumentSymbol section =
        documents.documentSymbol(new DocumentSymbolParams(id)).get().get(0).getRight();
    assertThat(section.getName()).isEqualTo("for 2028/2029");
    assertThat(section.getChildren())
        .extracting(DocumentSymbol::getName)
        .containsExactly("area price_floor", "area broken");

    DocumentFormattingParams format = new DocumentFormattingParams(id, new FormattingOptions());
    assertThat(documents.formatting(format).get()).isEmpty();
    assertThat(change(text.replace("(1 +", "1")))
        .singleElement()
        .extracting(Diagnostic::getSeverity)
        .isEqualTo(DiagnosticSeverity.Warning);
    assertThat(applied(documents.formatting(format).get().get(0)))
        .contains("😀\"\r\n  area price_floor")
        .endsWith("broken = 1\r\n")
        .doesNotContainPattern("[^\r]\n");
    assertThat(change(text.replaceAll("  cite \"Ours.*", ""))).isEmpty();
    assertThat(rules.resolve("new.tariff")).doesNotExist();
  }

  @Test
  void referencesReachOtherFilesAndClosingAFileClearsItsFindings() throws Exception {
    Path collar = Project.ruleFile(rules, "ER26-1556");
    String saved = Project.read(collar).replace("\n", "\r\n");
    assertThat(open(collar.toUri().toString(), saved)).isEmpty();

    List<? extends Location> uses =
        documents
            .references(
                new ReferenceParams(id, after("area price_fl"), new ReferenceContext(false)))
            .get();
    List<? extends Location> all =
        documents
            .references(new ReferenceParams(id, after("area price_fl"), new ReferenceContext(true)))
            .get();
    assertThat(all.stream().filter(each -> each.getUri().equals(id.getUri())))
        .hasSize(saved.split("price_floor", -1).length - 1);
    assertThat(uses.stream().filter(each -> each.getUri().equals(id.getUri())))
        .hasSize(saved.split("price_floor", -1).length - 2);
    assertThat(all).anyMatch(each -> each.getUri().contains("ER25-1357"));

    assertThat(change(saved.replace("256.75", "237")))
        .anyMatch(each -> each.getMessage().contains("300"));
    documents.didClose(new DidCloseTextDocumentParams(id));
    assertThat(diagnosticsOf(id.getUri())).isEmpty();
    assertThat(open("untitled:Untitled-1", DRAFT)).hasSize(2);
  }

  @Test
  void aDraftAmongDraftsIsCheckedAgainstTheRulesBelowTheRoot() throws Exception {
    String sound = DRAFT.replace("elc)", "elcc)").replaceAll("  cite \"Ours.*", "");
    String uri =
        Project.write(folder.resolve("my rules/drafts/a.tariff"), sound).toUri().toString();
    assertThat(open(uri, sound)).isEmpty();
    assertThat(
            documents
                .definition(new DefinitionParams(id, after("/ el")))
                .get()
                .getLeft()
                .get(0)
                .getUri())
        .startsWith(rules.toUri().toString());

    for (String slip : List.of("area price_flor", "aera price_floor")) {
      List<Diagnostic> found = change(sound.replace("area price_floor", slip));
      CodeActionParams asked =
          new CodeActionParams(id, found.get(0).getRange(), new CodeActionContext(found));
      TextEdit fix =
          documents
              .codeAction(asked)
              .get()
              .get(0)
              .getRight()
              .getEdit()
              .getChanges()
              .get(uri)
              .get(0);
      assertThat(applied(fix)).isEqualTo(sound);
    }

    change(
        sound
            .replace("for 2028/2029", "for 2027/2028 through 2028/2029")
            .replace("150 $/MW-day ICAP / elcc", "price_cap / 2"));
    assertThat(
            documents
                .hover(new HoverParams(id, after("price_ca")))
                .get()
                .getContents()
                .getRight()
                .getValue())
        .contains("ER25-1357", "Another provision governs other years");
    assertThat(registered.get().getRegistrations().get(0).getRegisterOptions().toString())
        .contains("**/*.tariff");
  }
}
