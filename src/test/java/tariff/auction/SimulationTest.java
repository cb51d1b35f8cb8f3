package tariff.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tariff.support.Cli;
import tariff.support.Project;

class SimulationTest {
  private static final String FIXED = "offer_id,area,mw,price\nA,RTO,1140,0\n";

  @TempDir Path folder;

  private static List<Object> draws(int count, double supply, double demand, double imports) {
    return List.of(
        "--draws",
        count,
        "--seed",
        7,
        "--supply-sd",
        supply,
        "--demand-sd",
        demand,
        "--import-sd",
        imports);
  }

  private static List<Object> golden(String name) {
    return List.of("simulate", Project.parameters(name), Project.offers(name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2016-2017", "2021-2022", "2025-2026", "2028-2029"})
  void withNoShocksItEqualsClear(String name) {
    JsonNode cleared =
        Cli.json("clear", Project.parameters(name), Project.offers(name)).get("areas");
    JsonNode simulated = Cli.json(golden(name), draws(3, 0, 0, 0)).get("areas");

    assertThat(Cli.column(simulated, "mean_price")).isEqualTo(Cli.column(cleared, "price"));
    assertThat(Cli.column(simulated, "mean_cleared_mw"))
        .isEqualTo(Cli.column(cleared, "cleared_mw"));
    assertThat(Cli.column(simulated, "price_sd")).containsOnly(0.0);
  }

  /** At 1,140 MW the curve is at 250, and falls 2.5 a MW; both shocks move along it alike. */
  @ParameterizedTest
  @CsvSource({"0.003, 0", "0, 0.003"})
  void theSpreadOfPriceIsThatOfTheShockTimesTheSlope(double supply, double demand) {
    JsonNode area =
        Cli.json(new Scenario(folder).command("simulate", FIXED), draws(2000, supply, demand, 0))
            .at("/areas/0");

    double spread = 2.5 * 1140 * 0.003;
    assertThat(area.get("mean_price").asDouble())
        .isCloseTo(250, within(4 * spread / Math.sqrt(2000)));
    assertThat(area.get("price_sd").asDouble()).isCloseTo(spread, within(0.06 * spread));
    assertThat(area.get("mean_price_se").asDouble())
        .isCloseTo(spread / Math.sqrt(2000), within(0.02));
  }

  @Test
  void theSharesAreThoseOfANormalShock() {
    // The cap ends one standard deviation below 1,140 MW, and the requirement is half a one above.
    JsonNode area =
        Cli.json(new Scenario(folder).command("simulate", FIXED), draws(3000, 20 / 1140.0, 0, 0))
            .at("/areas/0");

    assertThat(area.get("share_at_cap").asDouble()).isCloseTo(0.1587, within(0.025));
    assertThat(area.get("share_below_requirement").asDouble()).isCloseTo(0.6915, within(0.03));
  }

  @Test
  void theNumberOfCoresChangesNoByte() throws Exception {
    List<String> outputs = new ArrayList<>();
    for (int cores : new int[] {1, 5}) {
      ForkJoinPool pool = new ForkJoinPool(cores);
      outputs.add(
          pool.submit(
                  () ->
                      Cli.run(golden("2025-2026"), draws(100, 0.03, 0.02, 0.1), "--format", "json")
                          .out())
              .get());
      pool.shutdown();
    }

    assertThat(outputs.get(0)).contains("mean_price").isEqualTo(outputs.get(1));
  }

  @Test
  void entryBringsThePriceToNetCone() {
    JsonNode result =
        Cli.json(new Scenario(folder).command("simulate", FIXED), draws(2, 0, 0, 0), "--long-run");

    assertThat(result.get("supply_factor").asDouble()).isCloseTo(1160 / 1140.0, within(1e-5));
    assertThat(result.at("/areas/0/mean_price").asDouble()).isEqualTo(200);
  }

  @Test
  void aCapUnderNetConeRulesEntryOut() {
    assertThat(Cli.run(golden("2028-2029"), draws(2, 0, 0, 0), "--long-run").err())
        .contains("cap of 325.00 keeps the mean price from Net CONE, 325.69");
  }

  @Test
  void twoCurvesAreComparedOnTheSameDraws() {
    List<Object> command = List.of(golden("2028-2029"), draws(40, 0.03, 0.02, 0.1));
    JsonNode both = Cli.json(command, "--without", "ER26-1556");

    assertThat(both.at("/baseline/areas")).isEqualTo(Cli.json(command).get("areas"));
    assertThat(both.at("/comparison/0/mean_price_change").asDouble())
        .isNotZero()
        .isCloseTo(
            both.at("/areas/0/mean_price").asDouble()
                - both.at("/baseline/areas/0/mean_price").asDouble(),
            within(0.011));
  }

  @Test
  void lossOfLoadIsReadOffTheUsersTable() {
    // 1,140 MW against a requirement of 1,150 at 15% is a margin of 14%.
    Scenario scenario = new Scenario(folder);
    Path table = scenario.file("reserve_margin,lole\n12%,0.4\n14%,0.15\n16%,0.05\n");

    assertThat(
            Cli.json(scenario.command("simulate", FIXED), draws(2, 0, 0, 0), "--lole", table)
                .get("lole")
                .asDouble())
        .isEqualTo(0.15);
  }

  @Test
  void absurdOptionsAreAllRefused() {
    assertThat(Cli.refusal(golden("2025-2026"), draws(0, 3, -1, 0)))
        .contains("--draws 0", "--supply-sd 3", "--demand-sd -1");
  }
}
