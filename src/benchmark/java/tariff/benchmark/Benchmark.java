package tariff.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import tariff.Format;
import tariff.Tariff;

/** Prints each figure beside its target, as a Markdown table. */
public final class Benchmark {
  /** The auction of 15 areas. */
  public static final Path PARAMETERS = Path.of("golden/2021-2022/parameters.yaml");

  public static final Path FOLDER = Path.of("target/benchmark");
  private static final Path SEVENTEEN_AREAS = Path.of("golden/2028-2029/parameters.yaml");
  private static final List<String> PARTS =
      List.of("clear", "curve", "check", "blocks", "real", "simulate", "eas", "warm");

  private Benchmark() {}

  public static void main(String[] arguments)
      throws IOException, InterruptedException, RunnerException {
    List<String> parts = new ArrayList<>(List.of(arguments));
    String baseline = "";
    if (parts.size() >= 2 && parts.get(0).equals("--baseline")) {
      baseline = parts.get(1);
      parts.subList(0, 2).clear();
    }
    if (!PARTS.containsAll(parts)) {
      System.err.println("Usage: run [--baseline SCRIPT] " + PARTS);
      System.exit(2);
    }
    System.out.println("| Work | Measured | Target | Met |\n|---|---|---|---|");
    for (String part : parts.isEmpty() ? PARTS : parts) {
      switch (part) {
        case "clear" -> clear(baseline);
        case "curve" -> curve();
        case "check" -> check();
        case "blocks" -> blocks();
        case "real" -> realSize();
        case "simulate" -> simulate();
        case "eas" -> eas();
        default -> warm();
      }
    }
  }

  private static void clear(String baseline) throws IOException, InterruptedException {
    Path curves = FOLDER.resolve("curves.json");
    Tariff.standard().curve(PARAMETERS).write(Format.JSON, curves);
    double before = 0;
    for (int count : new int[] {10_000, 100_000, 1_000_000}) {
      Path offers = offers(count);
      boolean compared = count < 1_000_000 && !baseline.isEmpty();
      List<List<String>> commands = new ArrayList<>();
      commands.add(tariff("clear", PARAMETERS, offers));
      commands.add(tariff("clear", PARAMETERS, offers, "--format", "json"));
      if (compared) {
        commands.add(
            words(System.getenv().getOrDefault("PYTHON", "python3"), baseline, curves, offers));
      }
      double[] seconds = Stopwatch.medians(count < 1_000_000 ? 7 : 3, commands);
      String work = String.format(Locale.US, "`clear`, %,d offers", count);
      if (compared) {
        ratio(work, seconds[0], "the baseline", seconds[2], count == 10_000 ? 1.5 : 0.6);
      } else if (count == 1_000_000) {
        ratio(work, seconds[0], "100,000 offers", before, 12);
      } else {
        System.out.printf(Locale.US, "| %s | %.2f s | needs --baseline | |%n", work, seconds[0]);
      }
      System.out.printf(
          Locale.US, "| The same, with every award as JSON | %.2f s | | |%n", seconds[1]);
      before = seconds[0];
    }
  }

  /** The yardstick gets the launcher's options, and a class archive made in the same way. */
  private static void curve() throws IOException, InterruptedException {
    String path = "target/lib/tariff.jar:" + FOLDER.resolve("lib/benchmark.jar");
    String main = BareDrools.class.getName();
    Path list = FOLDER.resolve("bare.list");
    String archive = "-XX:SharedArchiveFile=" + FOLDER.resolve("bare.jsa");
    Stopwatch.once(words("java", "-XX:DumpLoadedClassList=" + list, "-cp", path, main));
    Stopwatch.once(
        words("java", "-Xshare:dump", "-XX:SharedClassListFile=" + list, archive, "-cp", path));
    double[] seconds =
        Stopwatch.medians(
            15,
            List.of(
                tariff("curve", PARAMETERS),
                words(
                    "java",
                    "-XX:-UsePerfData",
                    "-XX:+UseSerialGC",
                    "-XX:+UseTransparentHugePages",
                    "-XX:TieredStopAtLevel=1",
                    "-XX:C1MaxInlineSize=12",
                    "-XX:CICompilerCount=1",
                    archive,
                    "-cp",
                    path,
                    main)));
    ratio("`curve`", seconds[0], "bare Drools", seconds[1], 2.3);
  }

  private static void check() throws IOException, InterruptedException {
    Path larger =
        ManyFilings.write(Path.of("tariff-rules/pjm"), 100, FOLDER.resolve("many-filings"));
    double[] seconds =
        Stopwatch.medians(7, List.of(tariff("check", "--rules", larger), tariff("check")));
    ratio("`check` with 100 more filings", seconds[0], "`check`", seconds[1], 3);
  }

  private static void blocks() throws IOException, InterruptedException {
    double slowest = 0;
    for (int seed = 1; seed <= 5; seed++) {
      Path offers =
          Stacks.write(
              SEVENTEEN_AREAS, 10_000, 500, seed, FOLDER.resolve("blocks-" + seed + ".csv"));
      Path result = FOLDER.resolve("blocks.json");
      slowest =
          Math.max(
              slowest,
              Stopwatch.once(tariff("clear", SEVENTEEN_AREAS, offers, "--output", result)));
      if (!Files.readString(result).contains("\"optimal\": true")) {
        throw new IllegalStateException("The blocks of " + offers + " were not proven optimal.");
      }
    }
    within(
        "`clear`, 10,000 offers with 500 blocks, 17 areas, proven optimal; slowest of 5 stacks",
        slowest,
        10,
        "s");
  }

