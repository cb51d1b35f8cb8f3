package tariff.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tariff.support.Cli;
import tariff.support.Project;

/** A year's settlement. The first case was calculated apart from the product. */
class SettleTest {
  private static final String ZONES =
      """
      region: {fpr: 0.94}
      zones: {WEST: {peak_load: 600}, EAST: {peak_load: 400, normalized_peak: 380}}
      """;

  @TempDir Path folder;

  private Path result(String auction, int price, int adder, int mw, int eastMw, int makeWhole) {
    return Project.write(
        folder.resolve(auction + ".json"),
        """
        {"format_version": 2, "delivery_year": "2021/2022", "auction": "%s",
         "areas": [{"name": "RTO", "price": %s, "adder": 0}, {"name": "EAST", "price": %s, "adder": %s}],
         "settlement": {"area_mw": {"RTO": %s, "EAST": %s}, "zone_mw": {},
           "costs": [{"name": "EAST", "upgrade_mw": 0, "make_whole": %s, "other_costs": 0}]}}
        """
            .formatted(auction, price, price + adder, adder, mw, eastMw, makeWhole));
  }

  private JsonNode settle(String lses, Path... results) {
    SmallMarket market = new SmallMarket(folder);
    return Cli.json(
        market.command("settle", ZONES),
        List.of(results),
        "--set",
        "areas.EAST.incremental_rights=20",
        "--lses",
        market.file("lses.csv", "lse,zone,peak_load\n" + lses));
  }

  @Test
  void twoAuctionsAreWeightedByTheirNetMwAndChargesEqualCredits() {
    JsonNode year =
        settle(
            "one,EAST,95\nrest,EAST,285",
            result("third", 40, 10, 50, 30, 0),
            result("base", 100, 60, 1000, 300, 800));

    JsonNode zones = year.get("zones");
    assertThat(Cli.column(zones, "obligation_mw")).containsExactly(630.0, 420.0);
    assertThat(Cli.column(zones, "final_price")).containsExactly(97.142857, 154.502165);
    assertThat(Cli.column(zones, "charges")).containsExactly(61_200.0, 64_890.91);
    assertThat(
            Stream.of("scaling_factor", "ctr_mw", "ctr_credit_rate", "ctr_settlement_rate")
                .map(key -> zones.get(1).get(key).asDouble()))
        .containsExactly(1.175812, 70.0, 9.242424, 55.454545);
    assertThat(
            Stream.of("resources", "incremental_rights", "rights_of_load", "total")
                .map(key -> year.get("credits").get(key).asDouble()))
        .containsExactly(121_100.0, 1_109.09, 3_881.82, 126_090.91);
    assertThat(year.get("charges").asDouble()).isEqualTo(126_090.91);
    assertThat(
            Stream.of("obligation_mw", "charge", "ctr_mw", "ctr_credit")
                .map(key -> year.at("/lses/0/" + key).asDouble()))
        .containsExactly(105.0, 16_222.73, 17.5, 970.45);
    assertThat(year.get("final").asBoolean()).isTrue();
    assertThat(year.get("warnings").toString()).contains("The first auction's result is not given");
  }

  @Test
  void peakLoadsAreScaledOnlyIfTheyAreNearlyTheWholeZone() {
    Path base = result("base", 100, 60, 1000, 300, 0);
    JsonNode nearly = settle("one,EAST,90\nrest,EAST,270", base);
    JsonNode part = settle("one,EAST,95", base);
    assertThat(Cli.column(nearly.get("lses"), "obligation_mw")).containsExactly(100.0, 300.0);
    assertThat(Cli.column(part.get("lses"), "obligation_mw")).containsExactly(100.0);
    assertThat(part.get("warnings").toString()).contains("are not scaled");
    assertThat(part.get("final").asBoolean()).isFalse();
  }

