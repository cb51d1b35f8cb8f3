package tariff.rules.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import tariff.support.Cli;
import tariff.support.Project;

class VsCodeExtensionTest {
  @Test
  void theGrammarHasExactlyTheKeywordsOfTheLanguage() throws IOException {
    JsonNode patterns =
        new ObjectMapper()
            .readTree(Project.HOME.resolve("editors/vscode/tariff.tmLanguage.json").toFile())
            .get("patterns");
    String keywords = Cli.row(patterns, "name", "keyword.control.tariff").get("match").asText();

    assertThat(keywords.substring(3, keywords.length() - 3).replace("\\s+", " ").split("\\|", -1))
        .containsExactlyInAnyOrderElementsOf(Keywords.all());
    assertThat(
            Pattern.compile(keywords)
                .matcher("x at  least cited")
                .results()
                .map(MatchResult::group))
        .containsExactly("at  least");
  }

  /** Without the event, VS Code colours the file and never starts the language server. */
  @Test
  void openingARuleFileActivatesTheExtension() throws IOException {
    JsonNode manifest =
        new ObjectMapper().readTree(Project.HOME.resolve("editors/vscode/package.json").toFile());

    assertThat(manifest.at("/activationEvents/0").asText())
        .isEqualTo("onLanguage:" + manifest.at("/contributes/languages/0/id").asText());
  }
}
