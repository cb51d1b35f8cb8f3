package tariff.lsp;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import tariff.lsp.Workspace.OpenDocument;

/** Turns the "Did you mean" of a finding into an edit. */
final class QuickFixes {
  private static final Pattern SUGGESTION =
      Pattern.compile("'(?:[a-z_]+ (?!\\d))?([^']+)'.*Did you mean '(\\w+|point \\d+)'\\?");

  private QuickFixes() {}

  /**
   * Returns the fix, unless the finding suggests no name or the misspelt one is no longer there.
   */
  static Optional<CodeAction> of(Diagnostic finding, OpenDocument document) {
    Matcher suggestion = SUGGESTION.matcher(finding.getMessage());
    if (!suggestion.find()) {
      return Optional.empty();
    }
    Position start = finding.getRange().getStart();
    String line = document.line(start.getLine());
    Matcher misspelt =
        Pattern.compile("\\b" + Pattern.quote(suggestion.group(1)) + "\\b").matcher(line);
    // A finding about a provision stands at its name, which is after its scope.
    boolean isFound = start.getCharacter() <= line.length() && misspelt.find(start.getCharacter());
    if (!isFound && !(finding.getMessage().startsWith("There is no scope") && misspelt.find(0))) {
      return Optional.empty();
    }
    Range word =
        new Range(
            new Position(start.getLine(), misspelt.start()),
            new Position(start.getLine(), misspelt.end()));
    CodeAction action = new CodeAction("Change to '%s'".formatted(suggestion.group(2)));
    action.setKind(CodeActionKind.QuickFix);
    action.setIsPreferred(true);
    action.setDiagnostics(List.of(finding));
    action.setEdit(
        new WorkspaceEdit(
            Map.of(document.uri(), List.of(new TextEdit(word, suggestion.group(2))))));
    return Optional.of(action);
  }
}
