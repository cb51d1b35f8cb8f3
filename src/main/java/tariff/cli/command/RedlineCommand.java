package tariff.cli.command;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tariff.Result;
import tariff.Tariff;
import tariff.cli.support.AuctionOptions;
import tariff.cli.support.Console;
import tariff.cli.support.ResultCommand;

/**
 * The {@code redline} command, which shows what a filing changes in the rules, and its effect on an
 * auction.
 */
@Command(
    name = "redline",
    description = "Show what a filing changes, or what changed between two dates, and the effect.",
    customSynopsis = {
      "tariff redline [OPTIONS] DOCKET_OR_FILE [PARAMETERS [OFFERS]]",
      "       tariff redline [OPTIONS] --from DATE --to DATE [PARAMETERS [OFFERS]]"
    },
    footer = Commands.EXAMPLE + "tariff redline ER26-1556 golden/2028-2029/parameters.yaml")
final class RedlineCommand extends ResultCommand {
  @Mixin AuctionOptions options = new AuctionOptions();

  @Option(
      names = "--bids",
      paramLabel = "BIDS",
      description = "Buy bids, for an Incremental Auction.")
  @Nullable Path bids;

  @Parameters(hidden = true)
  List<String> words = new ArrayList<>();

  @Option(names = "--from", paramLabel = "DATE", description = "The earlier as-of date.")
  @Nullable LocalDate from;

  @Option(names = "--to", paramLabel = "DATE", description = "The later as-of date.")
  @Nullable LocalDate to;

  @Option(
      names = "--audit",
      paramLabel = "TEXT_FILE",
      description = "Also audit the rule file against this text of the filing.")
  @Nullable Path filingText;

  RedlineCommand(Console console) {
    super(console);
  }

  @Override
  protected Result run(Tariff base) {
    Tariff tariff = options.applyTo(base);
    if (filingText != null && (from != null || to != null)) {
      throw misuse("An audit is of one filing. Name it in place of --from and --to.");
    }
    if (from != null && to != null && options.asOf == null && words.size() <= 2) {
      return tariff.redline(from, to, file(0), file(1), bids);
    }
    if (from != null || to != null || words.isEmpty() || words.size() > 3) {
      throw misuse(
          "Name a docket or a draft rule file, or else give --from and --to without --as-of;"
              + " then, if you wish, parameters and offers.");
    }
    return filingText == null
        ? tariff.redline(words.get(0), file(1), file(2), bids)
        : tariff.redlineWithAudit(words.get(0), filingText, file(1), file(2), bids);
  }

  private @Nullable Path file(int index) {
    return index < words.size() ? Path.of(words.get(index)) : null;
  }
}
