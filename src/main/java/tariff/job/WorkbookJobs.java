package tariff.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import tariff.auction.Curves;
import tariff.evaluation.RulesInForce;
import tariff.input.Node;
import tariff.input.Parameters;
import tariff.input.PlanningWorkbook;
import tariff.input.UserFile;
import tariff.input.WorkbookInputs;
import tariff.input.WorkbookResults;
import tariff.input.YamlText;
import tariff.model.Location;
import tariff.model.Source;
import tariff.report.Document;
import tariff.report.Fields;
import tariff.report.ReconcileReport;
import tariff.review.Reconciliation;

/** The commands that take PJM's planning-parameters workbook. */
public final class WorkbookJobs {
  static final int MOST_MEGABYTES = 20;

  private WorkbookJobs() {}

  static Parameters parameters(
      Run run, PlanningWorkbook book, UserFile file, Consumer<String> warn) {
    RulesInForce rules = new RulesInForce(run.selector(), book.year(), book.yearAt(), Map.of());
    Node.Mapping inputs =
        WorkbookInputs.of(
            book,
            rules,
            warning -> {
              // A warning that asks for a figure is answered by setting it.
              if (run.request().settings().stream()
                  .noneMatch(
                      setting -> warning.endsWith("Give " + setting.split("=", 2)[0] + "."))) {
                warn.accept(warning);
              }
            });
    return new Parameters(inputs, Location.of(file.name()), run.request().settings());
  }

  public static Document toYaml(Run run, Path workbook) {
    UserFile file = run.read(workbook, MOST_MEGABYTES);
    PlanningWorkbook book = new PlanningWorkbook(file);
    Parameters parameters = parameters(run, book, file, run::warn);
    List<String> remarks =
        new ArrayList<>(
            List.of(
                "PJM's planning parameters for "
                    + book.year()
                    + ", from "
                    + Source.fileName(file.name())
                    + ".",
                "Each comment names the cell that a figure is, or is worked out from."));
    run.warnings().forEach(warning -> remarks.add("Warning: " + warning));
    Curves.of(run.evaluator(parameters, run.selector()));
    String yaml = YamlText.of(parameters.root(), file.name(), remarks);
    return Document.ofText(
        new Fields()
            .put("delivery_year", book.year().toString())
            .put("warnings", run.warnings())
            .put("yaml", yaml),
        yaml);
  }

  public static Document reconcile(Run run, Path workbook) {
    UserFile file = run.read(workbook, MOST_MEGABYTES);
    PlanningWorkbook book = new PlanningWorkbook(file);
    Curves curves =
        Sitting.of(run, run.selector(), parameters(run, book, file, run::warn)).curves();
    Reconciliation reconciliation =
        new Reconciliation(curves, WorkbookResults.of(book, curves.rules().geography()));
    run.restsOn(curves.basis());
    return ReconcileReport.of(reconciliation, curves, run.warnings());
  }
}
