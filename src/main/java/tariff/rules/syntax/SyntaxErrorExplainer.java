package tariff.rules.syntax;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATNConfig;
import org.antlr.v4.runtime.misc.IntervalSet;
import tariff.diagnostic.Diagnostic;
import tariff.rules.syntax.generated.TariffLexer;
import tariff.util.NameMatcher;
import tariff.util.Texts;

/**
 * Turns an ANTLR syntax error into a message for an analyst. The message says what the parser
 * expected, and adds a hint if the error is a common mistake.
 */
final class SyntaxErrorExplainer {
  /** How messages describe the token types that have no single spelling. */
  private static final Map<Integer, String> TOKEN_DESCRIPTIONS =
      Map.of(
          TariffLexer.NAME, "a name in lower case",
          TariffLexer.LABEL, "a name that starts with a capital",
          TariffLexer.STRING, "text in double quotes",
          TariffLexer.NUMBER, "a number",
          TariffLexer.DATE, "a date like 2026-04-29",
          TariffLexer.YEAR, "a delivery year like 2028/2029",
          TariffLexer.UNIT, "a unit like $/MW-day UCAP",
          TariffLexer.AT_LEAST, "'at least'",
          TariffLexer.AT_MOST, "'at most'",
          Token.EOF, "the end of the statement");

  private final List<Token> words;
  private final SourceTokens tokens;
  private final Token found;
  private final IntervalSet expected = new IntervalSet();

  SyntaxErrorExplainer(
      Parser parser, RecognitionException cause, List<Token> words, SourceTokens tokens) {
    this.words = words;
    this.tokens = tokens;
    this.found = cause.getOffendingToken();
    if (cause instanceof NoViableAltException deadEnd && deadEnd.getDeadEndConfigs() != null) {
      for (ATNConfig config : deadEnd.getDeadEndConfigs()) {
        expected.addAll(parser.getATN().nextTokens(config.state));
      }
    } else {
      expected.addAll(cause.getExpectedTokens());
    }
  }

  Diagnostic explain() {
    if (found.getType() == Token.EOF) {
      return new Diagnostic(
          tokens.at(words.get(words.size() - 1)),
          "The statement stops short. Expected " + describeExpected() + " after this.");
    }
    String message =
        "Expected " + describeExpected() + ", but found " + Texts.quote(found.getText());
    return new Diagnostic(
        tokens.at(found), explainStrayCharacter().orElseGet(() -> message + "." + hint()));
  }

  /** Returns a message of its own if the offending token is a character that the language lacks. */
  private Optional<String> explainStrayCharacter() {
    if (found.getType() != TariffLexer.STRAY) {
      return Optional.empty();
    }
    int character = found.getText().codePointAt(0);
    return Optional.of(
        switch (character) {
          case '"', '“', '”' -> "These quotes are not closed on their line. Write \"text\".";
          case '\'', '‘', '’' -> "Text goes in double quotes. Write \"text\".";
          case '[', ']', '{', '}' -> "Only round brackets group a formula. Write ( and ).";
          case '\\' -> "A backslash has no meaning here. Delete it.";
          case ';', '.' -> "A rule has no closing punctuation. Delete it.";
          default ->
              "The character %s (U+%04X) has no meaning here. Delete it, or put # before a remark."
                  .formatted(Texts.quote(found.getText()), character);
        });
  }

  /**
   * Returns a sentence of advice with a leading space, or "" if no common mistake is recognized.
   */
  private String hint() {
    String text = found.getText();
    int index = words.indexOf(found);
    String before = index > 0 ? words.get(index - 1).getText() : "";
    if (text.equals("x") || text.equals("times") || text.equals("multiplied")) {
      return " To multiply, write *.";
    }
    if (text.equals("per") || text.equals("divided")) {
      return " Write / instead, as in 100 $/MW-day or a / b.";
    }
    if (found.getType() == TariffLexer.YEAR && expected.contains(TariffLexer.MONTH)) {
      return " To divide, put spaces around the /.";
    }
    if (before.matches("[\\d,]+") && text.matches("\\d{3}(\\.\\d+)?")) {
      return " Write a number without spaces, like 218,000.";
    }
    if (text.equals("(") && index + 1 < words.size() && isBasis(words.get(index + 1))) {
      return " Write the basis without brackets, like $/MW-year ICAP.";
    }
    if (Keywords.RESERVED.contains(text) && expected.contains(TariffLexer.NAME)) {
      return " '" + text + "' is a word of the language and cannot be a name.";
    }
    if (found.getType() == TariffLexer.LABEL && expected.contains(TariffLexer.MONTH)) {
      return " The names of values are in lower case.";
    }
    if (expected.contains(TariffLexer.STRING) && !expected.contains(TariffLexer.NAME)) {
      return " Put it in double quotes.";
    }
    boolean afterUnknownWord = index == 1 && words.get(0).getType() == TariffLexer.NAME;
    String suspect = afterUnknownWord ? before : text;
    return suspect.length() > 2 && !Keywords.RESERVED.contains(suspect)
        ? NameMatcher.suggestion(suspect, Keywords.RESERVED)
        : "";
  }

  private static boolean isBasis(Token token) {
    return token.getType() == TariffLexer.BASIS;
  }

  private String describeExpected() {
    if (expected.contains(TariffLexer.MONTH)) {
      return "a number, a name or a formula";
    }
    if (found.equals(words.get(0))) {
      return "'filing', 'practice', 'for', 'cite' or 'example'";
    }
    if (expected.contains(TariffLexer.YEAR) && expected.contains(TariffLexer.NUMBER)) {
      return requireNonNull(TOKEN_DESCRIPTIONS.get(TariffLexer.YEAR));
    }
    List<String> descriptions =
        expected.toList().stream()
            .map(
                type ->
                    Keywords.literal(type)
                        .map(word -> "'" + word + "'")
                        .orElse(TOKEN_DESCRIPTIONS.get(type)))
            .filter(Objects::nonNull)
            .toList();
    if (expected.contains(TariffLexer.TIMES)) {
      return "an operator such as + or *, or "
          + (countOpenBrackets() > 0 ? "')'" : "the formula's end");
    }
    return descriptions.isEmpty() ? "something else" : String.join(" or ", descriptions);
  }

  private long countOpenBrackets() {
    return words.stream()
        .takeWhile(word -> !word.equals(found))
        .mapToInt(word -> word.getText().equals("(") ? 1 : word.getText().equals(")") ? -1 : 0)
        .sum();
  }
}
