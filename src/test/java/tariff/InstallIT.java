package tariff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tariff.support.Cli;
import tariff.support.Processes;
import tariff.support.Project;

/** The archive and a fresh checkout, each in processes of its own. */
class InstallIT {
  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws IOException {
    home = Processes.unpack(folder.resolve("a path with spaces"));
    try (Stream<Path> files = Files.walk(home)) {
      files.forEach(file -> file.toFile().setWritable(false, false));
    }
  }

  private static Process start(Map<String, String> environment, Object... words)
      throws IOException {
    Map<String, String> all =
        new HashMap<>(Map.of("TARIFF_CACHE", folder.resolve("a cache").toString()));
    all.putAll(environment);
    return Processes.bash(folder, all, words);
  }

  private static Process clear(Path launcher, Map<String, String> environment) throws IOException {
    return start(
        environment,
        launcher,
        "clear",
        Project.parameters("2025-2026"),
        Project.offers("2025-2026"),
        "--format",
        "json");
  }

  private static void assertCleared(Process process) throws IOException, InterruptedException {
    Cli run = Processes.finish(process);
    assertThat(run.out())
        .as(run.err())
        .isEqualTo(Project.read(Project.GOLDEN.resolve("2025-2026/clear.approved.json")));
  }

  private static List<Path> everything(Path top) throws IOException {
    try (Stream<Path> files = Files.walk(top)) {
      return files.toList();
    }
  }

  @Test
  void theJarsAloneHaveTheStandardRules() throws Exception {
    Path jars = folder.resolve("jars alone");
    Project.copy(home.resolve("lib"), jars);

    Cli run =
        Processes.finish(
            start(
                Map.of(),
                "-c",
                "java -cp \"$0\" \"$1\"",
                jars.resolve("tariff.jar"),
                home.resolve("docs/examples/SmallAuction.java")));

    // The marginal offer at 320 clears up to point 2: 160,000 x 1.16 / 1.15 - 4,000 - 150,000 MW.
    assertThat(run.out()).as(run.err()).isEqualTo("320.00 $/MW-day UCAP\n7391.300 MW UCAP\n");
  }

  @Test
  void itClearsOnTwoFirstStartsAtOnceAndAfterTheCacheIsDamaged() throws Exception {
    Path launcher = home.resolve("bin/tariff");
    List<Path> before = everything(home);
    Path cache = folder.resolve("a cache");

    for (Process process : List.of(clear(launcher, Map.of()), clear(launcher, Map.of()))) {
      assertCleared(process);
    }
    List<Path> libraries =
        everything(cache).stream()
            .filter(file -> file.toString().contains("libjniortools"))
            .toList();
    assertThat(libraries).hasSize(1);
    Project.write(libraries.get(0), new byte[(int) Files.size(libraries.get(0))]);
    for (Path file : everything(cache)) {
      if (file.toString().matches(".*(\\.jsa|\\.aot|/rules-\\w+/\\w+)")) {
        byte[] whole = Files.readAllBytes(file);
        Files.delete(file);
        Project.write(file, Arrays.copyOf(whole, whole.length / 2));
      }
    }
    assertCleared(
        clear(
            launcher,
            Map.of("TZ", "Asia/Kolkata", "JAVA_OPTS", "-Duser.language=tr -Duser.country=TR")));

    assertThat(Files.readAllBytes(libraries.get(0))[0]).isNotZero();
    assertThat(everything(home)).isEqualTo(before).contains(home.resolve("bin/tariff.cmd"));
  }

  @Test
  void theArchiveWithJavaNeedsNoOtherAndEachPlatformHasOnlyItsOwnSolver() throws Exception {
    List<Path> archives =
        Project.list(Path.of(System.getProperty("tariff.archive")).getParent()).stream()
            .filter(file -> file.toString().matches(".*-(linux|darwin|win32)-.*\\.zip"))
            .toList();
    assertThat(archives).hasSize(6);
    for (Path archive : archives) {
      try (ZipFile zip = new ZipFile(archive.toFile())) {
        assertThat(
                zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.matches(".*/ortools-(?!java).*")))
            .singleElement()
            .matches(
                name ->
                    archive
                        .toString()
                        .contains(name.replaceFirst(".*/ortools-(.*)-[\\d.]+jar", "$1")));
      }
    }