  private static void realSize() throws IOException, InterruptedException {
    List<Double> all = new ArrayList<>();
    for (RealSizeStacks.Kind kind : RealSizeStacks.Kind.values()) {
      String name = kind.name().toLowerCase(Locale.ROOT);
      List<Double> seconds = new ArrayList<>();
      int met = 0;
      for (int seed = 1; seed <= (kind == RealSizeStacks.Kind.PLAIN ? 8 : 6); seed++) {
        Path folder = FOLDER.resolve("real-" + name + "-" + seed);
        List<Path> files =
            new RealSizeStacks(kind, 100L * kind.name().length() + seed).write(folder, 300);
        Path result = folder.resolve("result.json");
        // The limit ends only searches that have missed the target already.
        double taken =
            Stopwatch.once(
                tariff(
                    "clear",
                    files.get(0),
                    files.get(1),
                    "--work-limit",
                    70_000,
                    "--output",
                    result));
        seconds.add(taken);
        met += taken <= 20 && Files.readString(result).contains("\"optimal\": true") ? 1 : 0;
      }
      System.out.printf(
          Locale.US,
          "| `clear`, real size, %s | %d of %d proven in time; slowest %.1f s | Each within 20 s |"
              + " %s |%n",
          name,
          met,
          seconds.size(),
          Collections.max(seconds),
          met == seconds.size() ? "yes" : "NO");
      all.addAll(seconds);
    }
    Collections.sort(all);
    within("The median of those 20", (all.get(9) + all.get(10)) / 2, 5, "s");
    List<Path> files =
        new RealSizeStacks(RealSizeStacks.Kind.PLAIN, 1).write(FOLDER.resolve("real-draws"), 100);
    within(
        "`simulate`, 200 draws with 100 large blocks",
        Stopwatch.once(tariff("simulate", files.get(0), files.get(1), "--draws", 200, "--seed", 1)),
        60,
        "s");
  }

  private static void simulate() throws IOException, InterruptedException {
    List<String> command =
        tariff("simulate", PARAMETERS, offers(2_000), "--draws", 10_000, "--seed", 1);
    within("`simulate`, 10,000 draws of 2,000 offers", Stopwatch.once(command), 30, "s");
  }

  private static void eas() throws IOException, InterruptedException {
    List<String> files = PriceFiles.write(FOLDER);
    for (boolean forward : new boolean[] {false, true}) {
      List<String> command =
          tariff(
              "eas",
              "--year",
              forward ? "2026/2027" : "2023/2024",
              "--plant",
              "golden/eas/plant.yaml",
              "--auction-date",
              "2025-07-09");
      command.addAll(forward ? files : files.subList(0, 6));
      within(
          "`eas`, 21 zones, 3 years, " + (forward ? "forward" : "historical"),
          Stopwatch.once(command),
          forward ? 60 : 15,
          "s");
    }
  }

  /** Java gets the heap of the other parts, and the launcher's options for the workbench. */
  private static void warm() throws RunnerException {
    for (RunResult result :
        new Runner(
                new OptionsBuilder()
                    .forks(1)
                    .jvmArgsAppend("-Xmx1g", "-XX:+UseParallelGC", "-XX:+UseTransparentHugePages")
                    .warmupIterations(3)
                    .measurementIterations(2)
                    .shouldFailOnError(true)
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .run()) {
      String name = result.getParams().getBenchmark().replaceFirst(".*\\.", "");
      String work =
          switch (name) {
            case "clear" -> "One warm clearing of 10,000 offers";
            case "prices" -> "Workbench, from an edit to curves and prices";
            default -> "Workbench, from an edit to those, `check` and the golden diff";
          };
      within(work, result.getPrimaryResult().getScore(), name.equals("clear") ? 10 : 300, "ms");
    }
  }

  public static Path offers(int count) throws IOException {
    return Stacks.write(PARAMETERS, count, 0, 1, FOLDER.resolve("offers-" + count + ".csv"));
  }

  private static List<String> tariff(Object... words) {
    List<String> command = words(words);
    command.add(0, "./tariff");
    return command;
  }

  private static List<String> words(Object... words) {
    return new ArrayList<>(Arrays.stream(words).map(Object::toString).toList());
  }

  private static void ratio(String work, double ours, String name, double theirs, double most) {
    System.out.printf(
        Locale.US,
        "| %s | %.2f s: %.2f x %s (%.2f s) | %.1f x | %s |%n",
        work,
        ours,
        ours / theirs,
        name,
        theirs,
        most,
        ours <= most * theirs ? "yes" : "NO");
  }

  private static void within(String work, double measured, int most, String unit) {
    System.out.printf(
        Locale.US,
        "| %s | %.1f %s | %d %s | %s |%n",
        work,
        measured,
        unit,
        most,
        unit,
        measured <= most ? "yes" : "NO");
  }
}