  @Test
  void underANegativeAdderLoadHasAllTheRights() {
    // PJM sells 100 MW back in EAST at an adder of 90, having bought 300 at 10.
    JsonNode year =
        settle("", result("base", 100, 10, 1000, 300, 0), result("first", 50, 90, -100, -100, 0));
    JsonNode east = Cli.area(year, "EAST");
    assertThat(
            Stream.of("adder", "incremental_rights_mw", "ctr_mw")
                .map(key -> east.get(key).asDouble()))
        .containsExactly(-30.0, 0.0, 160.0);
    assertThat(year.get("charges")).isEqualTo(year.at("/credits/total"));
  }

  @Test
  void aRealChainIsCreditedWhatItsAuctionsPaidThroughTheOperator() {
    Path saved = Project.GOLDEN.resolve("2016-2017");
    List<Path> results =
        Stream.of("clear", "first", "conditional", "second", "third")
            .map(name -> saved.resolve(name + ".approved.json"))
            .toList();
    JsonNode year = Cli.json("settle", Project.parameters("2016-2017"), results);

    double paid =
        Cli.column(read(results.get(0)).get("offers"), "revenue").stream()
                .mapToDouble(each -> each)
                .sum()
            + results.stream()
                .skip(1)
                .mapToDouble(each -> read(each).get("operator_payment").asDouble())
                .sum();
    assertThat(year.at("/credits/resources").asDouble() + year.at("/credits/upgrades").asDouble())
        .isCloseTo(paid, within(0.05));
    assertThat(year.get("charges")).isEqualTo(year.at("/credits/total"));
  }

  private static JsonNode read(Path file) {
    try {
      return new ObjectMapper().readTree(file.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void aResultOfTheFirstReleaseIsSettledAsItsNewFormIs() {
    SmallMarket market = new SmallMarket(folder);
    Path old =
        market.file(
            "old.json",
            """
            {"delivery_year": "2021/2022", "auction": "base", "limits": [],
             "areas": [{"name": "RTO", "parent": null, "price": 100, "adder": 0, "cleared_mw": 1000},
                       {"name": "EAST", "parent": "RTO", "price": 160, "adder": 60, "cleared_mw": 300}],
             "offers": [{"area": "RTO", "cleared_mw": 700, "make_whole_payment": 0},
                        {"area": "EAST", "cleared_mw": 300, "make_whole_payment": 800}]}
            """);
    assertThat(settle("", old).get("zones"))
        .isEqualTo(settle("", result("base", 100, 60, 1000, 300, 800)).get("zones"));
  }

  @Test
  void theResultsMustBeOneYearsWithItsBaseAuction() {
    List<Object> command = new SmallMarket(folder).command("settle", ZONES);
    Path base = result("base", 100, 60, 1000, 300, 0);
    assertThat(Cli.refusal(command, result("first", 1, 0, 1, 0, 0)))
        .contains("None of the results is the base auction's");
    assertThat(Cli.refusal(command, base, base)).contains("given twice");
    assertThat(Cli.refusal(command, base, Project.GOLDEN.resolve("2016-2017/first.approved.json")))
        .contains("This result is for 2016/2017");
  }

  @Test
  void resultsOfDifferentChainsAndAFilingThatCameTooLateAreWarnedOf() {
    Path year = Project.GOLDEN.resolve("2016-2017");
    Path parameters = year.resolve("parameters.yaml");
    Path first = year.resolve("first.approved.json");
    Path base = year.resolve("clear.approved.json");
    Path other = folder.resolve("other.json");
    Cli.run(
        "clear",
        parameters,
        year.resolve("offers.csv"),
        "--set",
        "areas.RTO.strpt=0",
        "--output",
        other);
    Path draft =
        Project.write(
            folder.resolve("draft.tariff"),
            """
            filing ER90-1 "A synthetic draft"
              pending
            for 2016/2017
              cite "Synthetic"
              offer paid_price = 0.5 * clearing_price
            """);

    assertThat(Cli.json("settle", parameters, base, first).get("warnings").toString())
        .doesNotContain("began with", "cleared without");
    assertThat(
            Cli.json("settle", parameters, other, first, "--with", draft)
                .get("warnings")
                .toString())
        .contains("The first auction began with", "cleared without ER90-1");
  }
}
