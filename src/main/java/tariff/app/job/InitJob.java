package tariff.app.job;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import tariff.app.InstallLayout;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;

/** Gives an analyst a copy of the rules and the golden cases to edit. */
public final class InitJob {
  private InitJob() {}

  /**
   * Copies them into a folder. The copy is made in a temporary folder and then moved, so a failure
   * leaves nothing half written.
   */
  public static Document run(Path folder) {
    Location at = Location.of(folder.toString());
    List<Path> parts =
        List.of(
            requireNonNull(InstallLayout.standardRules().getParent()),
            InstallLayout.standardGoldenCases());
    if (parts.stream()
        .anyMatch(
            part ->
                Files.exists(folder.resolve(part.getFileName()))
                    || folder
                        .toAbsolutePath()
                        .normalize()
                        .startsWith(part.toAbsolutePath().normalize()))) {
      throw new InvalidInputException(
          at, "This folder has rules or golden cases already. Name another.");
    }
    Path draft = folder.resolve("." + UUID.randomUUID());
    try {
      try {
        for (Path part : parts) {
          copy(part, draft.resolve(part.getFileName()));
        }
        for (Path part : parts) {
          Files.move(draft.resolve(part.getFileName()), folder.resolve(part.getFileName()));
        }
      } finally {
        delete(draft);
      }
    } catch (IOException e) {
      throw new InvalidInputException(
          at, "The folder cannot be written. Check that its parent allows it and has room.");
    }
    String text = "Copied the rules and golden cases.\n";
    return Document.ofText(new JsonObject().put("folder", folder.toString()), text);
  }

  /**
   * Copies contents and not permissions, so that the copy of a read-only installation can be
   * edited.
   */
  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = to.resolve(from.relativize(file));
        Files.createDirectories(requireNonNull(copy.getParent()));
        Files.write(copy, Files.readAllBytes(file));
      }
    }
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
