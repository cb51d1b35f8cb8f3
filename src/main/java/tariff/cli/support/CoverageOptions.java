package tariff.cli.support;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The command-line options that ask {@code check} for the figures that nothing pins. */
public final class CoverageOptions {
  @Option(
      names = "--coverage",
      description = "List the formulas and figures that no example or golden case pins.")
  boolean requested;

  @Option(
      names = "--dir",
      paramLabel = "DIR",
      description = "The folder of cases; implies --coverage. Default: golden.")
  public @Nullable Path folder;
}
