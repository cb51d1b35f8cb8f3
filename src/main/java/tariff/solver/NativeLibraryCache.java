package tariff.solver;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Unpacks the native libraries of a jar into a cache folder, which several processes may share. */
final class NativeLibraryCache {
  private NativeLibraryCache() {}

  /**
   * Unpacks every file in the jar folder that holds {@code mainEntry}, except those already cached
   * whole. Returns the path of the cached copy of {@code mainEntry}.
   */
  static Path unpack(ZipFile jar, String mainEntry, Path cache) throws IOException {
    String entryPrefix = mainEntry.substring(0, mainEntry.lastIndexOf('/') + 1);
    Path folder =
        cache.toAbsolutePath().resolve(new File(jar.getName()).getName().replace(".jar", ""));
    for (ZipEntry entry : Collections.list(jar.entries())) {
      if (entry.getName().startsWith(entryPrefix) && !entry.isDirectory()) {
        Path file = folder.resolve(new File(entry.getName()).getName());
        if (!isCopyOf(entry, file)) {
          extractAtomically(jar, entry, Files.createDirectories(folder), file);
        }
      }
    }
    return folder.resolve(mainEntry.substring(entryPrefix.length()));
  }

  private static boolean isCopyOf(ZipEntry entry, Path file) throws IOException {
    if (file.toFile().length() != entry.getSize() || !Files.exists(file)) {
      return false;
    }
    CRC32 checksum = new CRC32();
    try (FileChannel channel = FileChannel.open(file)) {
      checksum.update(channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size()));
    }
    return checksum.getValue() == entry.getCrc();
  }

  /** Writes to a temporary file and renames it, so that no process can load a partial library. */
  private static void extractAtomically(ZipFile jar, ZipEntry entry, Path folder, Path file)
      throws IOException {
    Path temporary = Files.createTempFile(folder, ".", ".tmp");
    try {
      try (InputStream in = jar.getInputStream(entry);
          OutputStream out = Files.newOutputStream(temporary)) {
        in.transferTo(out);
      }
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }
}
