package tariff.cli.support;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tariff.Tariff;

/**
 * The command-line options of a command about one auction: the earlier auction's result and the
 * work limit, besides the rules' options.
 */
public final class AuctionOptions extends ValueOptions {
  @Option(
      names = "--after",
      paramLabel = "FILE",
      order = 22,
      description = "Take over from the JSON result of the auction before.")
  @Nullable Path after;

  @Option(
      names = "--work-limit",
      paramLabel = "NODES",
      order = 23,
      description = "Limit the search for the best minimum blocks to this many nodes.")
  @Nullable Long workLimit;

  @Override
  public Tariff applyTo(Tariff base) {
    Tariff tariff = after == null ? super.applyTo(base) : super.applyTo(base).after(after);
    return workLimit == null ? tariff : tariff.workLimit(workLimit);
  }
}
