package tariff.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import tariff.diagnostic.SourceText;

/** The checkout's files, and scratch copies of them. */
public final class Project {
  public static final Path HOME = Path.of(System.getProperty("tariff.home"));
  public static final Path RULES = HOME.resolve("tariff-rules/pjm");
  public static final Path GOLDEN = HOME.resolve("golden");
  public static final Path RESOURCES = HOME.resolve("src/test/resources");
  public static final Path RELEASE_1 = RESOURCES.resolve("release-1");

  private Project() {}

  public static Path parameters(String goldenCase) {
    return GOLDEN.resolve(goldenCase).resolve("parameters.yaml");
  }

  public static Path offers(String goldenCase) {
    return GOLDEN.resolve(goldenCase).resolve("offers.csv");
  }

  /** An outside document; the test is skipped where those are not at hand. */
  public static Path reference(String name) {
    String folder = System.getProperty("tariff.reference", "");
    assumeTrue(!folder.isBlank(), "no -Dtariff.reference");
    return Path.of(folder).resolve(name);
  }

  public static Path copy(Path folder, Path to) {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path target = to.resolve(folder.relativize(file));
        Files.createDirectories(target.getParent());
        Files.copy(file, target);
      }
      return to;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<Path> list(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Path ruleFile(Path rules, String docket) {
    return list(rules).stream()
        .filter(file -> file.toString().endsWith(docket + ".tariff"))
        .findFirst()
        .orElseThrow();
  }

  public static SourceText source(Path file) {
    return new SourceText(file.toString(), read(file));
  }

  public static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Path write(Path file, String text) {
    return write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  public static Path write(Path file, byte[] bytes) {
    try {
      Files.createDirectories(file.getParent());
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Path edit(Path file, String from, String to) {
    assertThat(read(file)).contains(from);
    return write(file, read(file).replace(from, to));
  }

  /** A plain CSV file's rows, without its header. */
  public static List<String[]> table(Path file) {
    return read(file).lines().skip(1).map(line -> line.split(",", -1)).toList();
  }
}
