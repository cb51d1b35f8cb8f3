package tariff.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tariff.support.Cli;
import tariff.support.Project;

/** The engine's own rule files. */
class BuiltInRulesTest {
  @Test
  void theyAreLaidOutAsFmtWouldLayThemOut() {
    assertThat(
            Cli.run(
                    "fmt",
                    "--check",
                    "--rules",
                    Project.HOME.resolve("src/main/resources/tariff/rules/selection"))
                .exit())
        .isZero();
  }

  @Test
  void theyPassTheCheckOnceAFilingReplacesOne() {
    assertThat(
            Cli.run(
                    "check",
                    "--strict",
                    "--with",
                    Project.HOME.resolve("docs/examples/offers/payment-cap.tariff"))
                .exit())
        .isZero();
  }

  @Test
  void loadIsChargedInWhicheverScopeHasPeakLoads(@TempDir Path folder) {
    Project.write(
        folder.resolve("rules/market.tariff"),
        """
        filing M-1 "A synthetic market"
          effective 2020-01-01
        for 2021/2022
          cite "Synthetic"
          scope district under districts
          cite "Synthetic"
          members of area
            ALL
            NORTH in ALL is district
            SOUTH in ALL is district
          cite "Synthetic"
          area curve = curve_through(50 £/kW-year at 100 MW) with vertical end
          cite "Synthetic"
          area clearing_curve = curve
          cite "Synthetic"
          area import_limit = 0
          cite "Synthetic"
          region annual_factor = 1,000 kW/MW
          cite "Synthetic"
          district input peak_load as MW
          cite "Synthetic"
          area responsive_load = 0
          cite "Synthetic"
          area incremental_rights = 0
        """);
    JsonNode result =
        Cli.json(
            "clear",
            "--rules",
            folder.resolve("rules"),
            Project.write(
                folder.resolve("p.yaml"),
                "delivery_year: 2021/2022\n"
                    + "districts: {NORTH: {peak_load: 30}, SOUTH: {peak_load: 10}}"),
            Project.write(folder.resolve("o.csv"), "offer_id,area,mw,price\na,ALL,200,20"));
    assertThat(Cli.column(result.get("zones"), "obligation_mw")).containsExactly(75.0, 25.0);
    assertThat(Cli.column(result.get("zones"), "capacity_price")).containsOnly(20.0);
  }

  @Test
  void aFilingCanSayHowTheYearsOfTheOffsetAreCombined(@TempDir Path folder) {
    Path eas = Project.GOLDEN.resolve("eas");
    Path draft =
        Project.write(
            folder.resolve("draft.tariff"),
            """
            filing ER90-1 "A synthetic draft"
              pending
            for 2023/2024
              cite "Synthetic"
              region combined_net_revenue = 2 * at_lowest(years_back over offset_years, net_revenue over offset_years)
            """);
    JsonNode result =
        Cli.json(
            "eas",
            "--year=2023/2024",
            "--set=region.missing_hours_allowed=95%",
            "--with",
            draft,
            "--plant",
            eas.resolve("plant.yaml"),
            Stream.of("day-ahead", "real-time", "gas")
                .map(kind -> "--" + kind + "=" + eas.resolve(kind + ".csv"))
                .toList());

    JsonNode offset = result.at("/offsets/0");
    List<Double> years = Cli.column(offset.get("years"), "net_energy_revenue");
    assertThat(offset.get("net_eas").asDouble())
        .isCloseTo(
            2 * years.get(years.size() - 1) + result.get("ancillary_revenue").asDouble(),
            within(0.02));
  }
}
