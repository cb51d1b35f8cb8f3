package tariff.app.golden;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.app.InstallLayout;
import tariff.app.RuleRepository;
import tariff.app.RunContext;
import tariff.app.RunOptions;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.OptionNames;
import tariff.io.golden.GoldenCase;
import tariff.rules.ast.Filing;
import tariff.rules.ast.RuleSet;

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
   * Returns the options under which a case is compared with its approved results. A case with a
   * date of its own does not count a filing that the user added if that filing takes effect later,
   * since accepting the filing could not move the case.
   */
  static RunOptions forComparison(GoldenCase golden, RunContext run) {
    RunOptions given = run.options();
    LocalDate date = golden.dateOption("as_of").orElse(null);
    if (date == null || given.with().isEmpty()) {
      return of(golden, given);
    }
    RunOptions kept = given.withoutFilingOverrides();
    RuleSet stored = new RunContext(kept, run.repository()).selector().ruleSet();
    for (String docket : given.without()) {
      kept = kept.without(docket);
    }
    for (String added : given.with()) {
      Filing filing = filingOf(added, stored, run.repository());
      if (!filing.countsFrom(null).isAfter(date)
          || golden.optionValues("with").contains(filing.docket())) {
        kept = kept.with(added);
      } else if (stored.find(filing.docket()).isPresent()) {
        // A draft replaces the stored file of its docket, so that file does not count either.
        kept = kept.without(filing.docket());
      }
    }
    return of(golden, kept);
  }

  private static Filing filingOf(String docketOrFile, RuleSet stored, RuleRepository repository) {
    return repository
        .draftPath(docketOrFile)
        .flatMap(path -> repository.ruleFile(path, new Diagnostics()))
        .orElseGet(() -> stored.file(docketOrFile))
        .filing();
  }

  /**
   * Whether the case itself adds or leaves out a filing. Only then is its simulation a comparison,
   * so that the user's options never change the form of a result.
   */
  static boolean overridesFilings(GoldenCase golden) {
    return !golden.optionValues("with").isEmpty() || !golden.optionValues("without").isEmpty();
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
