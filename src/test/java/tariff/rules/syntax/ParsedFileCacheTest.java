package tariff.rules.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.SourceText;
import tariff.rules.ast.RuleFile;
import tariff.support.Project;

class ParsedFileCacheTest {
  private static final SourceText COLLAR =
      Project.source(Project.ruleFile(Project.RULES, "ER26-1556"));

  @TempDir Path folder;

  /**
   * Provisions are equal if their places are, so trees are compared by their text, which has every
   * component.
   */
  private static String parsed(SourceText source) {
    return RuleFileReader.read(source, new Diagnostics()).orElseThrow().toString();
  }

  private String cached(SourceText source, String build) {
    return new ParsedFileCache(folder, build)
        .read(source, new Diagnostics())
        .orElseThrow()
        .toString();
  }

  static Stream<Path> shippedFiles() {
    return Stream.of(
            "tariff-rules/pjm",
            "tariff-rules/gb",
            "tariff-rules/nyiso",
            "src/main/resources/tariff/rules/selection")
        .flatMap(each -> Project.list(Project.HOME.resolve(each)).stream())
        .filter(file -> file.toString().endsWith(".tariff"));
  }

  @ParameterizedTest
  @MethodSource("shippedFiles")
  void aTreeComesBackAsItWasParsed(Path file) throws Exception {
    RuleFile tree = RuleFileReader.read(Project.source(file), new Diagnostics()).orElseThrow();

    assertThat(TreeReader.read(ByteBuffer.wrap(TreeWriter.write(tree))))
        .isEqualTo(tree)
        .hasToString(tree.toString());
  }

  @Test
  void anEntryIsUsedOnlyForItsOwnTextAndBuild() throws IOException {
    SourceText edited = new SourceText(COLLAR.name(), COLLAR.text().replace("256.75", "256.57"));
    cached(COLLAR, "1");
    Path entry = Project.list(folder).get(0);
    Files.setLastModifiedTime(entry, FileTime.fromMillis(0));

    assertThat(cached(COLLAR, "1")).isEqualTo(parsed(COLLAR));
    assertThat(entry.toFile().lastModified()).isZero();
    assertThat(cached(COLLAR, "2")).isEqualTo(parsed(COLLAR));
    assertThat(entry.toFile().lastModified()).isPositive();
    assertThat(cached(edited, "2")).isEqualTo(parsed(edited));
  }

  @Test
  void damageChangesNothing() throws IOException {
    cached(COLLAR, "1");
    Path entry = Project.list(folder).get(0);
    byte[] whole = Files.readAllBytes(entry);
    Random random = new Random(1);

    for (int trial = 0; trial < 40; trial++) {
      byte[] damaged =
          Arrays.copyOf(whole, trial % 2 == 0 ? whole.length : random.nextInt(whole.length) + 1);
      damaged[random.nextInt(damaged.length)]++;
      Project.write(entry, trial == 0 ? new byte[0] : damaged);
      assertThat(cached(COLLAR, "1")).isEqualTo(parsed(COLLAR));
    }
  }

  @Test
  void errorsAreReportedEveryTimeAndAFolderThatCannotBeWrittenIsDoneWithout() {
    SourceText broken = new SourceText("a.tariff", COLLAR.text().replace("elcc)", "elcc"));
    for (int run = 0; run < 2; run++) {
      Diagnostics errors = new Diagnostics();
      new ParsedFileCache(folder, "1").read(broken, errors);
      assertThat(errors.toList()).isNotEmpty();
    }
    Path blocked = Project.write(folder.resolve("a file"), "").resolve("cache");
    assertThat(new ParsedFileCache(blocked, "1").read(COLLAR, new Diagnostics()).orElseThrow())
        .hasToString(parsed(COLLAR));
  }
}
