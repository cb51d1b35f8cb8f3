package tariff.cli;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import tariff.app.InstallLayout;
import tariff.io.golden.GoldenCase;

/**
 * Runs the everyday commands once, so that the launcher can put the classes that they load in a
 * class data sharing (CDS) archive, which makes later starts faster.
 */
public final class CdsTrainingRun {
  private CdsTrainingRun() {}

  public static void main(String[] arguments) {
    run("check");
    run("fmt", "--check");
    run("golden", "--help");
    List<Path> cases =
        GoldenCase.list(InstallLayout.standardGoldenCases()).stream()
            .filter(
                each ->
                    Files.exists(each.resolve("offers.csv"))
                        && !Files.exists(each.resolve("case.yaml")))
            .toList();
    for (Path each : cases) {
      run(
          "clear",
          each.resolve("parameters.yaml").toString(),
          each.resolve("offers.csv").toString());
    }
    for (Path each : cases.isEmpty() ? cases : List.of(cases.get(0), cases.get(cases.size() - 1))) {
      String parameters = each.resolve("parameters.yaml").toString();
      for (String format : List.of("text", "json", "csv", "html")) {
        run("curve", parameters, "--format", format);
        run("clear", parameters, each.resolve("offers.csv").toString(), "--format", format);
      }
      run("explain", parameters, "curve");
      run("golden", String.valueOf(each.getFileName()));
    }
  }

  private static void run(String... words) {
    Main.run(words, OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
  }
}
