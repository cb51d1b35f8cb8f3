package tariff.rules.syntax;

import java.util.List;
import java.util.Locale;
import tariff.diagnostic.InvalidInputException;
import tariff.model.YearSpan;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.ast.Wording;
import tariff.rules.syntax.generated.TariffParser;
import tariff.util.Texts;

/** Reads a statement that gives an audit the words for a name. */
final class WordingReader {
  private WordingReader() {}

  static Wording read(TariffParser.WordingContext node, YearSpan years, SourceTokens tokens) {
    Wording.Kind kind = Wording.Kind.valueOf(node.kind.getText().toUpperCase(Locale.ROOT));
    List<String> phrases =
        node.STRING().stream()
            .map(each -> SourceTokens.unquoted(each.getSymbol()).strip())
            .toList();
    for (String phrase : phrases) {
      if (phrase.chars().noneMatch(Character::isLetter)) {
        throw new InvalidInputException(
            tokens.at(node), "These quotes hold no words. Write some, or delete the statement.");
      }
      if (kind == Wording.Kind.AT && phrase.indexOf(Wording.SLOT) < 1) {
        throw new InvalidInputException(
            tokens.at(node),
            "An anchor has some words, and then three dots for the formula, like: \"shall be"
                + " ...\"");
      }
    }
    if (node.member() != null
        && (kind != Wording.Kind.AT || !node.memberScope.getText().equals(node.scope.getText()))) {
      throw new InvalidInputException(
          tokens.at(node.member()),
          "Only an anchor names a member, and of its own scope, like: area cone in area RTO is at");
    }
    String member =
        node.member() == null
            ? null
            : Texts.normalize(SourceTokens.unquoted(node.member().getStart()));
    ProvisionKey key = ProvisionKey.value(node.scope.getText(), SourceTokens.text(node.name()));
    return new Wording(key, member, kind, phrases, years, tokens.at(node.name()));
  }
}
