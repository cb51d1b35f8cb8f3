package tariff.lsp;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;
import tariff.app.editor.Completion;
import tariff.app.editor.LanguageService;
import tariff.app.editor.OutlineEntry;
import tariff.diagnostic.InvalidInputException;
import tariff.lsp.Workspace.OpenDocument;

/** Keeps the open documents' text, and answers the editor's requests about them. */
final class DocumentService implements TextDocumentService {
  private final Workspace workspace;
  private final Runnable changed;

  DocumentService(Workspace workspace, Runnable changed) {
    this.workspace = workspace;
    this.changed = changed;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    workspace.put(params.getTextDocument().getUri(), params.getTextDocument().getText());
    changed.run();
  }

  /** Each change has the whole text, as the server's capabilities ask. */
  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    params
        .getContentChanges()
        .forEach(change -> workspace.put(params.getTextDocument().getUri(), change.getText()));
    changed.run();
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    workspace.close(params.getTextDocument().getUri());
    changed.run();
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    changed.run();
  }

  /** Asks a question about a document. If it is not open or cannot be read, the answer is empty. */
  private <T> List<T> ask(
      TextDocumentIdentifier id, BiFunction<LanguageService, OpenDocument, Stream<T>> question) {
    try {
      return workspace.find(id.getUri()).stream()
          .flatMap(
              document ->
                  question.apply(
                      new LanguageService(
                          workspace.rulesOf(document), workspace.unsaved(), document.path()),
                      document))
          .toList();
    } catch (InvalidInputException e) {
      // The diagnostics say what is wrong.
      return List.of();
    }
  }

  private static int line(TextDocumentPositionParams params) {
    return Math.max(0, params.getPosition().getLine()) + 1;
  }

  private static int column(TextDocumentPositionParams params, OpenDocument document) {
    return Ranges.column(document.line(params.getPosition().getLine()), params.getPosition());
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    List<CompletionItem> items =
        ask(
            params.getTextDocument(),
            (service, document) ->
                service.complete(line(params), column(params, document)).stream()
                    .map(each -> toItem(each, params.getPosition(), document)));
    for (int i = 0; i < items.size(); i++) {
      items.get(i).setSortText(String.format(Locale.ROOT, "%05d", i));
    }
    return CompletableFuture.completedFuture(Either.forLeft(items));
  }

  private static CompletionItem toItem(
      Completion completion, Position cursor, OpenDocument document) {
    CompletionItem item = new CompletionItem(completion.text());
    item.setDetail(completion.detail());
    item.setKind(
        switch (completion.kind()) {
          case UNIT -> CompletionItemKind.Unit;
          case NAME -> CompletionItemKind.Variable;
          case FUNCTION -> CompletionItemKind.Function;
          case KEYWORD -> CompletionItemKind.Keyword;
        });
    Position from =
        Ranges.position(cursor.getLine(), document.line(cursor.getLine()), completion.column());
    item.setTextEdit(Either.forLeft(new TextEdit(new Range(from, cursor), completion.text())));
    return item;
  }

  @Override
  public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    List<Hover> hovers =
        ask(
            params.getTextDocument(),
            (service, document) ->
                service.meaningAt(line(params), column(params, document)).stream()
                    .map(DocumentService::toHover));
    return CompletableFuture.completedFuture(hovers.isEmpty() ? null : hovers.get(0));
  }

  /** The text is plain, so that nothing in a rule file is taken for markup. */
  private static Hover toHover(LanguageService.Meaning meaning) {
    String rule = meaning.provision() == null ? "" : "\n\n" + meaning.provision().text();
    return new Hover(
        new MarkupContent(MarkupKind.PLAINTEXT, meaning.description() + rule),
        Ranges.of(meaning.location()));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return CompletableFuture.completedFuture(
        Either.forLeft(
            ask(
                params.getTextDocument(),
                (service, document) ->
                    service.definitionsAt(line(params), column(params, document)).stream()
                        .flatMap(provision -> locate(provision.location())))));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    boolean withDefinitions =
        params.getContext() == null || params.getContext().isIncludeDeclaration();
    return CompletableFuture.completedFuture(
        ask(
            params.getTextDocument(),
            (service, document) ->
                service
                    .referencesAt(line(params), column(params, document), withDefinitions)
                    .stream()
                    .flatMap(this::locate)));
  }

  private Stream<Location> locate(tariff.diagnostic.Location place) {
    return workspace.uriOf(place.file()).stream().map(uri -> new Location(uri, Ranges.of(place)));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return CompletableFuture.completedFuture(
        ask(
            params.getTextDocument(),
            (service, document) ->
                service.outline().stream()
                    .map(section -> Either.forRight(toSymbol(section, SymbolKind.Namespace)))));
  }

  private static DocumentSymbol toSymbol(OutlineEntry entry, SymbolKind kind) {
    Range first = Ranges.of(entry.first());
    DocumentSymbol symbol =
        new DocumentSymbol(
            entry.title(),
            kind,
            new Range(first.getStart(), Ranges.of(entry.last()).getEnd()),
            first);
    symbol.setChildren(
        entry.statements().stream()
            .map(statement -> toSymbol(statement, SymbolKind.Variable))
            .toList());
    return symbol;
  }

  /** The document keeps its line endings. One that has a slip of syntax is left as it is. */
  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return CompletableFuture.completedFuture(
        ask(
            params.getTextDocument(),
            (service, document) -> {
              String text =
                  document.text().contains("\r\n")
                      ? service.formatted().replace("\n", "\r\n")
                      : service.formatted();
              String[] lines = document.text().split("\r\n|\r|\n", -1);
              Range whole =
                  new Range(
                      new Position(0, 0),
                      new Position(lines.length - 1, lines[lines.length - 1].length()));
              return text.equals(document.text())
                  ? Stream.empty()
                  : Stream.of(new TextEdit(whole, text));
            }));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return CompletableFuture.completedFuture(
        workspace.find(params.getTextDocument().getUri()).stream()
            .flatMap(
                document ->
                    params.getContext().getDiagnostics().stream()
                        .flatMap(finding -> QuickFixes.of(finding, document).stream()))
            .map(Either::<Command, CodeAction>forRight)
            .toList());
  }
}
