package tariff.app;

import java.util.List;
import java.util.Map;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.diagnostic.UserOption;
import tariff.io.file.UserFile;
import tariff.io.parameters.ParametersBinder;
import tariff.io.parameters.ParametersFile;
import tariff.io.pjm.PlanningWorkbook;
import tariff.io.pjm.WorkbookEdits;
import tariff.io.pjm.WorkbookInputs;
import tariff.io.yaml.YamlNode;
import tariff.rules.evaluation.Evaluator;
import tariff.rules.evaluation.InputValues;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.selection.FilingFilter;
import tariff.rules.selection.ProvisionSelector;

/** Reads PJM's planning-parameters workbook as the parameters of a run. */
public final class WorkbookLoader {
  public static final int MAX_MEGABYTES = 20;

  private WorkbookLoader() {}

  /**
   * Returns the workbook's inputs as parameters, and warns of each edit to it that has no effect.
   */
  public static ParametersFile checkedParameters(RunContext run, UserFile file) {
    PlanningWorkbook book = PlanningWorkbook.read(file, run::warn);
    ParametersFile parameters = parameters(run, book, file);
    // PJM computed the workbook's results with the accepted filings, whatever this run counts.
    ProvisionSelector accepted =
        new ProvisionSelector(run.selector().ruleSet(), FilingFilter.ALL_ACCEPTED);
    try {
      RulesInForce rules =
          RulesInForce.select(accepted, book.year(), book.yearLocation(), Map.of());
      ParametersFile own =
          new ParametersFile(
              WorkbookInputs.of(book, rules, run.names(), ignored -> {}),
              parameters.file(),
              List.of(),
              run.names());
      InputValues inputs =
          ParametersBinder.bind(own, rules, accepted.ruleSet().provisions(), ignored -> {});
      WorkbookEdits.warnings(book, new RuleQuery(new Evaluator(inputs)), run.names())
          .forEach(warning -> warnUnlessSet(run, warning));
    } catch (InvalidInputException ignored) {
      // Either the command reports this fault too, or an override supplies what is missing.
    }
    return parameters;
  }

  public static ParametersFile parameters(RunContext run, PlanningWorkbook book, UserFile file) {
    RulesInForce rules =
        RulesInForce.select(run.selector(), book.year(), book.yearLocation(), Map.of());
    YamlNode.Mapping inputs =
        WorkbookInputs.of(book, rules, run.names(), warning -> warnUnlessSet(run, warning));
    return new ParametersFile(
        inputs, Location.of(file.name()), run.options().settings(), run.names());
  }

  /** Passes on a warning, unless it asks for a value that the user has already overridden. */
  private static void warnUnlessSet(RunContext run, String warning) {
    if (run.options().settings().stream()
        .map(setting -> setting.split("=", 2)[0])
        .noneMatch(
            path ->
                warning.endsWith("Give " + path + ".")
                    || warning.contains("add " + run.names().at(UserOption.SET, path + "=")))) {
      run.warn(warning);
    }
  }
}
