package tariff.app.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tariff.app.RunContext;
import tariff.app.WorkbookLoader;
import tariff.auction.market.DemandCurveCompiler;
import tariff.diagnostic.SourceText;
import tariff.io.file.UserFile;
import tariff.io.parameters.ParametersFile;
import tariff.io.yaml.YamlWriter;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;

/** Writes PJM's planning-parameters workbook as a parameters file. */
public final class ImportJob {
  private ImportJob() {}

  public static Document run(RunContext run, Path workbook) {
    UserFile file = run.read(workbook, WorkbookLoader.MAX_MEGABYTES);
    ParametersFile parameters = WorkbookLoader.checkedParameters(run, file);
    List<String> remarks =
        new ArrayList<>(
            List.of(
                "PJM's planning parameters for "
                    + parameters.year()
                    + ", from "
                    + SourceText.fileName(file.name())
                    + ".",
                "Each comment names the cell that a figure is, or is worked out from."));
    run.warnings().forEach(warning -> remarks.add("Warning: " + warning));
    DemandCurveCompiler.compile(run.query(parameters, run.selector()));
    String yaml = YamlWriter.of(parameters.root(), file.name(), remarks);
    return Document.ofText(
        new JsonObject()
            .put("delivery_year", parameters.year().toString())
            .put("warnings", run.warnings())
            .put("yaml", yaml),
        yaml);
  }
}
