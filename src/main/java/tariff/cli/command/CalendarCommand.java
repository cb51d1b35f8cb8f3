package tariff.cli.command;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tariff.Result;
import tariff.Tariff;
import tariff.cli.support.Console;
import tariff.cli.support.DeliveryYearCommand;

/** The {@code calendar} command, which lists a delivery year's review years and deadlines. */
@Command(
    name = "calendar",
    description = "List a delivery year's review years and deadlines.",
    footer = Commands.EXAMPLE + "tariff calendar --year 2030/2031 --auction-date 2027-05-12")
final class CalendarCommand extends DeliveryYearCommand {
  @Option(
      names = "--auction-date",
      paramLabel = "DATE",
      description = "The day that the auction opens.")
  @Nullable LocalDate auctionDate;

  CalendarCommand(Console console) {
    super(console);
  }

  @Override
  protected Result run(Tariff tariff) {
    return options.applyTo(tariff).calendar(year, auctionDate);
  }
}
