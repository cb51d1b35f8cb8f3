package tariff.app;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;

/**
 * Unpacks the copy of the rule files that the jar holds. A program that takes the jar from a Maven
 * repository has no installation folder, and uses this copy instead.
 */
final class BundledRules {
  private static final String IN_JAR = "tariff/app/bundled-rules";

  private static @Nullable Path unpacked;

  private BundledRules() {}

  /**
   * Returns a temporary folder whose subfolder {@code name} has the rule sets. It is deleted when
   * the program ends.
   */
  static synchronized Path unpack(Path jar, String name) {
    if (unpacked == null) {
      try (FileSystem archive = FileSystems.newFileSystem(jar)) {
        Path folder = Files.createTempDirectory("tariff");
        folder.toFile().deleteOnExit();
        Path source = archive.getPath(IN_JAR);
        try (Stream<Path> entries = Files.walk(source)) {
          for (Path entry : entries.toList()) {
            Path copy = folder.resolve(name).resolve(source.relativize(entry).toString());
            Files.copy(entry, copy).toFile().deleteOnExit();
          }
        }
        unpacked = folder;
      } catch (IOException e) {
        throw new InvalidInputException(
            Location.of(jar.toString()),
            "The standard rules cannot be unpacked into the temporary folder. Make room there, or"
                + " name a folder of rule files.");
      }
    }
    return unpacked;
  }
}
