package tariff.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import tariff.io.file.RuleFolder;
import tariff.model.DeliveryYear;

/** Writes a rule set that has grown by many synthetic filings. */
final class ManyFilings {
  private static final String FILING =
      """
      filing ER40-%d "Synthetic"
        effective %s

      for %s onward

        cite "Synthetic"
        area price_cap = to_cent(%d $/MW-day ICAP / elcc)

        cite "Synthetic"
        area curve = base_curve capped at price_cap

        example "the cap"
          given elcc = 50%%
          expect price_cap = %d $/MW-day UCAP
      """;

  private ManyFilings() {}

  /** Each filing has a date of its own, and sets a cap from one of twenty years onward. */
  static Path write(Path rules, int count, Path folder) throws IOException {
    Files.createDirectories(folder);
    for (Path file : RuleFolder.entries(rules)) {
      Files.copy(file, folder.resolve(file.getFileName()));
    }
    for (int i = 1; i <= count; i++) {
      Files.writeString(
          folder.resolve("ER40-" + i + ".tariff"),
          FILING.formatted(
              i,
              LocalDate.of(2027, 1, 1).plusMonths(i),
              new DeliveryYear(2030 + i % 20),
              400 + i,
              2 * (400 + i)));
    }
    return folder;
  }
}
