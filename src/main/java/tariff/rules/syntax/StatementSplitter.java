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

/** Cuts a rule file into statements and parses each alone, so that one slip hides no other. */
final class StatementSplitter {
  static final int MAX_WORDS = 5_000;
  static final int DEEPEST = 60;

  private static final Set<String> OPENERS = Set.of("filing", "practice", "for", "example", "cite");
  private static final Set<String> BODY_OPENERS =
      Set.of("scope", "list", "members", "products", "repeal");
  private static final Set<String> AFTER_A_SCOPE =
      Set.of("point", "input", "require", "expect", "show", "limit");

  private final SourceTokens tokens;
  private final List<Token> comments = new ArrayList<>();
  private final List<List<Token>> statements = new ArrayList<>();

  StatementSplitter(SourceText source, SourceTokens tokens) {
    this.tokens = tokens;
    TariffLexer lexer = new TariffLexer(CharStreams.fromString(source.text()));
    lexer.removeErrorListeners();
    List<Token> words = new ArrayList<>();
    for (Token token : lexer.getAllTokens()) {
      (token.getType() == TariffLexer.COMMENT ? comments : words).add(token);
    }
    int start = 0;
    for (int i = 1; i <= words.size(); i++) {
      boolean afterCitation = i - start <= 2 && words.get(start).getText().equals("cite");
      if (i == words.size() || opensStatement(words, i, afterCitation)) {
        statements.add(words.subList(start, i));
        start = i;
      }
    }
  }

  private static boolean opensStatement(List<Token> words, int index, boolean afterCitation) {
    Token first = words.get(index);
    if (first.getLine() == words.get(index - 1).getLine()) {
      return false;
    }
    List<Token> line =
        words.subList(index, Math.min(words.size(), index + 3)).stream()
            .filter(token -> token.getLine() == first.getLine())
            .toList();
    return OPENERS.contains(first.getText()) || (!afterCitation && opensBody(line));
  }

  private static boolean opensBody(List<Token> line) {
    Token first = line.get(0);
    if (first.getText().equals("reading")) {
      return line.size() == 3 && line.get(2).getType() == TariffLexer.STRING;
    }
    if (first.getType() != TariffLexer.NAME || line.size() == 1) {
      return BODY_OPENERS.contains(first.getText());
    }
    return line.get(1).getType() == TariffLexer.NAME
        || AFTER_A_SCOPE.contains(line.get(1).getText());
  }

  List<List<Token>> all() {
    return statements;
  }

  List<Token> comments() {
    return comments;
  }

  Optional<StatementContext> parse(List<Token> words, Diagnostics diagnostics) {
    if (words.size() > MAX_WORDS) {
      diagnostics.add(
          tokens.at(words.get(0)),
          "This statement has more than " + MAX_WORDS + " words. Split it into named values.");
      return Optional.empty();
    }
    TariffParser parser = new ShallowParser(words);
    try {
      StatementContext statement = parser.statement();
      requireShallow(statement, 0);
      return Optional.of(statement);
    } catch (InvalidValueException e) {
      diagnostics.add(tokens.at(words.get(0)), e.message());
    } catch (ParseCancellationException e) {
      RecognitionException cause = (RecognitionException) requireNonNull(e.getCause());
      diagnostics.add(new SyntaxErrorExplainer(parser, cause, words, tokens).problem());
    }
    return Optional.empty();
  }

  /** A long sum is parsed in a loop but makes a deep tree, so the tree is measured too. */
  private static void requireShallow(ParserRuleContext node, int depth) {
    int below = node instanceof TariffParser.ExpressionContext ? depth + 1 : depth;
    requireShallow(below);
    node.getRuleContexts(ParserRuleContext.class).forEach(child -> requireShallow(child, below));
  }

  private static void requireShallow(int depth) {
    if (depth > DEEPEST) {
      throw new InvalidValueException(
          "This formula nests more than " + DEEPEST + " levels deep. Split it into named values.");
    }
  }

  /** Stops at the first error, and before nesting can exhaust the stack. */
  private static final class ShallowParser extends TariffParser {
    ShallowParser(List<Token> words) {
      super(new CommonTokenStream(new ListTokenSource(words)));
      removeErrorListeners();
      setErrorHandler(new BailErrorStrategy());
      getInterpreter().setPredictionMode(PredictionMode.SLL);
    }

    @Override
    public void enterRecursionRule(ParserRuleContext node, int state, int rule, int precedence) {
      requireShallow(_precedenceStack.size());
      super.enterRecursionRule(node, state, rule, precedence);
    }
  }
}
