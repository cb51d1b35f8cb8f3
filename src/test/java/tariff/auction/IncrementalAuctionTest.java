package tariff.auction;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static tariff.auction.Scenario.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tariff.support.Cli;

/**
 * The branches of 5.12(b) and (c), worked from the text. The threshold is 1% of the prior
 * requirement.
 */
class IncrementalAuctionTest {
  private static final String OFFERS = "offer_id,area,mw,price,min_mw\n";
  private static final String CHEAP = OFFERS + "a,AEP,500,10,";
  @TempDir Path folder;

  private Scenario auction(String name, int prior, int committed) {
    return new Scenario(folder)
        .option("--set", "auction=" + name)
        .set("RTO.prior_reliability_requirement=" + prior, "RTO.committed=" + committed);
  }

  private static JsonNode trade(Scenario scenario, String offers, String bids) {
    return Cli.json(
        scenario.command("incremental", offers),
        bids.isEmpty()
            ? List.of()
            : List.of("--bids", scenario.file("bid_id,area,mw,price\n" + bids)));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      value = {
        "(i) short by the threshold: the whole Increment | first | 1150 | 1138 | 0 | 0 | 0 | 62",
        "(i) not quite | first | 1150 | 1139 | 0 | 0 | 0 | 0",
        "(ii) a rise, the share and both carry-overs | second | 1130 | 1160 | 5 | 4 | 2 | 27",
        "(ii) a rise that the unsold MW outweigh | second | 1130 | 1160 | 0 | 0 | 30 | -10",
        "(iii) a fall | first | 1170 | 1180 | 0 | 0 | 0 | -20",
        "(iii) a fall that the share outweighs | first | 1170 | 1180 | 25 | 0 | 0 | 5",
        "(iv) under the threshold: the share alone | first | 1140 | 1160 | 5 | 0 | 0 | 5",
        "(iv) under the threshold: unsold MW alone | second | 1160 | 1160 | 0 | 0 | 7 | -7",
        "(iv) the third auction has no threshold | third | 1140 | 1160 | 5 | 0 | 0 | 15"
      })
  void theOperatorTradesItsQuantity(
      String branch,
      String name,
      int prior,
      int committed,
      int share,
      int unbought,
      int unsold,
      double traded) {
    Scenario scenario =
        auction(name, prior, committed)
            .set("RTO.strpt_share=" + share, "RTO.unbought=" + unbought, "RTO.unsold=" + unsold);
    assertThat(
            number(
                traded < 0 ? trade(scenario, OFFERS, "b,AEP,500,299") : trade(scenario, CHEAP, ""),
                "RTO",
                "operator_mw"))
        .as(branch)
        .isEqualTo(traded);
  }

  @Test
  void whatIsNotBoughtIsCarriedToTheNextAuction() {
    JsonNode first = trade(auction("first", 1120, 1160), OFFERS + "a,AEP,500,160,", "");
    assertThat(number(first, "RTO", "operator_mw")).isEqualTo(10);
    Scenario second = new Scenario(folder).option("--set", "auction=second");
    JsonNode result = trade(second.option("--after", second.file(first.toString())), CHEAP, "");
    assertThat(number(result, "RTO", "operator_mw")).isEqualTo(20);
    assertThat(Cli.area(result, "RTO").at("/carried/committed").asDouble()).isEqualTo(1190);

    Path saved = second.file(first.toString());
    assertThat(
            Cli.refusal(
                new Scenario(folder)
                    .option("--set", "auction=third", "--after", saved)
                    .command("incremental", CHEAP)))
        .contains("The third auction follows the second");
    assertThat(
            Cli.refusal(
                new Scenario(folder)
                    .year("2017/2018")
                    .option("--set", "auction=second", "--after", saved)
                    .command("incremental", CHEAP)))
        .contains("first auction for 2016/2017");
  }

