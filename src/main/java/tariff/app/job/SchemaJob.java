package tariff.app.job;

import tariff.app.RunContext;
import tariff.diagnostic.UserOption;
import tariff.model.YearSpan;
import tariff.report.ParametersSchema;
import tariff.report.document.Document;
import tariff.rules.ast.Provision;
import tariff.rules.contract.EngineContract;
import tariff.rules.selection.ProvisionSelector;

/** Writes the JSON Schema of the parameters file for a rule set. */
public final class SchemaJob {
  private SchemaJob() {}

  public static Document run(RunContext run) {
    ProvisionSelector selector = run.selector();
    return ParametersSchema.of(
        YearSpan.partition(selector.ruleSet().provisions().stream().map(Provision::years).toList())
            .stream()
            .map(YearSpan::first)
            .filter(year -> EngineContract.hasAuction(selector.provisionIndex(year)))
            .map(year -> run.rules(selector, year, run.names().at(UserOption.YEAR)))
            .toList());
  }
}
