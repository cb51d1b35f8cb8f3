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

/** Combines the options in a golden case's {@code case.yaml} with those that the user gave. */
public final class CaseOptions {
  private CaseOptions() {}

  /** Returns the case's options, with the user's applied over them. */
  public static RunOptions of(GoldenCase golden, RunOptions given) {
    Path rules =
        golden.optionValues("rules").stream()
            .findFirst()
            .map(name -> rulesNamed(name, golden, given))
            .orElse(null);
    // If the case has its own rule set, the user's dockets, readings and dates do not apply to it.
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
   * Finds a rule set by name: in the case, else beside the rules in use, else among those that came
   * with the program.
   */
  private static Path rulesNamed(String name, GoldenCase golden, RunOptions given) {
    return Stream.of(golden.folder().resolve(name), given.rules().resolveSibling(name))
        .filter(Files::isDirectory)
        .findFirst()
        .orElse(InstallLayout.standardRules().resolveSibling(name));
  }

  /** Returns last year's result, if the case's Base Residual Auction takes over from one. */
  public static @Nullable Path after(GoldenCase golden) {
    return golden.optionValues("after").stream()
        .findFirst()
        .map(golden.folder()::resolve)
        .orElse(null);
  }
}
