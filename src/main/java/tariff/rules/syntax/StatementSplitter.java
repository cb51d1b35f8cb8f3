package tariff.rules.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.InvalidValueException;
import tariff.diagnostic.SourceText;
import tariff.rules.syntax.generated.TariffLexer;
import tariff.rules.syntax.generated.TariffParser;
import tariff.rules.syntax.generated.TariffParser.StatementContext;

/**
 * Splits a rule file into statements and parses each one separately, so that a syntax error in one
 * statement does not hide errors in the next. A statement always starts on a new line, and is
 * recognized by the first few tokens of that line.
 */
final class StatementSplitter {
  static final int MAX_WORDS = 5_000;
  static final int MAX_DEPTH = 60;

  private static final Set<String> STATEMENT_KEYWORDS =
      Keywords.starting(
          TariffParser.RULE_header,
          TariffParser.RULE_section,
          TariffParser.RULE_example,
          TariffParser.RULE_citation);
  static final Set<String> HEADER_KEYWORDS = Keywords.starting(TariffParser.RULE_header);
  private static final Set<String> BODY_KEYWORDS = Keywords.starting(TariffParser.RULE_body);
  private static final Set<String> KEYWORDS_AFTER_SCOPE =
      Keywords.afterLeadingName(TariffParser.RULE_body);

  private final SourceTokens tokens;
  private final List<Token> comments;
  private final List<List<Token>> statements;

  private StatementSplitter(
      SourceTokens tokens, List<List<Token>> statements, List<Token> comments) {
    this.tokens = tokens;
    this.statements = statements;
    this.comments = comments;
  }

  /** Tokenizes the source, sets the comments aside and groups the other tokens into statements. */
  static StatementSplitter split(SourceText source, SourceTokens tokens) {
    List<Token> comments = new ArrayList<>();
    List<List<Token>> statements = new ArrayList<>();
    TariffLexer lexer = new TariffLexer(CharStreams.fromString(source.text()));
    lexer.removeErrorListeners();
    List<Token> words = new ArrayList<>();
    for (Token token : lexer.getAllTokens()) {
      (token.getType() == TariffLexer.COMMENT ? comments : words).add(token);
    }
    int start = 0;
    for (int i = 1; i <= words.size(); i++) {
      boolean afterCitation = i - start <= 2 && words.get(start).getText().equals("cite");
      if (i == words.size()
          || (startsStatement(words, i, afterCitation) && !isHeaderField(words, start, i))) {
        statements.add(words.subList(start, i));
        start = i;
      }
    }
    return new StatementSplitter(tokens, statements, comments);
  }

  /** Returns whether a line of two tokens, such as "text held", continues a header. */
  private static boolean isHeaderField(List<Token> words, int start, int index) {
    return HEADER_KEYWORDS.contains(words.get(start).getText())
        && words.get(index).getType() == TariffLexer.NAME
        && (index + 2 >= words.size()
            || words.get(index + 2).getLine() > words.get(index).getLine());
  }

  /**
   * Returns whether the token at this index starts a statement.
   *
   * @param afterCitation whether it directly follows a citation, so that a provision's body which
   *     starts here belongs to the citation's statement
   */
  private static boolean startsStatement(List<Token> words, int index, boolean afterCitation) {
    Token first = words.get(index);
    if (first.getLine() == words.get(index - 1).getLine()) {
      return false;
    }
    List<Token> line =
        words.subList(index, Math.min(words.size(), index + 3)).stream()
            .filter(token -> token.getLine() == first.getLine())
            .toList();
    return STATEMENT_KEYWORDS.contains(first.getText()) || (!afterCitation && startsBody(line));
  }

  /**
   * Returns whether a line that starts with these tokens (at most three) starts a provision's body.
   */
  private static boolean startsBody(List<Token> line) {
    Token first = line.get(0);
    // A formula can start with 'reading' too, but only a declaration goes on to a question.
    if (first.getText().equals("reading")) {
      return line.size() == 3 && line.get(2).getType() == TariffLexer.STRING;
    }
    if (first.getType() != TariffLexer.NAME || line.size() == 1) {
      return BODY_KEYWORDS.contains(first.getText());
    }
    return line.get(1).getType() == TariffLexer.NAME
        || KEYWORDS_AFTER_SCOPE.contains(line.get(1).getText());
  }

  List<List<Token>> statements() {
    return statements;
  }

  List<Token> comments() {
    return comments;
  }

  /**
   * Parses one statement. If it has a syntax error or is too large, reports that and returns empty.
   */
  Optional<StatementContext> parse(List<Token> words, Diagnostics diagnostics) {
    if (words.size() > MAX_WORDS) {
      diagnostics.add(
          tokens.at(words.get(0)),
          "This statement has more than " + MAX_WORDS + " words. Split it into named values.");
      return Optional.empty();
    }
    TariffParser parser = new DepthLimitedParser(words);
    try {
      StatementContext statement = parser.statement();
      checkDepth(statement, 0);
      return Optional.of(statement);
    } catch (InvalidValueException e) {
      diagnostics.add(tokens.at(words.get(0)), e.message());
    } catch (ParseCancellationException e) {
      RecognitionException cause = (RecognitionException) requireNonNull(e.getCause());
      diagnostics.add(new SyntaxErrorExplainer(parser, cause, words, tokens).explain());
    }
    return Optional.empty();
  }

  /**
   * Checks the depth of the finished tree. The parser's own check misses a long chain such as
   * {@code a + b + c}, which is parsed in a loop but still makes a deep tree.
   */
  private static void checkDepth(ParserRuleContext node, int depth) {
    int nodeDepth = node instanceof TariffParser.ExpressionContext ? depth + 1 : depth;
    checkDepth(nodeDepth);
    node.getRuleContexts(ParserRuleContext.class).forEach(child -> checkDepth(child, nodeDepth));
  }

  private static void checkDepth(int depth) {
    if (depth > MAX_DEPTH) {
      throw new InvalidValueException(
          "This formula nests more than "
              + MAX_DEPTH
              + " levels deep. Split it into named values.");
    }
  }

  /** A parser that stops at the first error, and before deep nesting can overflow the stack. */
  private static final class DepthLimitedParser extends TariffParser {
    DepthLimitedParser(List<Token> words) {
      super(new CommonTokenStream(new ListTokenSource(words)));
      removeErrorListeners();
      setErrorHandler(new BailErrorStrategy());
      getInterpreter().setPredictionMode(PredictionMode.SLL);
    }

    @Override
    public void enterRecursionRule(ParserRuleContext node, int state, int rule, int precedence) {
      checkDepth(_precedenceStack.size());
      super.enterRecursionRule(node, state, rule, precedence);
    }
  }
}
