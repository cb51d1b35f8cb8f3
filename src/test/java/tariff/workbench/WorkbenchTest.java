package tariff.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tariff.rules.syntax.Keywords;
import tariff.support.Cli;
import tariff.support.Project;

class WorkbenchTest extends ServerSession {
  @Test
  void resultsFollowTheUnsavedTextAndTheDiskStaysAsItIs() throws IOException {
    Map<String, Object> form = Map.of("case", "2028-2029", "edits", capAt("237"));

    // 237 / 0.79
    assertThat(Cli.area(ask("curve", form).parsed(), "RTO").at("/values/price_cap").asDouble())
        .isEqualTo(300);
    assertThat(ask("golden", form).parsed().get("passed").asBoolean()).isFalse();
    assertThat(ask("golden", Map.of()).parsed().get("passed").asBoolean()).isTrue();
    assertThat(rules.resolve(COLLAR)).hasSameBinaryContentAs(Project.RULES.resolve(COLLAR));
  }

  @Test
  void anEditOfTheYearsIsSelectedAfresh() throws IOException {
    String later =
        Project.read(rules.resolve(COLLAR))
            .replace("for 2028/2029 through", "for 2029/2030 through");

    assertThat(ask("curve", Map.of("case", "2028-2029")).parsed().get("filings").toString())
        .contains("ER26-1556");
    assertThat(
            ask("curve", Map.of("case", "2028-2029", "edits", Map.of(COLLAR, later)))
                .parsed()
                .get("filings")
                .toString())
        .doesNotContain("ER26-1556");
  }

  @Test
  void theEditorIsServedTheKeywordsOfTheGrammar() throws IOException {
    Cli module = send("GET /keywords.js", new byte[0], host());
    String array = module.out().replace("export const KEYWORDS = ", "").replace(";", "");

    assertThat(module.exit()).isEqualTo(200);
    assertThat(module.err()).contains("text/javascript");
    assertThat(new ObjectMapper().readValue(array, String[].class))
        .containsExactlyElementsOf(Keywords.all());
    assertThat(send("GET /editor.js", new byte[0], host()).out())
        .contains("import {KEYWORDS} from \"./keywords.js\"");
  }

  @Test
  void aCaseBringsItsOwnOptions() throws IOException {
    assertThat(ask("curve", Map.of("case", "2026-2027-as-of-2024")).out())
        .isEqualTo(Project.read(golden.resolve("2026-2027-as-of-2024/curve.approved.json")));
  }

