package tariff.app.golden;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.app.InstallLayout;
import tariff.app.RunOptions;
import tariff.diagnostic.OptionNames;
import tariff.io.golden.GoldenCase;

/** What a golden case's {@code case.yaml} makes of a request. */
public final class CaseOptions {
  private CaseOptions() {}

  /** The case's own options, and over them those of the command line. */
  public static RunOptions of(GoldenCase golden, RunOptions given) {
    Path rules =
        golden.optionValues("rules").stream()
            .findFirst()
            .map(name -> rulesNamed(name, golden, given))
            .orElse(null);
    // Dockets, readings and dates on the command line speak of another rule set.
    RunOptions asked = rules == null ? given : RunOptions.of(rules);
    Stream<String> with =
        golden.optionValues("with").stream()
            .map(
                each -> each.endsWith(".tariff") ? golden.folder().resolve(each).toString() : each);
    List<String> without =
        Stream.concat(golden.optionValues("without").stream(), asked.without().stream()).toList();
    return new RunOptions(
        asked.rules(),
        golden.dateOption("as_of").orElse(asked.asOf()),
        Stream.concat(with.filter(each -> !without.contains(each)), asked.with().stream())
            .distinct()
            .toList(),
        without,
        Stream.concat(asked.readings().stream(), golden.optionPairs("readings").stream()).toList(),
        Stream.concat(golden.optionPairs("set").stream(), asked.settings().stream()).toList(),
        null,
        asked.nodeLimit(),
        // An approved result must not depend on whether the command line or Java ran the case.
        OptionNames.PLAIN);
  }

  /**
   * A folder in the case, else one beside the rules in use, else one that came with the program.
   */
  private static Path rulesNamed(String name, GoldenCase golden, RunOptions given) {
    return Stream.of(golden.folder().resolve(name), given.rules().resolveSibling(name))
        .filter(Files::isDirectory)
        .findFirst()
        .orElse(InstallLayout.standardRules().resolveSibling(name));
  }

  /** Last year's result, where the case's base auction takes over from one. */
  public static @Nullable Path after(GoldenCase golden) {
    return golden.optionValues("after").stream()
        .findFirst()
        .map(golden.folder()::resolve)
        .orElse(null);
  }
}
