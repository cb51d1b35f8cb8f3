package tariff.cli.support;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tariff.Tariff;

/** The command-line options that say which filings count. */
public class FilingOptions {
  @Option(
      names = "--as-of",
      paramLabel = "DATE",
      order = 11,
      description = "Count the filings effective on this date. Default: every accepted one.")
  public @Nullable LocalDate asOf;

  @Option(
      names = "--with",
      paramLabel = "DOCKET_OR_FILE",
      order = 12,
      description = "Count this filing or draft, whatever its date and status.")
  List<String> with = new ArrayList<>();

  @Option(
      names = "--without",
      paramLabel = "DOCKET",
      order = 13,
      description = "Leave this filing out.")
  List<String> without = new ArrayList<>();

  public Tariff applyTo(Tariff base) {
    Tariff tariff = asOf == null ? base : base.asOf(asOf);
    for (String docket : with) {
      tariff = tariff.with(docket);
    }
    for (String docket : without) {
      tariff = tariff.without(docket);
    }
    return tariff;
  }
}