  @Test
  void openedFilesClearAsOnTheCommandLine() throws IOException {
    Map<String, Object> form = new HashMap<>();
    for (Path file : List.of(Project.parameters("2025-2026"), Project.offers("2025-2026"))) {
      String name = file.getFileName().toString();
      form.put(
          name.split("\\.", -1)[0],
          send("POST /api/open?" + name, Files.readAllBytes(file), host(), token())
              .parsed()
              .get("key")
              .asText());
    }

    assertThat(ask("clear", form).parsed())
        .isEqualTo(Cli.json("clear", Project.parameters("2025-2026"), Project.offers("2025-2026")));
    assertThat(
            ask("curve", Map.of("parameters", Project.parameters("2025-2026").toString())).exit())
        .isEqualTo(410);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2012/2013", "2018/2019", "2026/2027", "2030/2031"})
  void aDraftOfEveryFormulaChangesNothingUntilItIsEdited(String year) throws IOException {
    List<String> formulas =
        Cli.rows(ask("rules", Map.of("year", year)).parsed().get("provisions")).stream()
            .filter(each -> each.get("formula").asBoolean())
            .map(each -> each.get("subject").asText())
            .toList();
    String text =
        ask(
                "draft",
                Map.of(
                    "docket",
                    "ER99-1",
                    "title",
                    "A \"new\" one",
                    "year",
                    year,
                    "provisions",
                    formulas))
            .parsed()
            .get("text")
            .asText();
    Path draft = Project.write(folder.resolve("ER99-1.tariff"), text);

    assertThat(text.split("cite \"", -1)).hasSize(formulas.size() + 1);
    assertThat(Cli.json("check", "--with", draft).get("problems")).isEmpty();
    assertThat(Cli.run("fmt", "--check", draft).exit()).isZero();
    assertThat(Cli.json("redline", draft).get("changes")).isEmpty();
  }

  @Test
  void aDraftNeedsADocketOfItsOwn() throws IOException {
    assertThat(ask("draft", Map.of("docket", "ER26-1556", "year", "2028/2029")).out())
        .contains("is taken");
  }

  @Test
  void savingKeepsLineEndsAndRefusesAFileThatChangedMeanwhile() throws IOException {
    Path file = Project.edit(rules.resolve(COLLAR), "\n", "\r\n");
    JsonNode read = ask("read", Map.of("file", COLLAR)).parsed();
    String digest = read.get("sha256").asText();

    assertThat(ask("save", Map.of("file", COLLAR, "text", "# one\n", "sha256", digest)).exit())
        .isEqualTo(200);
    assertThat(ask("save", Map.of("file", COLLAR, "text", "# two\n", "sha256", digest)).exit())
        .isEqualTo(409);
    assertThat(ask("save", Map.of("file", COLLAR, "text", "# as if new\n")).exit()).isEqualTo(409);
    assertThat(Project.read(file)).isEqualTo("# one\r\n");
    assertThat(Project.list(rules)).hasSameSizeAs(Project.list(Project.RULES));
  }

  @Test
  void onlyItsOwnPageIsAnswered() throws IOException {
    byte[] body = "{}".getBytes(UTF_8);

    assertThat(workbench.address().getHost()).isEqualTo("127.0.0.1");
    assertThat(
            send(
                    "POST /api/files",
                    body,
                    host(),
                    token(),
                    "Origin: http://" + workbench.address().getAuthority())
                .exit())
        .isEqualTo(200);
    assertThat(send("POST /api/files", body, host()).exit()).isEqualTo(403);
    assertThat(send("POST /api/files", body, host(), token() + "0").exit()).isEqualTo(403);
    assertThat(
            send("POST /api/files", body, host(), token(), "Origin: http://other.example").exit())
        .isEqualTo(403);
    assertThat(send("POST /api/files", body, "Host: other.example", token()).exit()).isEqualTo(403);
    assertThat(send("GET /", body, "Host: other.example").exit()).isEqualTo(403);
    assertThat(send("GET /", body, host()).out())
        .contains("<title>")
        .doesNotContain(workbench.address().getFragment());
    assertThat(send("GET /../cli/Main.class", body, host()).exit()).isEqualTo(404);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../outside.tariff",
        "..\\outside.tariff",
        "/outside.tariff",
        "notes.txt",
        ".tariff",
        "link.tariff",
        "dangling.tariff"
      })
  void nothingOutsideTheRulesIsReadOrWritten(String name) throws IOException {
    Path outside = Project.write(folder.resolve("outside.tariff"), "private");
    Files.createSymbolicLink(rules.resolve("link.tariff"), outside);
    Files.createSymbolicLink(rules.resolve("dangling.tariff"), folder.resolve("new.tariff"));

    assertThat(ask("read", Map.of("file", name)).exit()).isEqualTo(403);
    assertThat(ask("save", Map.of("file", name, "text", "mine")).exit()).isEqualTo(403);
    assertThat(ask("check", Map.of()).out()).contains("leads out").doesNotContain("private");
    assertThat(outside).hasContent("private");
    assertThat(folder.resolve("new.tariff")).doesNotExist();
  }

  @Test
  void nothingOutsideTheGoldenCasesIsRead() throws IOException {
    assertThat(ask("curve", Map.of("case", "..")).exit()).isEqualTo(403);

    Files.createSymbolicLink(golden.resolve("2028-2029/lole.csv"), Project.offers("2025-2026"));

    assertThat(ask("golden", Map.of()).exit()).isEqualTo(403);
  }

  @Test
  void faultyAndOversizedRequestsAreRefused() throws IOException {
    assertThat(send("POST /api/check", new byte[(4 << 20) + 1], host(), token()).exit())
        .isEqualTo(413);
    assertThat(send("POST /api/check", "[".getBytes(UTF_8), host(), token()).exit()).isEqualTo(422);
    assertThat(ask("check", Map.of("edits", 1)).exit()).isEqualTo(400);
    assertThat(ask("save", Map.of("file", COLLAR)).exit()).isEqualTo(400);
  }

  @Test
  void aPortInUseIsExplained() {
    assertThat(Cli.refusal("serve", "--no-browser", "--port", workbench.address().getPort()))
        .contains("in use");
  }
}
