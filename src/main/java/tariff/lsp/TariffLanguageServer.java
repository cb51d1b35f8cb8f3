package tariff.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;
import tariff.app.InstallLayout;

/** The server behind {@code tariff lsp}: its start, its capabilities and its end. */
public final class TariffLanguageServer implements LanguageServer {
  private final Workspace workspace = new Workspace();
  private final DocumentService documents = new DocumentService(workspace, this::changed);
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private volatile @Nullable DiagnosticsPublisher publisher;
  private volatile @Nullable LanguageClient client;
  private volatile boolean canWatchFiles;
  private volatile boolean isShutDown;

  private TariffLanguageServer() {}

  /**
   * Serves one editor until it says to exit or closes the input.
   *
   * @return false if it said to exit without first shutting the server down
   */
  public static boolean serve(InputStream in, OutputStream out) {
    TariffLanguageServer server = new TariffLanguageServer();
    Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, in, out);
    try (DiagnosticsPublisher publisher =
        new DiagnosticsPublisher(server.workspace, launcher.getRemoteProxy())) {
      server.publisher = publisher;
      server.client = launcher.getRemoteProxy();
      Future<Void> listening = launcher.startListening();
      new Thread(() -> server.endAfter(listening)).start();
      return server.ended.join();
    }
  }

  private void endAfter(Future<Void> listening) {
    try {
      listening.get();
      ended.complete(true);
    } catch (ExecutionException | InterruptedException e) {
      ended.completeExceptionally(e);
    }
  }

  private void changed() {
    Objects.requireNonNull(publisher).changed();
  }

  @Override
  @SuppressWarnings("deprecation") // Many editors still name the root by rootUri alone.
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    boolean hasFolder =
        params.getWorkspaceFolders() != null && !params.getWorkspaceFolders().isEmpty();
    workspace.setRoot(
        hasFolder
            ? params.getWorkspaceFolders().get(0).getUri()
            : Objects.requireNonNullElse(params.getRootUri(), ""));
    canWatchFiles =
        Optional.ofNullable(params.getCapabilities())
            .map(ClientCapabilities::getWorkspace)
            .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
            .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
            .orElse(false);
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setTextDocumentSync(TextDocumentSyncKind.Full);
    capabilities.setCompletionProvider(new CompletionOptions(false, List.of("$")));
    capabilities.setHoverProvider(true);
    capabilities.setDefinitionProvider(true);
    capabilities.setReferencesProvider(true);
    capabilities.setDocumentSymbolProvider(true);
    capabilities.setDocumentFormattingProvider(true);
    capabilities.setCodeActionProvider(true);
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities, new ServerInfo("tariff", InstallLayout.version())));
  }

  /** Asks the editor to say when a rule file changes on the disk. */
  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // If it refuses, the next edit finds the change.
  public void initialized(InitializedParams params) {
    if (canWatchFiles) {
      FileSystemWatcher ruleFiles = new FileSystemWatcher(Either.forLeft("**/*.tariff"));
      Registration registration =
          new Registration(
              "rule-files",
              "workspace/didChangeWatchedFiles",
              new DidChangeWatchedFilesRegistrationOptions(List.of(ruleFiles)));
      Objects.requireNonNull(client)
          .registerCapability(new RegistrationParams(List.of(registration)));
    }
  }

  @Override
  public CompletableFuture<@Nullable Object> shutdown() {
    isShutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(isShutDown);
  }

  @Override
  public void setTrace(SetTraceParams params) {}

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new WorkspaceService() {
      @Override
      public void didChangeConfiguration(DidChangeConfigurationParams params) {}

      @Override
      public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        changed();
      }
    };
  }
}
