package tariff.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tariff.io.file.AtomicFileWriter;
import tariff.support.Cli;
import tariff.support.Project;

/**
 * The routes that write to the golden folder, and the guards on those that were added with them.
 */
class ApprovingTest extends ServerSession {
  private Path approved() {
    return golden.resolve("2028-2029/curve.approved.json");
  }

  private String digest(Map<String, Object> form) throws IOException {
    return ask("diff", form).parsed().get("digest").asText();
  }

  private Cli approve(String digest) throws IOException {
    return ask("approve", Map.of("cases", List.of("2028-2029"), "digest", digest));
  }

  @Test
  void onlyTheDiffThatWasShownIsApproved() throws IOException {
    String before = Project.read(approved());
    Project.edit(rules.resolve(COLLAR), "256.75", "237");
    String shown = digest(Map.of());
    Project.edit(rules.resolve(COLLAR), "138.25", "158");

    assertThat(approve(shown).exit()).isEqualTo(409);
    assertThat(approved()).hasContent(before);
    assertThat(approve(digest(Map.of())).exit()).isEqualTo(200);
    // 158 / 0.79
    assertThat(approved()).content().contains("\"price_floor\": 200.00");
  }

  @Test
  void aDownloadIsRefusedIfAFileChangedAfterItWasShown() throws IOException {
    Map<String, Object> form =
        Map.of(
            "command",
            "curve",
            "case",
            "2028-2029",
            "format",
            "csv",
            "digests",
            ask("digests", Map.of()).parsed());

    assertThat(ask("report", form).exit()).isEqualTo(200);
    Project.edit(rules.resolve(COLLAR), "256.75", "237");
    assertThat(ask("report", form).exit()).isEqualTo(409);
  }

  @Test
  void unsavedTextCannotBeApproved() throws IOException {
    assertThat(digest(Map.of("edits", capAt("237")))).isEmpty();
    assertThat(
            ask(
                    "approve",
                    Map.of(
                        "cases",
                        List.of("2028-2029"),
                        "digest",
                        digest(Map.of()),
                        "edits",
                        capAt("237")))
                .exit())
        .isEqualTo(400);
    assertThat(ask("approve", Map.of("digest", digest(Map.of()))).exit()).isEqualTo(400);
    assertThat(
            ask("save-case", Map.of("name", "mine", "case", "2028-2029", "edits", capAt("237")))
                .exit())
        .isEqualTo(400);
  }

  @Test
  void noFileIsReplacedIfAnotherCannotBeWritten() {
    Map<Path, String> texts = new LinkedHashMap<>(Map.of(approved(), "new"));
    texts.put(golden.resolve("absent/curve.approved.json"), "new");
    List<Path> before = Project.list(approved().getParent());

    assertThatThrownBy(() -> AtomicFileWriter.writeAll(texts))
        .hasMessageContaining("cannot be written");
    assertThat(approved()).content().startsWith("{");
    assertThat(Project.list(approved().getParent())).isEqualTo(before);
  }

  @Test
  void aSavedCaseKeepsItsOptionsAndPasses() throws IOException {
    String offers = open("mine.txt", Files.readAllBytes(Project.offers("2028-2029")));
    Map<String, Object> form =
        new HashMap<>(
            Map.of(
                "case",
                "2028-2029",
                "offers",
                offers,
                "as_of",
                "2026-02-01",
                "with",
                List.of(COLLAR),
                "readings",
                Map.of("point_2_elcc", "twice")));
    form.put("name", "mine");

    assertThat(ask("save-case", form).exit()).isEqualTo(200);
    assertThat(golden.resolve("mine/clear.approved.json")).hasContent(ask("clear", form).out());
    assertThat(Cli.run("golden", "--rules", rules, "--dir", golden).exit()).isZero();
    assertThat(ask("save-case", form).exit()).isEqualTo(409);
  }

  @Test
  void aCaseThatCannotRunLeavesNothingBehind() throws IOException {
    String offers = open("offers.csv", "no table".getBytes(UTF_8));

    assertThat(
            ask("save-case", Map.of("name", "mine", "case", "2028-2029", "offers", offers)).exit())
        .isEqualTo(422);
    assertThat(golden.toFile().list()).hasSize(2);
  }

  @Test
  void noNameLeadsOutOfTheFolders() throws IOException {
    String outside = Project.parameters("2028-2029").toString();

    assertThat(ask("save-case", Map.of("name", "../mine", "case", "2028-2029")).exit())
        .isEqualTo(403);
    assertThat(ask("format", Map.of("file", "../a.tariff")).exit()).isEqualTo(403);
    assertThat(ask("filing", Map.of("key", outside)).exit()).isEqualTo(410);
    assertThat(
            ask(
                    "report",
                    Map.of(
                        "command",
                        "reconcile",
                        "format",
                        "json",
                        "files",
                        Map.of("workbook", List.of(outside))))
                .exit())
        .isEqualTo(410);
    assertThat(ask("report", Map.of("command", "approve", "format", "json")).exit()).isEqualTo(404);
    assertThat(
            ask(
                    "approve",
                    Map.of(
                        "cases",
                        List.of(Project.GOLDEN.resolve("gb").toString()),
                        "digest",
                        digest(Map.of())))
                .exit())
        .isEqualTo(422);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "report",
        "start",
        "result",
        "cancel",
        "complete",
        "meaning",
        "format",
        "put-in-force",
        "filing",
        "diff",
        "approve",
        "save-case"
      })
  void everyRouteNeedsTheTokenAndTheSameOrigin(String action) throws IOException {
    byte[] body = "{}".getBytes(UTF_8);

    assertThat(send("POST /api/" + action, body, host()).exit()).isEqualTo(403);
    assertThat(
            send("POST /api/" + action, body, host(), token(), "Origin: http://example.invalid")
                .exit())
        .isEqualTo(403);
    assertThat(send("POST /api/" + action, body, host(), token()).exit()).isIn(200, 400);
  }

  @Test
  void aRunGivesItsErrorOrItsResultUntilItIsCancelled() throws IOException {
    String broken = ask("start", Map.of("command", "clear")).parsed().get("job").asText();
    Map<String, Object> job =
        Map.of(
            "job",
            ask("start", Map.of("command", "curve", "case", "2028-2029"))
                .parsed()
                .get("job")
                .asText(),
            "format",
            "json");
    while (!ask("progress", job).parsed().get("done").asBoolean()) {
      assertThat(ask("result", job).exit()).isIn(200, 409);
    }

    assertThat(ask("progress", Map.of("job", broken)).out()).contains("no auction to work on");
    assertThat(approved()).hasContent(ask("result", job).out());
    ask("cancel", job);
    assertThat(ask("result", job).exit()).isEqualTo(410);
  }
}
