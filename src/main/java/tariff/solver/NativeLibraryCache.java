package tariff.solver;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Keeps the native libraries of a jar in a folder, which several processes may share. */
final class NativeLibraryCache {
  private NativeLibraryCache() {}

  /** Unpacks what is missing or cut short beside an entry, and gives that entry's path. */
  static Path unpack(ZipFile jar, String main, Path cache) throws IOException {
    String inJar = main.substring(0, main.lastIndexOf('/') + 1);
    Path folder =
        cache.toAbsolutePath().resolve(new File(jar.getName()).getName().replace(".jar", ""));
    for (ZipEntry entry : Collections.list(jar.entries())) {
      if (entry.getName().startsWith(inJar) && !entry.isDirectory()) {
        Path file = folder.resolve(new File(entry.getName()).getName());
        if (file.toFile().length() != entry.getSize()) {
          write(jar, entry, Files.createDirectories(folder), file);
        }
      }
    }
    return folder.resolve(main.substring(inJar.length()));
  }

  private static void write(ZipFile jar, ZipEntry entry, Path folder, Path file)
      throws IOException {
    Path draft = Files.createTempFile(folder, ".", ".tmp");
    try {
      try (InputStream in = jar.getInputStream(entry);
          OutputStream out = Files.newOutputStream(draft)) {
        in.transferTo(out);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
