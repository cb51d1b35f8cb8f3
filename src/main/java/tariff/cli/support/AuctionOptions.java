package tariff.cli.support;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tariff.Tariff;

/** The options of a command that is about one auction. */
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
      description = "Bound the search for the best blocks.")
  @Nullable Long workLimit;

  @Override
  public Tariff applyTo(Tariff base) {
    Tariff tariff = after == null ? super.applyTo(base) : super.applyTo(base).after(after);
    return workLimit == null ? tariff : tariff.workLimit(workLimit);
  }
}
