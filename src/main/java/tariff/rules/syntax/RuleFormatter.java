package tariff.rules.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.SourceText;
import tariff.rules.ast.Spacing;
import tariff.rules.syntax.generated.TariffParser;

/**
 * Rewrites a rule file in the standard layout, for the {@code fmt} command. It keeps every word and
 * comment, and replaces typographic quotes, dashes and signs with plain ones.
 */
public final class RuleFormatter {
  private final Deque<Token> comments;
  private final StringBuilder out = new StringBuilder();
  private int lastCommentLine;
  private int nextWordIndex;
  private final List<Token> words = new ArrayList<>();

  private RuleFormatter(StatementSplitter splitter) {
    comments = new ArrayDeque<>(splitter.comments());
    splitter.statements().forEach(words::addAll);
  }

  /** Returns the formatted text. If the file has syntax errors, reports them and returns empty. */
  public static Optional<String> format(SourceText source, Diagnostics diagnostics) {
    StatementSplitter splitter = StatementSplitter.split(source, new SourceTokens(source));
    List<TariffParser.StatementContext> parsed = new ArrayList<>();
    splitter.statements().forEach(each -> splitter.parse(each, diagnostics).ifPresent(parsed::add));
    if (parsed.size() < splitter.statements().size()) {
      return Optional.empty();
    }
    RuleFormatter formatter = new RuleFormatter(splitter);
    parsed.forEach(formatter::writeStatement);
    formatter.writeBlankLine();
    formatter.writeCommentsBefore(Integer.MAX_VALUE, 0);
    return Optional.of(formatter.out.toString().strip() + "\n");
  }

  private void writeStatement(TariffParser.StatementContext statement) {
    writeBlankLine();
    if (statement.header() != null) {
      writeBlock(statement.header(), statement.header().headerLine(), 0);
    } else if (statement.section() != null) {
      writeBlock(statement.section(), List.of(), 0);
    } else if (statement.wording() != null) {
      writeBlock(statement.wording(), List.of(), 2);
    } else if (statement.example() != null) {
      writeBlock(statement.example(), statement.example().exampleLine(), 2);
    } else {
      writeProvision(statement.provision());
    }
  }

  private void writeProvision(TariffParser.ProvisionContext provision) {
    if (provision.citation() != null) {
      writeBlock(provision.citation(), List.of(), 2);
    }
    TariffParser.BodyContext body = provision.body();
    if (body instanceof TariffParser.DefinitionContext definition) {
      writeBlock(body, definition.row(), 2);
    } else if (body instanceof TariffParser.MembersContext members) {
      writeBlock(body, members.memberRow(), 2);
    } else if (body instanceof TariffParser.ReadingContext reading) {
      writeBlock(body, reading.choice(), 2);
    } else {
      writeBlock(body, List.of(), 2);
    }
  }

  /** Writes a node: its first line, and then each of its rows indented one level further. */
  private void writeBlock(
      ParserRuleContext node, List<? extends ParserRuleContext> rows, int indent) {
    List<Token> head = SourceTokens.of(node);
    if (rows.isEmpty()) {
      writeLine(head, FormulaLayout.format(node, indent), indent);
      return;
    }
    head = head.subList(0, head.indexOf(rows.get(0).getStart()));
    writeLine(head, Spacing.join(head.stream().map(SourceTokens::word).toList()), indent);
    rows.forEach(row -> writeBlock(row, List.of(), indent + 2));
  }

  /**
   * Writes one logical line, which may be wrapped. Comments from inside it move above it, and a
   * comment at the end of its last line stays there.
   */
  private void writeLine(List<Token> lineTokens, String text, int indent) {
    Token last = lineTokens.get(lineTokens.size() - 1);
    writeCommentsBefore(last.getStartIndex(), indent);
    if (lastCommentLine > 0 && lineTokens.get(0).getLine() > lastCommentLine + 1) {
      writeBlankLine();
    }
    lastCommentLine = 0;
    out.append(" ".repeat(indent)).append(text);
    nextWordIndex += lineTokens.size();
    Token comment = comments.peekFirst();
    boolean endsLine =
        nextWordIndex == words.size() || words.get(nextWordIndex).getLine() > last.getLine();
    if (comment != null && endsLine && comment.getLine() == last.getLine()) {
      out.append("  ").append(comments.removeFirst().getText().stripTrailing());
    }
    out.append('\n');
  }

  /**
   * Writes the comments that start before this offset in the source. A blank line after a comment
   * is kept, because it shows that the comment is not about what follows.
   */
  private void writeCommentsBefore(int offset, int indent) {
    while (!comments.isEmpty() && comments.getFirst().getStartIndex() < offset) {
      Token comment = comments.removeFirst();
      if (lastCommentLine > 0 && comment.getLine() > lastCommentLine + 1) {
        writeBlankLine();
      }
      out.append(" ".repeat(indent)).append(comment.getText().stripTrailing()).append('\n');
      lastCommentLine = comment.getLine();
    }
  }

  private void writeBlankLine() {
    if (out.length() > 1 && out.charAt(out.length() - 2) != '\n') {
      out.append('\n');
    }
  }
}
