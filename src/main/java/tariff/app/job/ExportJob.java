package tariff.app.job;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import tariff.app.RunContext;
import tariff.auction.Auction;
import tariff.clearing.ModelExport;
import tariff.clearing.problem.SearchOptions;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.io.file.AtomicFileWriter;
import tariff.solver.ModelFormat;

/** Writes the market model of a cleared auction to a file, for another solver. */
public final class ExportJob {
  private ExportJob() {}

  public static void write(RunContext run, Path file) {
    Location at = Location.of(file.toString());
    Auction auction =
        run.auction()
            .orElseThrow(
                () ->
                    new InvalidInputException(at, "Only a cleared auction has a model to write."));
    ModelFormat format =
        ModelFormat.of(file.toString())
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        at, "A model's file name ends in .mps or .lp. Rename it."));
    run.requireNotAnInput(file);
    ModelExport model =
        auction.exportModel(format, new SearchOptions(run.options().nodeLimit(), run.progress()));
    if (model.areBlocksFixed()) {
      run.warn(
          "The exported model has its blocks fixed at this result's choice, since the model alone"
              + " does not prove that choice.");
    }
    AtomicFileWriter.write(file, out -> out.write(model.text().getBytes(StandardCharsets.UTF_8)));
  }
}
