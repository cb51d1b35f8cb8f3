package tariff.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.diagnostic.SourceText;
import tariff.io.file.UserFile;
import tariff.util.Texts;

/**
 * Reads files from the disk, unless other contents are held for them in memory, as an editor's
 * unsaved text is.
 *
 * @param inputs collects the paths that a command was given or has read
 */
record OverlayFileSource(Map<Path, byte[]> unsaved, Set<Path> inputs) {

  /**
   * Throws {@link InvalidInputException} if a file to write is one of the inputs, under any name or
   * link.
   */
  void requireNotAnInput(Path output) {
    for (Path input : Files.isRegularFile(output) ? new TreeSet<>(inputs) : Set.<Path>of()) {
      try {
        if (Files.isSameFile(input, output)) {
          throw new InvalidInputException(
              Location.of(output.toString()),
              "This is the input %s, which the result would overwrite. Name another file for the result."
                  .formatted(Texts.quote(SourceText.fileName(input.toString()))));
        }
      } catch (IOException ignored) {
        // An input that is not on the disk cannot be overwritten.
      }
    }
  }

  boolean has(Path path) {
    return unsaved.containsKey(path) || Files.exists(path);
  }

  UserFile read(Path path, int megabytes) {
    inputs.add(path);
    byte[] bytes = unsaved.get(path);
    return bytes == null
        ? UserFile.read(path, megabytes)
        : UserFile.of(path.toString(), bytes, megabytes);
  }
}
