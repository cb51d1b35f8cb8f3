package tariff.app.job;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tariff.app.RunContext;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.diagnostic.SourceText;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.rules.ast.Body;
import tariff.rules.ast.Provision;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.selection.ProvisionSelector;
import tariff.rules.syntax.RuleFormatter;
import tariff.util.NameMatcher;
import tariff.util.Texts;

/**
 * Writes a new pending filing that restates some of the formulas in force, for an analyst to edit
 * in the workbench.
 */
public final class DraftJob {
  private DraftJob() {}

  public static Document run(
      RunContext run, String docket, String title, String year, List<String> picked) {
    ProvisionSelector selector = run.selector();
    RulesInForce rules = run.rules(selector, run.deliveryYear(year), Location.of("year"));
    if (!docket.matches("[A-Z][A-Z0-9]*(-[A-Z0-9]+)*")
        || selector.ruleSet().find(docket).isPresent()) {
      throw new InvalidInputException(
          Location.of("docket"),
          Texts.quote(docket) + " is taken, or is not a docket. Write a new one, like ER99-1.");
    }
    Map<String, Provision> values = new LinkedHashMap<>();
    selector.select(rules.year()).inForce().stream()
        .filter(each -> each.body() instanceof Body.Definition)
        .forEach(each -> values.put(each.key().toString(), each));
    StringBuilder text =
        new StringBuilder(
            "filing %s \"%s\"\npending\nfor %s\n"
                .formatted(docket, Texts.normalize(title).replace('"', '\''), rules.year()));
    for (String name : new LinkedHashSet<>(picked)) {
      Provision provision = values.get(name);
      if (provision == null) {
        throw new InvalidInputException(
            Location.of("provisions"),
            "No formula for "
                + Texts.quote(name)
                + " is in force in "
                + year
                + "."
                + NameMatcher.suggestion(name, values.keySet()));
      }
      text.append("cite \"%s\"\n%s\n".formatted(provision.citation(), provision.text()));
    }
    Diagnostics diagnostics = new Diagnostics();
    Optional<String> formatted =
        RuleFormatter.format(new SourceText(docket + ".tariff", text.toString()), diagnostics);
    diagnostics.throwIfAny();
    return Document.ofText(
        new JsonObject().put("text", formatted.orElseThrow()), formatted.orElseThrow());
  }
}
