package tariff.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The archive, unpacked, and commands run in processes of their own. */
public final class Processes {
  private Processes() {}

  /** Gives the folder that holds bin and lib. */
  public static Path unpack(Path place) throws IOException {
    return unpack(Path.of(System.getProperty("tariff.archive")), place);
  }

  public static Path unpack(Path archive, Path place) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.isDirectory()) {
          Project.write(place.resolve(entry.getName()), zip.getInputStream(entry).readAllBytes());
        }
      }
    }
    return Project.list(place).get(0);
  }

  public static Process bash(Path folder, Map<String, String> environment, Object... words)
      throws IOException {
    ProcessBuilder process =
        new ProcessBuilder(
            Stream.concat(Stream.of("bash"), Arrays.stream(words).map(Object::toString)).toList());
    process.directory(folder.toFile()).environment().putAll(environment);
    // With no display, no browser is started.
    process.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
    return process.start();
  }

  public static Cli finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Cli(process.waitFor(), out, err);
  }
}
