package tariff.rules.syntax;

import java.util.List;
import org.antlr.v4.runtime.Token;
import tariff.diagnostic.Location;
import tariff.diagnostic.SourceText;
import tariff.rules.syntax.generated.TariffLexer;

/**
 * The words of one statement of a rule file. An editor works from these, because they can be found
 * in text that is half written and does not parse.
 */
public record Statement(List<Word> words) {
  /** The kinds of word that an editor treats apart. */
  public enum Kind {
    NAME,
    UNIT,
    OTHER
  }

  /** A word, a figure, a text in quotes or a sign. */
  public record Word(Kind kind, String text, Location location) {}

  public static List<Statement> allIn(SourceText source) {
    SourceTokens tokens = new SourceTokens(source);
    return StatementSplitter.split(source, tokens).statements().stream()
        .map(
            words ->
                new Statement(
                    words.stream()
                        .map(
                            word ->
                                new Word(kindOf(word), SourceTokens.word(word), tokens.at(word)))
                        .toList()))
        .toList();
  }

  private static Kind kindOf(Token token) {
    return switch (token.getType()) {
      case TariffLexer.NAME -> Kind.NAME;
      case TariffLexer.UNIT, TariffLexer.BASIS -> Kind.UNIT;
      default -> Kind.OTHER;
    };
  }

  /** Returns the text of the word at an index, or "" if there is none. */
  public String text(int index) {
    return index >= 0 && index < words.size() ? words.get(index).text() : "";
  }

  /** Returns the index of the first word after the citation. */
  public int bodyStart() {
    return text(0).equals("cite") ? 2 : 0;
  }

  public boolean isHeader() {
    return StatementSplitter.HEADER_KEYWORDS.contains(text(0));
  }

  public Location first() {
    return words.get(0).location();
  }

  public Location last() {
    return words.get(words.size() - 1).location();
  }
}
