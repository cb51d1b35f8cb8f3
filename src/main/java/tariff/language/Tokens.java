package tariff.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import tariff.language.generated.TariffLexer;
import tariff.model.Location;
import tariff.model.Names;
import tariff.model.Source;

/** The words of one rule file: their plain spelling and their places. */
public final class Tokens {
  private static final Set<String> BEFORE_AN_OPERAND =
      Set.of(
          "(",
          ",",
          ":",
          "=",
          "<",
          "<=",
          ">",
          ">=",
          "+",
          "-",
          "*",
          "/",
          "if",
          "then",
          "else",
          "at",
          "of",
          "and",
          "or",
          "not",
          "above",
          "below",
          "at least",
          "at most",
          "capped at",
          "floored at",
          "expect",
          "before",
          "by");

  private final String file;
  private final List<String> lines;

  Tokens(Source source) {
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

  /** A token without a word processor's dashes, spaces, quotes and signs. */
  static String word(Token token) {
    return switch (token.getType()) {
      case TariffLexer.STRING -> '"' + unquoted(token) + '"';
      case TariffLexer.TIMES -> "*";
      case TariffLexer.DIVIDED -> "/";
      case TariffLexer.NAME, TariffLexer.NUMBER -> token.getText();
      default -> Names.plain(token.getText());
    };
  }

  static String unquoted(Token token) {
    String text = token.getText();
    return token.getType() == TariffLexer.STRING
        ? text.substring(1, text.length() - 1)
        : word(token);
  }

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
    return of(node).stream().map(Tokens::word).toList();
  }

  static String text(ParseTree node) {
    return join(words(node));
  }

  /** Words on one line, with the standard spacing. */
  public static String join(List<String> words) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < words.size(); i++) {
      line.append(spaceBefore(words, i) ? " " : "").append(words.get(i));
    }
    return line.toString();
  }

  /** Whether the standard spacing puts a space before the word at this index. */
  public static boolean spaceBefore(List<String> words, int index) {
    if (index == 0) {
      return false;
    }
    String before = words.get(index - 1);
    String word = words.get(index);
    if (before.equals("(") || (word.length() == 1 && "),:%".contains(word))) {
      return false;
    }
    if (word.equals("(") && !BEFORE_AN_OPERAND.contains(before)) {
      return false;
    }
    boolean sign =
        before.equals("-") && (index == 1 || BEFORE_AN_OPERAND.contains(words.get(index - 2)));
    return !sign;
  }
}
