package tariff.io.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;

/** Writes a file atomically, so that a failure never leaves it partly written. */
public final class AtomicFileWriter {
  /** Writes a file's content. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFileWriter() {}

  public static void write(Path file, String text) {
    write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /**
   * Writes the content to a temporary file in the same folder, then moves it over the target. A
   * pipe or a device is written to directly.
   *
   * @throws InvalidInputException if writing fails, in which case an existing file is unchanged
   */
  public static void write(Path file, Content content) {
    Location at = Location.of(file.toString());
    if (Files.isDirectory(file)) {
      throw new InvalidInputException(at, "This is a folder. Name a file to write.");
    }
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A pipe or a device must be written to, not replaced.
        writeDirectly(file, content);
      } else {
        replace(targetOf(file), content);
      }
    } catch (IOException | UncheckedIOException e) {
      throw cannotWrite(file);
    }
  }

  /** Writes several files. None is replaced until all their contents are safely on the disk. */
  public static void writeAll(Map<Path, String> texts) {
    Map<Path, Path> temporaries = new LinkedHashMap<>();
    try {
      for (Map.Entry<Path, String> text : texts.entrySet()) {
        try {
          Path file = targetOf(text.getKey());
          Path temporary = temporaryFor(file);
          temporaries.put(file, temporary);
          stage(
              file, temporary, out -> out.write(text.getValue().getBytes(StandardCharsets.UTF_8)));
        } catch (IOException e) {
          throw cannotWrite(text.getKey());
        }
      }
      for (Map.Entry<Path, Path> staged : temporaries.entrySet()) {
        try {
          Files.move(staged.getValue(), staged.getKey(), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
          throw cannotWrite(staged.getKey());
        }
      }
    } finally {
      temporaries.values().forEach(temporary -> temporary.toFile().delete());
    }
  }

  private static InvalidInputException cannotWrite(Path file) {
    return new InvalidInputException(
        Location.of(file.toString()),
        "The file cannot be written. Check that its folder exists, allows it and has room.");
  }

  private static Path targetOf(Path file) throws IOException {
    return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
  }

  private static Path temporaryFor(Path file) {
    return file.resolveSibling("." + UUID.randomUUID() + ".tmp");
  }

  private static void stage(Path file, Path temporary, Content content) throws IOException {
    if (Files.exists(file)) {
      // Starting from a copy keeps the file's permissions.
      Files.copy(file, temporary, StandardCopyOption.COPY_ATTRIBUTES);
    }
    writeDirectly(temporary, content);
  }

  private static void replace(Path file, Content content) throws IOException {
    Path temporary = temporaryFor(file);
    try {
      stage(file, temporary, content);
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private static void writeDirectly(Path file, Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      content.writeTo(out);
    }
  }
}
