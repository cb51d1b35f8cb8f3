package tariff.auction;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static tariff.auction.Scenario.number;
import static tariff.auction.Scenario.offer;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tariff.support.Cli;
import tariff.support.Project;

class BaseAuctionTest {
  private static final String HEAD = "offer_id,area,mw,price";
  @TempDir Path folder;

  private Scenario scenario() {
    return new Scenario(folder);
  }

  private static List<String> reasons(JsonNode result) {
    return result.get("offers").findValuesAsText("reason");
  }

  @Test
  void aBlockIsMadeWholeAndEveryResultHasItsReason() {
    JsonNode result =
        scenario()
            .clear(
                HEAD + ",min_mw\na,AEP,1100,0,\nb,AEP,70,200,70\nc,AEP,900,100,900\nd,AEP,10,290,");
    assertThat(reasons(result))
        .containsExactly("inframarginal", "marginal", "block refused", "above the price");
    JsonNode block = offer(result, "b");
    assertThat(
            Stream.of(
                    "cleared_mw",
                    "make_whole_mw",
                    "make_whole_payment",
                    "revenue",
                    "annual_revenue")
                .map(key -> block.get(key).asDouble()))
        .containsExactly(60.0, 10.0, 2_000.0, 14_000.0, 5_110_000.0);
    assertThat(Cli.area(result, "RTO").get("set_by").asText()).isEqualTo("offer b");
    assertThat(result.get("optimal").asBoolean()).isTrue();
  }

  @Test
  void aSearchThatIsCutShortNeverPassesAsOptimal() {
    JsonNode result =
        scenario()
            .option("--work-limit", 0)
            .clear(HEAD + ",min_mw\na,AEP,1100,0,\nb,AEP,70,200,70\nc,AEP,900,100,900");
    assertThat(result.get("optimal").asBoolean()).isFalse();
    assertThat(result.get("gap").asDouble()).isPositive();
    assertThat(result.get("warnings").toString()).contains("not proven optimal");
  }

  @Test
  void dearerSegmentsFallWithTheirBlock() {
    JsonNode result =
        scenario()
            .clear(
                HEAD + ",min_mw,resource\na,AEP,1140,0,,\nb1,AEP,900,100,900,B\nb2,AEP,10,110,,B");
    assertThat(reasons(result)).containsExactly("inframarginal", "block refused", "block refused");
    assertThat(number(result, "RTO", "price")).isEqualTo(250);
  }

  @Test
  void selfScheduledOffersGoBeforeOtherFreeOnes() {
    assertThat(
            Cli.column(
                scenario()
                    .clear(HEAD + ",self_scheduled\na,AEP,1000,0,\nb,AEP,1000,0,yes")
                    .get("offers"),
                "cleared_mw"))
        .containsExactly(200.0, 1000.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2026-07-02T09:00 | 2026-07-01T10:00",
        "7/13/2026 9:00 AM | 7/1/2026 11:00 PM",
        "13/06/2026 10:00 | 12/06/2026 10:00",
        "01.08.2026 | 02.07.2026",
        "1-Aug-26 | July 2 2026",
        "2026-07-01T10:00-04:00 | 2026-07-01T12:00Z",
        " | 2026-07-01"
      })
  void ofEqualBlocksTheEarlierClears(String later, String earlier) {
    JsonNode result =
        scenario()
            .clear(
                HEAD
                    + ",min_mw,submitted\nbase,AEP,1100,0,,\na,AEP,60,200,60,"
                    + requireNonNullElse(later, "")
                    + "\nb,AEP,60,200,60,"
                    + earlier);
    assertThat(Cli.column(result.get("offers"), "cleared_mw")).containsExactly(1100.0, 0.0, 60.0);
  }

  @Test
  void shufflingTheRowsChangesNothing() {
    Random random = new Random(12);
    List<String> rows = new ArrayList<>(List.of("west,AEP,650,0,", "east,PECO,300,0,"));
    IntStream.range(0, 14)
        .forEach(
            i ->
                rows.add(
                    "o%d,%s,40,%d,%d"
                        .formatted(
                            i,
                            i % 2 == 0 ? "BGE" : "DOM",
                            100 + 20 * random.nextInt(3),
                            20 * random.nextInt(3))));
    Set<Object> results = new HashSet<>();
    for (int round = 0; round < 6; round++) {
      Collections.shuffle(rows, random);
      JsonNode result =
          scenario().with(Scenario.MAAC).clear(HEAD + ",min_mw\n" + String.join("\n", rows));
      results.add(List.of(result.get("areas"), Set.copyOf(Cli.rows(result.get("offers")))));
    }
    assertThat(results).hasSize(1);
  }

  @Test
  void creditCutsAnOfferToWhatItCovers() {
    // The rate is half of Net CONE for 365 days: 36,500.
    JsonNode result =
        scenario().clear(HEAD + ",min_mw,max_credit\na,AEP,100,5,,1460000\nb,AEP,100,5,50,1460000");
    assertThat(Cli.column(result.get("offers"), "cleared_mw")).containsExactly(40.0, 0.0);
    assertThat(reasons(result)).containsOnly("credit limit");
  }