  @Test
  void anLdasPurchaseCountsTowardItsParents() {
    JsonNode result =
        trade(
            auction("third", 1120, 1160)
                .with(Scenario.MAAC)
                .set("MAAC.prior_reliability_requirement=565", "MAAC.committed=375"),
            CHEAP + "\ne,PECO,100,150,",
            "");
    assertThat(Cli.column(result.get("areas"), "operator_mw")).containsExactly(30.0, 10.0);
    assertThat(Cli.column(result.get("offers"), "cleared_mw")).containsExactly(20.0, 10.0);
    assertThat(Cli.column(result.get("areas"), "price")).containsExactly(10.0, 150.0);
  }

  @Test
  void importsReplaceCapacityOnlyDownToTheRequirement() {
    JsonNode result =
        trade(
            auction("first", 1150, 1160)
                .with(Scenario.MAAC)
                .set("MAAC.prior_reliability_requirement=575", "MAAC.committed=390"),
            CHEAP,
            "b,BGE,50,120");
    assertThat(result.at("/bids/0/cleared_mw").asDouble()).isEqualTo(15);
    assertThat(Cli.column(result.get("areas"), "price")).containsExactly(10.0, 120.0);
    assertThat(result.get("operator_payment").asDouble()).isEqualTo(-15 * 110);
  }

  @Test
  void makeWholeIsChargedToBuyersProRata() {
    JsonNode result =
        trade(
            auction("first", 1150, 1160), OFFERS + "a,AEP,50,20,50", "b,AEP,30,200\nc,DOM,10,200");
    assertThat(Cli.column(result.get("bids"), "make_whole_charge")).containsExactly(150.0, 50.0);
  }

  @Test
  void whereTheStacksDoNotCrossNothingClears() {
    JsonNode result = trade(auction("first", 1150, 1160), OFFERS + "a,AEP,50,90,", "b,AEP,30,80");
    assertThat(Cli.area(result, "RTO").get("set_by").asText()).isEqualTo("nothing clears");
    assertThat(
            number(
                trade(auction("first", 1150, 1160), OFFERS + "a,AEP,10,20,", "b,AEP,30,80"),
                "RTO",
                "price"))
        .isEqualTo(80);
  }

  @Test
  void underACollarTheOperatorSellsAtTheFloorAndNoLess() {
    Scenario scenario = auction("third", 1200, 1400).year("2028/2029").set("RTO.gross_cone=700");
    assertThat(number(trade(scenario, OFFERS, "b,AEP,30,175"), "RTO", "operator_mw"))
        .isEqualTo(-30);
    JsonNode below = trade(scenario, CHEAP, "b,AEP,30,174.99");
    assertThat(number(below, "RTO", "operator_mw")).isZero();
    assertThat(below.at("/bids/0/cleared_mw").asDouble()).isEqualTo(30);
  }

  @Test
  void theConditionalAuctionBidsOneAndAHalfTimesNetCone() {
    Scenario scenario =
        new Scenario(folder)
            .option("--set", "auction=conditional")
            .with(Scenario.MAAC)
            .set("MAAC.conditional_mw=50");
    JsonNode result = trade(scenario, CHEAP + "\ne,PECO,30,100,\nf,BGE,30,301,", "");
    assertThat(Cli.column(result.get("offers"), "cleared_mw")).containsExactly(0.0, 30.0, 0.0);
    assertThat(number(result, "MAAC", "price")).isEqualTo(300);
  }

  @Test
  void whatIsLeftOfAMinimumSteersThePurchase() {
    JsonNode result =
        trade(
            auction("third", 1120, 1160).set("RTO.min_annual=900", "RTO.committed_min_annual=890"),
            "offer_id,area,mw,price,product\nl,AEP,100,10,limited\na,AEP,100,60,annual",
            "");
    assertThat(Cli.column(result.get("offers"), "cleared_mw")).containsExactly(20.0, 10.0);
    assertThat(Cli.column(result.get("offers"), "price")).containsExactly(10.0, 60.0);
  }

