package tariff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.MethodSource;
import tariff.support.Cli;
import tariff.support.Processes;
import tariff.support.Project;

/** Runs what the manual and the help show, in an unpacked archive. */
class ManualIT {
  private static final Pattern BLOCK =
      Pattern.compile("```(sh|text|yaml)\n(.*?)```", Pattern.DOTALL);
  private static final Pattern COPY =
      Pattern.compile("<!-- (\\S+) -->\n```\\w*\n(.*?)```", Pattern.DOTALL);
  private static final Pattern LINK = Pattern.compile("]\\(([^)#]+)");
  private static final String WORKBOOK = "planning-parameters.xlsx";

  /** This test is part of the first, and timing is no part of the tests. */
  private static final List<String> NOT_RUN = List.of("mvn verify", "src/benchmark/run");

  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws IOException {
    home = Processes.unpack(folder.resolve("manual"));
    assertThat(home.resolve("bin/tariff").toFile().setExecutable(true)).isTrue();
  }

  /** One page adds a filing. */
  @AfterEach
  void restore() throws IOException {
    for (String part : List.of("tariff-rules/pjm", "golden/2032-2033")) {
      for (Path file : Project.list(home.resolve(part))) {
        Files.delete(file);
      }
      Project.copy(Project.HOME.resolve(part), home.resolve(part));
    }
  }

  static Stream<String> pages() {
    return Stream.concat(
        Stream.of("README.md"),
        Project.list(Project.HOME.resolve("docs")).stream()
            .map(page -> "docs/" + page.getFileName())
            .filter(name -> name.endsWith(".md")));
  }

  @org.junit.jupiter.params.ParameterizedTest
  @MethodSource("pages")
  void aPageSaysWhatHappens(String name) throws Exception {
    Path page = home.resolve(name);
    String text = Project.read(page);
    LINK.matcher(text)
        .results()
        .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
    COPY.matcher(text)
        .results()
        .forEach(copy -> assertThat(page.resolveSibling(copy.group(1))).hasContent(copy.group(2)));

    String out = "";
    for (Matcher block = BLOCK.matcher(text); block.find(); ) {
      List<String> lines = block.group(2).lines().toList();
      switch (block.group(1)) {
        case "text" -> assertThat(out.lines()).containsAll(lines);
        case "yaml" ->
            run(
                "tariff curve '"
                    + Project.write(folder.resolve("shown.yaml"), block.group(2))
                    + "'");
        default -> {
          for (String line : lines) {
            out = NOT_RUN.stream().anyMatch(line::startsWith) ? "" : run(line);
          }
        }
      }
    }
  }

  @Test
  void everyCommandHasAnExampleThatWorks() throws Exception {
    List<String> commands =
        Pattern.compile("(?m)^  ([a-z]+)  ")
            .matcher(Cli.run("--help").out())
            .results()
            .map(each -> each.group(1))
            .toList();

    assertThat(commands).contains("curve", "serve");
    for (String command : commands) {
      String example =
          Cli.run(command, "--help")
              .out()
              .split("Example:", 2)[1]
              .replaceAll("-\n *", "-")
              .replaceAll("\\s+", " ")
              .strip();
      assertThat(example).startsWith("tariff " + command);
      run(example.replace("my-rules", "other-rules"));
    }
  }

  private static String run(String line) throws IOException, InterruptedException {
    if (line.contains(WORKBOOK)) {
      if (System.getProperty("tariff.reference", "").isBlank()) {
        return "";
      }
      Project.write(
          home.resolve(WORKBOOK),
          Files.readAllBytes(Project.reference("pjm/2027-2028/" + WORKBOOK)));
      Project.write(
          home.resolve("results.xlsx"),
          Files.readAllBytes(Project.reference("pjm/2027-2028/results.xlsx")));
    }
    Map<String, String> environment =
        Map.of(
            "TARIFF_CACHE",
            folder.resolve("cache").toString(),
            "PATH",
            home.resolve("bin") + ":" + System.getenv("PATH"));
    boolean serves = line.startsWith("tariff serve");
    Process process =
        Processes.bash(
            home,
            environment,
            "-c",
            "exec " + line.replace("./tariff", "tariff") + (serves ? " --no-browser" : ""));
    if (serves) {
      try (InputStream page =
          URI.create(process.inputReader(UTF_8).readLine()).toURL().openStream()) {
        assertThat(new String(page.readAllBytes(), UTF_8)).contains("tariff workbench");
        return "";
      } finally {
        process.destroy();
      }
    }
    Cli run = Processes.finish(process);
    assertThat(run.exit())
        .as(line + "\n" + run.err())
        .isEqualTo(line.endsWith("# exits 1") ? 1 : 0);
    return run.out();
  }
}
