package tariff.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import tariff.input.UserFile;

/** The disk, with some files' contents replaced by those in an editor. */
record Desk(Map<Path, byte[]> unsaved) {
  boolean has(Path path) {
    return unsaved.containsKey(path) || Files.exists(path);
  }

  UserFile read(Path path, int megabytes) {
    byte[] bytes = unsaved.get(path);
    return bytes == null
        ? UserFile.read(path, megabytes)
        : UserFile.of(path.toString(), bytes, megabytes);
  }
}