  @Test
  void anUpgradeFromTwoLevelsUpIsPaidBothAdders() {
    JsonNode result =
        scenario()
            .with(
                Scenario.MAAC
                    + "  SWMAAC: {reliability_requirement: 115, cetl: 50, gross_cone: 250,"
                    + " net_cone: 200}\n")
            .clear(
                HEAD
                    + ",from_area\n"
                    + "w,AEP,2000,50,\n"
                    + "e,PECO,1000,100,\n"
                    + "s,BGE,60,0,\n"
                    + "q,SWMAAC,100,150,RTO");
    // SWMAAC is at 50 + 150 = 200, where its curve takes 116 MW.
    assertThat(Cli.column(result.get("areas"), "price")).containsExactly(50.0, 100.0, 200.0);
    assertThat(offer(result, "q").get("cleared_mw").asDouble()).isEqualTo(6);
    assertThat(offer(result, "q").get("revenue").asDouble()).isEqualTo(900);
    assertThat(offer(result, "e").get("cleared_mw").asDouble()).isEqualTo(592.5 - 200 - 60 - 6);
  }

  @Test
  void aFreeUpgradeLetsOffersInBothAreasShareProRata() {
    JsonNode result =
        scenario()
            .with(Scenario.MAAC)
            .clear(
                HEAD
                    + ",from_area\n"
                    + "w,AEP,800,0,\n"
                    + "e,PECO,200,0,\n"
                    + "x,AEP,300,200,\n"
                    + "y,PECO,100,200,\n"
                    + "q,MAAC,200,0,RTO");
    // At 200 the RTO takes 1,160 MW, so x and y each clear 40%. MAAC takes 580 MW, which is 140
    // more than its own 240 and its CETL of 200.
    assertThat(Stream.of("x", "y", "q").map(id -> offer(result, id).get("cleared_mw").asDouble()))
        .containsExactly(120.0, 40.0, 140.0);
  }

  @Test
  void choicesThatCycleAreNotCalledProvenOptimal() {
    Path parameters =
        Project.write(
            folder.resolve("cycle.yaml"),
            """
            delivery_year: 2016/2017
            region: {irm: 15%, eford: 6%}
            areas:
              RTO: {reliability_requirement: 1150, gross_cone: 400, net_cone: 300, strpt: 0}
              MAAC: {reliability_requirement: 575, gross_cone: 400, net_cone: 300, strpt: 0, cetl: 300}
              EMAAC: {reliability_requirement: 230, gross_cone: 400, net_cone: 300, strpt: 0, cetl: 150}
            """);
    Path offers =
        Project.write(
            folder.resolve("cycle.csv"),
            """
            offer_id,area,mw,price,min_mw,from_area
            z1,RTO,450,0,,
            z2,MAAC,150,0,,
            z3,EMAAC,60,0,,
            o1,RTO,60,50,60,
            o2,MAAC,130,50,,
            o3,RTO,110,0,,
            o4,RTO,10,0,,
            o10,RTO,30,60,30,
            o11,MAAC,60,50,30,
            o12,EMAAC,110,60,110,
            o15,MAAC,30,50,,
            o16,MAAC,90,50,45,
            o18,EMAAC,20,0,,
            """);

    Cli run = Cli.run("clear", parameters, offers);

    assertThat(run.err()).contains("the choices cycle");
    assertThat(run.sentences())
        .contains("No choice of blocks is the cheapest at its own prices")
        .doesNotContain("proven optimal");
  }

  @Test
  void minimumsGiveAddersAndOneThatCannotBeMetPricesAtTheTop() {
    String offers =
        HEAD + ",product\nl,AEP,2000,50,Limited\nx,AEP,300,70,Extended Summer\na,AEP,300,90,";
    assertThat(
            Cli.column(
                scenario()
                    .set("RTO.min_annual=100", "RTO.min_extended_summer=250")
                    .clear(offers)
                    .get("offers"),
                "price"))
        .containsExactly(50.0, 70.0, 90.0);
    JsonNode unmet = scenario().set("RTO.min_annual=400").clear(offers);
    assertThat(Cli.column(unmet.get("offers"), "price")).containsExactly(50.0, 50.0, 300.0);
    assertThat(offer(unmet, "a").get("cleared_mw").asDouble()).isEqualTo(300);
  }

  @ParameterizedTest
  @CsvSource({
    "2017/2018, limited, extended_summer, max_limited, max_sub_annual",
    "2019/2020, base_demand, base_generation, max_base_demand, max_base"
  })
  void maximumsGiveDecrements(
      String year, String least, String middle, String inner, String outer) {
    JsonNode result =
        scenario()
            .year(year)
            .set("RTO." + inner + "=100", "RTO." + outer + "=250")
            .clear(
                HEAD
                    + ",product\nl,AEP,500,50,%s\nx,AEP,500,70,%s\na,AEP,2000,90,"
                        .formatted(least, middle));
    assertThat(Cli.column(result.get("offers"), "price")).containsExactly(50.0, 70.0, 90.0);
    assertThat(Cli.column(result.get("limits"), "cleared_mw")).containsExactly(100.0, 250.0);
    assertThat(Cli.column(result.get("limits"), "adder")).containsExactly(-20.0, -20.0);
  }

