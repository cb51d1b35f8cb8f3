package tariff.auction;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tariff.support.Cli;

/** Seasonal offers from file to payment. The first case was calculated apart from the product. */
class SeasonalOffersTest {
  private static final String HEAD = "offer_id,area,mw,price,season\n";

  @TempDir Path folder;

  private JsonNode clear(String offers) {
    SmallMarket market = new SmallMarket(folder);
    return Cli.json(
        market.command("clear", "zones: {WEST: {peak_load: 600}, EAST: {peak_load: 400}}"),
        market.file("offers.csv", HEAD + offers));
  }

  @Test
  void aPairIsPaidWhereItIsMatchedAndItsDearHalfIsMadeWhole() {
    JsonNode result =
        clear(
            """
            AW,WEST,900,50,
            AE0,EAST,270,0,
            AE1,EAST,100,120,annual
            SE1,EAST,20,10,summer
            SE2,EAST,30,70,Summer
            SW,WEST,10,5,summer
            WE,EAST,20,20,winter
            WW,WEST,40,10,winter
            """);
    JsonNode offers = result.get("offers");
    assertThat(Cli.column(offers, "cleared_mw"))
        .containsExactly(660.0, 270.0, 10.0, 20.0, 30.0, 10.0, 20.0, 40.0);
    assertThat(Cli.column(offers, "price"))
        .containsExactly(50.0, 120.0, 120.0, 120.0, 50.0, 50.0, 120.0, 50.0);
    assertThat(Cli.column(offers, "make_whole_payment"))
        .containsExactly(0.0, 0.0, 0.0, 0.0, 600.0, 0.0, 0.0, 0.0);
    assertThat(Cli.column(result.get("areas"), "cleared_mw")).containsExactly(1000.0, 300.0);
    assertThat(Cli.area(result, "RTO").get("annual_revenue").asDouble()).isEqualTo(26_025_400);
    assertThat(Cli.column(offers, "annual_revenue").stream().mapToDouble(each -> each).sum())
        .isEqualTo(26_025_400);
    assertThat(Cli.row(result.get("zones"), "name", "EAST").get("capacity_price").asDouble())
        .isCloseTo(120 + 302.47 / 400, within(1e-4));
  }

  @Test
  void anOfferThatIsMatchedInTwoAreasIsPaidEachPriceOnItsPart() {
    JsonNode split =
        Cli.row(
            clear(
                    """
                    AW,WEST,900,50,
                    AE,EAST,400,120,
                    S,EAST,40,60,summer
                    WE,EAST,10,0,winter
                    WW,WEST,30,0,winter
                    """)
                .get("offers"),
            "offer_id",
            "S");
    // 10 MW get 120 in EAST. The other 30 get 50, and are made whole up to 60.
    assertThat(split.get("price").asDouble()).isEqualTo(67.5);
    assertThat(split.get("make_whole_payment").asDouble()).isEqualTo(300);
    assertThat(split.get("revenue").asDouble()).isEqualTo(3000);
  }

  @Test
  void anIncrementalAuctionMatchesThemToo() {
    Scenario third =
        new Scenario(folder)
            .year("2021/2022")
            .option("--set", "auction=third")
            .set("RTO.prior_reliability_requirement=1150", "RTO.committed=1160");
    JsonNode result =
        Cli.json(
            third.command(
                "incremental", HEAD + "S,AEP,100,10,summer\nW,AEP,40,20,winter\nA,AEP,100,80,"),
            "--bids",
            third.file("bid_id,area,mw,price\nb,AEP,60,90"));
    assertThat(Cli.column(result.get("offers"), "cleared_mw")).containsExactly(40.0, 40.0, 20.0);
    assertThat(Cli.column(result.get("offers"), "price")).containsOnly(80.0);
    assertThat(Cli.area(result, "RTO").get("cleared_mw").asDouble()).isEqualTo(60);
    assertThat(Cli.area(result, "RTO").at("/carried/committed").asDouble()).isEqualTo(1160);
  }

  @Test
  void aSeasonIsRefusedWhereItCannotHold() {
    Scenario early = new Scenario(folder);
    Scenario late = new Scenario(folder).year("2021/2022");
    assertThat(Cli.refusal(early.command("clear", HEAD + "S,AEP,10,1,summer")))
        .contains("take no such offer");
    assertThat(Cli.refusal(late.command("clear", HEAD + "S,AEP,10,1,spring")))
        .contains("is not a season");
    assertThat(
            Cli.refusal(
                late.command("clear", "offer_id,area,mw,price,season,min_mw\nS,AEP,10,1,winter,5")))
        .contains("has no minimum");
  }

  @Test
  void offersThatPjmWouldNotTakeAreMentioned() {
    String segments =
        IntStream.rangeClosed(1, 11)
            .mapToObj(i -> "s%s,AEP,%s,%s,unit\n".formatted(i, i == 3 ? "0.05" : "1.50", i))
            .collect(joining());
    assertThat(
            new Scenario(folder)
                .clear("offer_id,area,mw,price,resource\n" + segments)
                .get("warnings")
                .toString())
        .contains("'unit' has more than 10 segments", "'s3' has MW that are not in steps of 0.1");
  }
}
