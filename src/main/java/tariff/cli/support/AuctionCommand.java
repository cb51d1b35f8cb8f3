package tariff.cli.support;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tariff.Result;
import tariff.Tariff;

/** The base class of the commands that clear an auction from parameters and offers. */
public abstract class AuctionCommand extends ParametersCommand {
  @Parameters(index = "1", paramLabel = "OFFERS", description = "The sell offers.")
  public Path offers = Path.of("");

  @Option(
      names = "--export-model",
      paramLabel = "FILE",
      description = "Also write the market's model for another solver, as .mps or .lp.")
  @Nullable Path model;

  protected AuctionCommand(Console console) {
    super(console);
  }

  protected abstract Result clear(Tariff tariff);

  @Override
  protected Result run(Tariff tariff) {
    if (model != null
        && output != null
        && model.toAbsolutePath().normalize().equals(output.toAbsolutePath().normalize())) {
      throw misuse("The result and the model cannot share a file. Give each its own.");
    }
    Result result = clear(options.applyTo(tariff));
    if (model != null) {
      result.exportModel(model);
    }
    return result;
  }
}
