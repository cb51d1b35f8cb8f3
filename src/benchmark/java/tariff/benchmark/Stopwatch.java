package tariff.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Times whole processes. */
final class Stopwatch {
  private static final Path LOG = Path.of("target/benchmark/last-error.txt");

  private Stopwatch() {}

  /** Each command's median in seconds. They take turns, so that a slow spell falls on all alike. */
  static double[] medians(int runs, List<List<String>> commands)
      throws IOException, InterruptedException {
    double[][] seconds = new double[commands.size()][runs];
    for (int run = 0; run < runs; run++) {
      for (int i = 0; i < commands.size(); i++) {
        seconds[i][run] = once(commands.get(i));
      }
    }
    return Arrays.stream(seconds)
        .mapToDouble(each -> Arrays.stream(each).sorted().toArray()[runs / 2])
        .toArray();
  }

  static double once(List<String> command) throws IOException, InterruptedException {
    ProcessBuilder process =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(LOG.toFile());
    process.environment().put("JAVA_OPTS", "-Xmx1g");
    long start = System.nanoTime();
    if (process.start().waitFor() != 0) {
      throw new IllegalStateException(
          String.join(" ", command) + " failed:\n" + Files.readString(LOG));
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
