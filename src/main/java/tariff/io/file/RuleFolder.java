package tariff.io.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;

/** Lists the rule files, or all the entries, of a folder. */
public final class RuleFolder {
  public static final int MAX_MEGABYTES = 1;
  private static final String EXTENSION = ".tariff";

  private RuleFolder() {}

  /**
   * Returns the {@code .tariff} files directly in a folder, sorted by name. Warns of a file whose
   * extension looks like a mistake for that one.
   *
   * @throws InvalidInputException if the folder has no rule files
   */
  public static List<Path> listRuleFiles(Path folder, Consumer<String> warn) {
    Location at = Location.of(folder.toString());
    List<Path> files = new ArrayList<>();
    for (Path entry : entries(folder)) {
      String name = entry.getFileName().toString().toLowerCase(Locale.ROOT);
      if (name.endsWith(EXTENSION)) {
        files.add(entry);
      } else if (name.endsWith(EXTENSION + ".txt") || name.matches(".*\\.tar+if+")) {
        warn.accept(entry.getFileName() + " is not read. A rule file's name ends in .tariff.");
      }
    }
    if (files.isEmpty()) {
      throw new InvalidInputException(
          at, "This folder has no .tariff files. Name the one that holds them.");
    }
    return files;
  }

  /**
   * Returns a folder's files and subfolders, sorted by name, except those that begin with a dot.
   *
   * @throws InvalidInputException if the folder cannot be listed
   */
  public static List<Path> entries(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !entry.getFileName().toString().startsWith("."))
          .sorted(Comparator.comparing(entry -> entry.getFileName().toString()))
          .toList();
    } catch (IOException e) {
      throw new InvalidInputException(
          Location.of(folder.toString()), "This is not a folder that can be read. Check the name.");
    }
  }
}
