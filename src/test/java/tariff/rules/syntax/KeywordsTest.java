package tariff.rules.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import tariff.rules.syntax.generated.TariffParser;
import tariff.support.Project;

class KeywordsTest {
  @Test
  void theReservedWordsAreTheWordsThatTheParserRulesQuote() {
    String grammar = Project.read(Project.HOME.resolve("grammar/Tariff.g4"));
    String parserRules = grammar.replaceAll("//.*", "").split("(?m)^[A-Z]", 2)[0];
    List<String> quoted =
        Pattern.compile("'([a-z]+)'")
            .matcher(parserRules)
            .results()
            .map(word -> word.group(1))
            .toList();

    assertThat(Keywords.RESERVED).contains("filing", "every").hasSameElementsAs(quoted);
  }

  @Test
  void phrasesAreKeywordsButTheirWordsAreNotReserved() {
    assertThat(Keywords.all())
        .filteredOn(keyword -> !Keywords.RESERVED.contains(keyword))
        .containsExactly("at least", "at most", "capped at", "floored at");
    assertThat(Keywords.RESERVED).doesNotContain("least", "most", "capped", "floored");
  }

  @Test
  void theKeywordsThatStartAStatementComeFromTheParser() {
    assertThat(Keywords.starting(TariffParser.RULE_header, TariffParser.RULE_section))
        .containsExactlyInAnyOrder("filing", "practice", "for");
    assertThat(Keywords.starting(TariffParser.RULE_body))
        .containsExactlyInAnyOrder("scope", "list", "members", "products", "reading", "repeal");
    assertThat(Keywords.afterLeadingName(TariffParser.RULE_body))
        .containsExactlyInAnyOrder("point", "input", "require", "expect", "show", "limit");
  }
}