  @Test
  void excessCreditsGoByTheFallInLoadCappedThenByObligation() {
    JsonNode result =
        trade(
            auction("third", 1250, 1300)
                .with(
                    """
                    forecast:
                      - {area: MAAC, base_peak: 500, updated_peak: 470, requirement_fall: 80}
                      - {area: WEST, base_peak: 500, updated_peak: 490, requirement_fall: 12}
                      - {area: DOM, base_peak: 100, updated_peak: 110, requirement_fall: 5}
                    lse:
                      - {area: MAAC, name: A, obligation: 400}
                      - {area: MAAC, name: B, obligation: 100}
                    """),
            OFFERS,
            "b,AEP,20,50");
    // 100 MW are offered back and 20 sold; the other 80 split three to one.
    assertThat(Cli.column(result.get("forecast"), "credit")).containsExactly(60.0, 12.0, 0.0);
    assertThat(Cli.column(result.get("lse"), "credit")).containsExactly(48.0, 12.0);
  }

  @Test
  void theProposalAppliesOnlyOnRequest() {
    Scenario scenario = auction("third", 1250, 1300).year("2017/2018").set("RTO.base_price=90");
    assertThat(number(trade(scenario, OFFERS, "b,AEP,20,50"), "RTO", "operator_mw")).isEqualTo(-20);
    List<Object> command = scenario.command("incremental", OFFERS);
    JsonNode redline =
        Cli.json(
            "redline",
            "INCREMENTAL-PROPOSAL",
            command.subList(1, 4),
            "--bids",
            scenario.file("bid_id,area,mw,price\nb,AEP,20,50"));
    assertThat(Cli.row(redline.get("impact"), "name", "operator_mw").get("after").asDouble())
        .isZero();
    assertThat(
            Cli.refusal(
                auction("first", 1250, 1300)
                    .year("2017/2018")
                    .option("--with", "INCREMENTAL-PROPOSAL")
                    .command("incremental", OFFERS)))
        .contains("no auction 'first'");
  }

  @Test
  void megawattsAndMoneyBalanceInNestedAreas() {
    Random random = new Random(512);
    List<String> places = List.of("AEP", "PECO", "BGE");
    for (int round = 0; round < 25; round++) {
      Scenario scenario =
          auction("third", 1110 + random.nextInt(80), 1140 + random.nextInt(60))
              .with(
                  Scenario.MAAC
                      + "  SWMAAC: {reliability_requirement: 115, cetl: 50, gross_cone: 250,"
                      + " net_cone: 200}\n")
              .set(
                  "MAAC.prior_reliability_requirement=" + (555 + random.nextInt(40)),
                  "MAAC.committed=" + (370 + random.nextInt(40)),
                  "SWMAAC.prior_reliability_requirement=" + (110 + random.nextInt(10)),
                  "SWMAAC.committed=" + (62 + random.nextInt(10)));
      IntFunction<String> row =
          i ->
              "r%d,%s,%d,%d"
                  .formatted(
                      i,
                      places.get(random.nextInt(3)),
                      10 + random.nextInt(20),
                      random.nextInt(280));
      JsonNode result =
          trade(
              scenario,
              OFFERS
                  + IntStream.range(0, 6)
                      .mapToObj(i -> row.apply(i) + (i < 2 ? ",10" : ","))
                      .collect(joining("\n")),
              IntStream.range(0, 4).mapToObj(row).collect(joining("\n")));
      assertThat(total(result, "offers", "cleared_mw") - total(result, "bids", "cleared_mw"))
          .isCloseTo(number(result, "RTO", "operator_mw"), within(1e-3));
      assertThat(total(result, "offers", "revenue") - total(result, "bids", "payment"))
          .isCloseTo(result.get("operator_payment").asDouble(), within(0.06));
    }
  }

  private static double total(JsonNode result, String list, String key) {
    return Cli.column(result.get(list), key).stream().mapToDouble(each -> each).sum();
  }
}
