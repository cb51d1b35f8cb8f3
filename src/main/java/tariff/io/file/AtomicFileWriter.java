package tariff.io.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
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
        replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InvalidInputException(
          at, "The file cannot be written. Check that its folder exists, allows it and has room.");
    }
  }

  private static void replace(Path file, Content content) throws IOException {
    Path temporary = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      if (Files.exists(file)) {
        // Starting from a copy keeps the file's permissions.
        Files.copy(file, temporary, StandardCopyOption.COPY_ATTRIBUTES);
      }
      writeDirectly(temporary, content);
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
