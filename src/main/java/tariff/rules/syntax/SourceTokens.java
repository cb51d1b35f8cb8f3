package tariff.rules.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import tariff.diagnostic.Location;
import tariff.diagnostic.SourceText;
import tariff.rules.ast.Spacing;
import tariff.rules.syntax.generated.TariffLexer;
import tariff.util.Texts;

/**
 * Gives the source location and the normalized text of the tokens and parse-tree nodes of one rule
 * file.
 */
public final class SourceTokens {

  private final String file;
  private final List<String> lines;

  SourceTokens(SourceText source) {
    this.file = source.name();
    this.lines = source.text().lines().toList();
  }

  Location at(Token token) {
    return at(token, token);
  }

  Location at(ParserRuleContext node) {
    return at(node.getStart(), node.getStop());
  }

  Location at(TerminalNode node) {
    return at(node.getSymbol());
  }

  Location at(Token first, Token last) {
    return new Location(
        file,
        first.getLine(),
        first.getCharPositionInLine() + 1,
        last.getStopIndex() - first.getStartIndex() + 1,
        lines.get(first.getLine() - 1));
  }

  /** Returns a token's text, with typographic dashes, spaces, quotes and signs made plain. */
  static String word(Token token) {
    return switch (token.getType()) {
      case TariffLexer.STRING -> '"' + unquoted(token) + '"';
      case TariffLexer.TIMES -> "*";
      case TariffLexer.DIVIDED -> "/";
      case TariffLexer.NAME, TariffLexer.NUMBER -> token.getText();
      default -> Texts.normalize(token.getText());
    };
  }

  /** Returns a string token's content without its quotes, or any other token's normalized text. */
  static String unquoted(Token token) {
    String text = token.getText();
    return token.getType() == TariffLexer.STRING
        ? text.substring(1, text.length() - 1)
        : word(token);
  }

  /** Returns the tokens under a node, in order. */
  static List<Token> of(ParseTree node) {
    List<Token> tokens = new ArrayList<>();
    collect(node, tokens);
    return tokens;
  }

  private static void collect(ParseTree node, List<Token> tokens) {
    if (node instanceof TerminalNode leaf && leaf.getSymbol().getType() != Token.EOF) {
      tokens.add(leaf.getSymbol());
    }
    for (int i = 0; i < node.getChildCount(); i++) {
      collect(node.getChild(i), tokens);
    }
  }

  static List<String> words(ParseTree node) {
    return of(node).stream().map(SourceTokens::word).toList();
  }

  /** Returns a node's normalized text on one line, with standard spacing. */
  static String text(ParseTree node) {
    return Spacing.join(words(node));
  }
}