    Path own =
        Processes.unpack(
            archives.stream()
                .filter(file -> file.toString().endsWith("-with-java.zip"))
                .findAny()
                .orElseThrow(),
            folder.resolve("with Java"));
    assertThat(own.resolve("runtime/bin/java").toFile().setExecutable(true)).isTrue();
    Map<String, String> noJava =
        Map.of(
            "PATH",
            folder.resolve("nothing").toString(),
            "JAVA_HOME",
            "",
            "TARIFF_CACHE",
            own.resolve("README.md/none").toString());
    // The launcher needs one program of the system's, to find its own folder.
    Files.createSymbolicLink(
        Files.createDirectory(folder.resolve("nothing")).resolve("dirname"),
        Path.of("/usr/bin/dirname"));
    assertCleared(clear(own.resolve("bin/tariff"), noJava));
    assertThat(
            Processes.finish(
                    start(
                        noJava,
                        own.resolve("bin/tariff"),
                        "curve",
                        Project.parameters("2025-2026"),
                        "--output",
                        "curve.xlsx"))
                .exit())
        .isZero();
  }

  @Test
  void itClearsWhereNoCacheCanBeWritten() throws Exception {
    Path blocked = Project.write(folder.resolve("a file"), "").resolve("cache");

    assertCleared(clear(home.resolve("bin/tariff"), Map.of("TARIFF_CACHE", blocked.toString())));
  }

  @Test
  void aFileWithAnAccentInItsNameOpensInTheCLocale() throws Exception {
    String script =
        "name=$'param\\xc3\\xa8tres.yaml' && cp \"$2\" \"$name\" && bash \"$1\" curve \"$name\";"
            + " code=$?; rm \"$name\"; exit $code";

    Cli run =
        Processes.finish(
            start(
                Map.of("LC_ALL", "C"),
                "-c",
                script,
                "-",
                home.resolve("bin/tariff"),
                Project.parameters("2028-2029")));

    assertThat(run.out()).as(run.err()).contains("Demand curves for 2028/2029");
  }

  @Test
  void initGivesACopyThatCanBeEditedAndIsNeverOverwritten() throws Exception {
    Path mine = folder.resolve("mine");

    assertThat(Processes.finish(start(Map.of(), home.resolve("bin/tariff"), "init", mine)).exit())
        .isZero();

    Path collar = Project.ruleFile(mine.resolve("tariff-rules/pjm"), "ER26-1556");
    assertThat(Files.getPosixFilePermissions(collar))
        .contains(java.nio.file.attribute.PosixFilePermission.OWNER_WRITE);
    Project.edit(collar, "256.75", "237");
    assertThat(
            Cli.run(
                    "golden",
                    "--rules",
                    collar.getParent(),
                    "--dir",
                    mine.resolve("golden"),
                    "2028-2029")
                .exit())
        .isEqualTo(1);
    assertThat(Cli.refusal("init", mine)).contains("already");
  }

  @Test
  void whatIsOverALimitIsRefusedInASmallHeap() throws Exception {
    Path rows =
        Project.write(
            folder.resolve("rows.csv"),
            "offer_id,area,mw,price\n" + "A,RTO,1,1\n".repeat(2_100_000));
    Path deep = Project.write(folder.resolve("deep.yaml"), "a: " + "[".repeat(100_000));
    Path aliases =
        Project.write(
            folder.resolve("aliases.yaml"), "a: &a [1, 1]\nb: &b [*a, *a]\nc: [*b, *b]\n");
    Path packed = folder.resolve("packed.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(packed))) {
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      for (int i = 0; i < 450; i++) {
        zip.write(new byte[1 << 20]);
      }
    }

    for (Map.Entry<Path, String> file :
        Map.of(rows, "2,000,000 rows", deep, "20 levels", aliases, "aliases", packed, "limit")
            .entrySet()) {
      Path parameters =
          file.getKey().equals(rows) ? Project.parameters("2025-2026") : file.getKey();
      Cli run =
          Processes.finish(
              start(
                  Map.of("JAVA_OPTS", "-Xmx512m"),
                  home.resolve("bin/tariff"),
                  "clear",
                  parameters,
                  rows));
      assertThat(run.err()).contains(file.getValue());
      assertThat(run.exit()).isEqualTo(2);
    }
  }

  @Test
  void aFreshCheckoutBuildsItselfAndClears() throws Exception {
    Path checkout = folder.resolve("a checkout");
    Stream.of(".mvn", "grammar", "src", "tariff-rules")
        .forEach(part -> Project.copy(Project.HOME.resolve(part), checkout.resolve(part)));
    Stream.of("pom.xml", "tariff")
        .forEach(
            file ->
                Project.write(checkout.resolve(file), Project.read(Project.HOME.resolve(file))));

    assertCleared(
        clear(
            checkout.resolve("tariff"),
            Map.of("TARIFF_CACHE", checkout.resolve("pom.xml/none").toString())));
  }
}
