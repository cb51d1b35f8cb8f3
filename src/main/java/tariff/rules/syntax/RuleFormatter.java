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

/** Gives a rule file the one standard layout. Words are never changed, and comments are kept. */
public final class RuleFormatter {
  private final Deque<Token> comments;
  private final StringBuilder out = new StringBuilder();
  private int lastLine;
  private int nextWordIndex;
  private final List<Token> words = new ArrayList<>();

  private RuleFormatter(StatementSplitter statements) {
    comments = new ArrayDeque<>(statements.comments());
    statements.all().forEach(words::addAll);
  }

  /** The formatted text; empty, with the reasons reported, if the file has a syntax error. */
  public static Optional<String> format(SourceText source, Diagnostics diagnostics) {
    StatementSplitter statements = new StatementSplitter(source, new SourceTokens(source));
    List<TariffParser.StatementContext> parsed = new ArrayList<>();
    statements.all().forEach(each -> statements.parse(each, diagnostics).ifPresent(parsed::add));
    if (parsed.size() < statements.all().size()) {
      return Optional.empty();
    }
    RuleFormatter formatter = new RuleFormatter(statements);
    parsed.forEach(formatter::statement);
    formatter.blankLine();
    formatter.commentsBefore(Integer.MAX_VALUE, 0);
    return Optional.of(formatter.out.toString().strip() + "\n");
  }

  private void statement(TariffParser.StatementContext statement) {
    blankLine();
    if (statement.header() != null) {
      block(statement.header(), statement.header().headerLine(), 0);
    } else if (statement.section() != null) {
      block(statement.section(), List.of(), 0);
    } else if (statement.example() != null) {
      block(statement.example(), statement.example().exampleLine(), 2);
    } else {
      provision(statement.provision());
    }
  }

  private void provision(TariffParser.ProvisionContext provision) {
    if (provision.citation() != null) {
      block(provision.citation(), List.of(), 2);
    }
    TariffParser.BodyContext body = provision.body();
    if (body instanceof TariffParser.DefinitionContext definition) {
      block(body, definition.row(), 2);
    } else if (body instanceof TariffParser.MembersContext members) {
      block(body, members.memberRow(), 2);
    } else if (body instanceof TariffParser.ReadingContext reading) {
      block(body, reading.choice(), 2);
    } else {
      block(body, List.of(), 2);
    }
  }

  /** A head line, then each of the node's closing rows one step further in. */
  private void block(ParserRuleContext node, List<? extends ParserRuleContext> rows, int indent) {
    List<Token> head = SourceTokens.of(node);
    if (rows.isEmpty()) {
      line(head, FormulaLayout.line(node, indent), indent);
      return;
    }
    head = head.subList(0, head.indexOf(rows.get(0).getStart()));
    line(head, Spacing.join(head.stream().map(SourceTokens::word).toList()), indent);
    rows.forEach(row -> block(row, List.of(), indent + 2));
  }

  /** A comment from inside a formula moves above it; one that ends its last line stays there. */
  private void line(List<Token> own, String text, int indent) {
    Token last = own.get(own.size() - 1);
    commentsBefore(last.getStartIndex(), indent);
    if (lastLine > 0 && own.get(0).getLine() > lastLine + 1) {
      blankLine();
    }
    lastLine = 0;
    out.append(" ".repeat(indent)).append(text);
    nextWordIndex += own.size();
    Token comment = comments.peekFirst();
    boolean endsLine =
        nextWordIndex == words.size() || words.get(nextWordIndex).getLine() > last.getLine();
    if (comment != null && endsLine && comment.getLine() == last.getLine()) {
      out.append("  ").append(comments.removeFirst().getText().stripTrailing());
    }
    out.append('\n');
  }

  /** A blank line after a comment is kept: it says that the comment is not about what follows. */
  private void commentsBefore(int offset, int indent) {
    while (!comments.isEmpty() && comments.getFirst().getStartIndex() < offset) {
      Token comment = comments.removeFirst();
      if (lastLine > 0 && comment.getLine() > lastLine + 1) {
        blankLine();
      }
      out.append(" ".repeat(indent)).append(comment.getText().stripTrailing()).append('\n');
      lastLine = comment.getLine();
    }
  }

  private void blankLine() {
    if (out.length() > 1 && out.charAt(out.length() - 2) != '\n') {
      out.append('\n');
    }
  }
}