  @Test
  void faultyTermsAreAllReported() {
    assertThat(
            Cli.refusal(
                scenario()
                    .year("2021/2022")
                    .with(Scenario.MAAC)
                    .command(
                        "clear",
                        HEAD
                            + ",product,min_mw,from_area,resource\n"
                            + "a,AEP,1,1,limited,,,\n"
                            + "b,AEP,1,1,,2,,\n"
                            + "c,MAAC,1,1,,,WEST,\n"
                            + "d,AEP,1,1,,,,R\n"
                            + "e,DOM,1,1,,,,R")))
        .contains(
            ":2: error: product: 2021/2022 has no product 'limited'",
            ":3: error: min_mw",
            ":4: error: from_area: WEST does not lie around MAAC",
            ":6: error: resource");
  }

  private JsonNode firstYearOfEntry(int existing) {
    return scenario()
        .year("2014/2015")
        .with(Scenario.MAAC)
        .clear(
            HEAD
                + ",min_mw,new_entry\nw,AEP,2000,50,,\ne,PECO,"
                + existing
                + ",0,,\nnew,BGE,100,200,100,yes");
  }

  @Test
  void aNewEntrantQualifiesOnlyFromBelowTheRequirementToTheLowPoint() {
    // With imports MAAC goes from 500 MW, under 575, to 600, past 595 where the curve is at 80.
    JsonNode entry = firstYearOfEntry(300).at("/new_entry/0");
    assertThat(entry.get("eligible").asBoolean()).isTrue();
    assertThat(entry.get("offer_price").asDouble()).isEqualTo(180);
    assertThat(firstYearOfEntry(290).at("/new_entry/0/reason").asText())
        .contains("590 MW", "still above 80.00");
    assertThat(firstYearOfEntry(200).at("/new_entry/0/reason").asText())
        .contains("not the marginal offer");
  }

  @Test
  void aNewEntrantThatFailsToClearIsResubmittedAndMadeWhole() {
    String offers = HEAD + ",min_mw\nw,AEP,2000,50,\ne,PECO,600,60,\nnew,BGE,100,180,100";
    Scenario second = scenario().year("2015/2016").with(Scenario.MAAC);
    JsonNode result =
        second.option("--after", second.file(firstYearOfEntry(300).toString())).clear(offers);
    JsonNode entrant = offer(result, "new");
    // Its 80 MW clear at 60, and all 100 are paid 180.
    assertThat(
            Stream.of("cleared_mw", "price", "make_whole_mw", "make_whole_payment")
                .map(key -> entrant.get(key).asDouble()))
        .containsExactly(80.0, 60.0, 20.0, 13_200.0);
    assertThat(offer(result, "e").get("cleared_mw").asDouble()).isEqualTo(597.5 - 200 - 80);

    JsonNode third = scenario().option("--after", second.file(result.toString())).clear(offers);
    assertThat(third.at("/new_entry/0/year").asInt()).isEqualTo(3);
    assertThat(third.get("warnings").toString())
        .contains("MAAC is not modelled", "New Entry Price Adjustment");
    assertThat(
            scenario()
                .year("2017/2018")
                .option("--after", second.file(third.toString()))
                .clear(offers)
                .get("new_entry"))
        .isEmpty();
  }

  @Test
  void anEntrantThatOffersOtherwiseLosesBothYears() {
    Scenario second = scenario().year("2015/2016").with(Scenario.MAAC);
    JsonNode result =
        second
            .option("--after", second.file(firstYearOfEntry(300).toString()))
            .clear(HEAD + "\nw,AEP,2000,50\ne,PECO,600,60\nnew,BGE,100,181");
    assertThat(result.at("/new_entry/0/eligible").asBoolean()).isFalse();
    assertThat(offer(result, "new").get("revenue").asDouble()).isZero();
    assertThat(
            scenario()
                .option("--after", second.file(result.toString()))
                .clear(HEAD + "\nnew,BGE,100,180")
                .get("new_entry"))
        .isEmpty();
  }

  @Test
  void pricesWithManyDecimalsKeepTheirOrderAndTheirTies() {
    // The curve takes 1,120 MW and a little more at just under 300.
    JsonNode result =
        new Scenario(folder)
            .clear(
"""
offer_id,area,mw,price
dear,RTO,500,299.999992
a,RTO,1000,299.999991
b,RTO,1000,299.9999910
""");

    assertThat(Scenario.offer(result, "dear").get("cleared_mw").asDouble()).isZero();
    assertThat(Scenario.offer(result, "a").get("cleared_mw").asDouble())
        .isCloseTo(560, within(0.001));
    assertThat(Scenario.offer(result, "b").get("cleared_mw").asDouble())
        .isCloseTo(560, within(0.001));
  }
}
