package tariff.auction;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tariff.support.Cli;
import tariff.support.Project;

/** Filings on offers and payments, with results worked by hand on the {@link Scenario}'s curve. */
class OfferRulesTest {
  private static final String OFFERS =
      "offer_id,area,mw,price,min_mw\na,AEP,1100,0,\nb,AEP,500,200,\n";

  @TempDir Path folder;

  private Path draft(String... rules) {
    return Project.write(
        folder.resolve("draft.tariff"),
        "filing ER90-1 \"A synthetic draft\"\n pending\nfor 2016/2017\n"
            + Stream.of(rules)
                .map(rule -> "cite \"Synthetic\"\n" + rule + "\n")
                .collect(joining()));
  }

  private Scenario with(String... rules) {
    return new Scenario(folder).option("--with", draft(rules));
  }

  @Test
  void aCapOnOffersMovesThePriceAndTheResultShowsBothFigures() {
    JsonNode result = with("offer offered_price = min(price, 0.6 * net_cone)").clear(OFFERS);
    JsonNode capped = Scenario.offer(result, "b");
    assertThat(
            Stream.of("offer_price", "offered_price", "price", "cleared_mw")
                .map(key -> capped.get(key).asDouble()))
        .containsExactly(200.0, 120.0, 120.0, 80.0);
    assertThat(result.get("filings").toString()).contains("ER90-1");
  }

  @Test
  void aDeclaredColumnIsReadInItsUnitAndMustBeFilledWhereItIsNeeded() {
    Scenario floor =
        with(
            "offer input cost as $/MW-day UCAP, at least 0",
            "offer input class as text, \"\" if absent",
            "offer offered_price = if class = \"new\" then max(price, cost) else price");
    String head = "offer_id,area,mw,price,class,cost\na,AEP,1100,0,,\n";
    assertThat(Scenario.number(floor.clear(head + "b,AEP,500,10,new,$250"), "RTO", "price"))
        .isEqualTo(250);
    assertThat(Cli.refusal(floor.command("clear", head + "b,AEP,500,10,new,")))
        .contains("Offer 'b' has no 'cost'");
    assertThat(Cli.refusal(floor.command("clear", head + "b,AEP,500,10,new,-1")))
        .contains("at least 0");
  }

  @Test
  void aDerateCutsTheBlockWithTheOffer() {
    JsonNode block =
        Scenario.offer(
            with("offer offered_mw = mw / 2")
                .clear("offer_id,area,mw,price,min_mw\na,AEP,2200,0,\nb,AEP,100,50,100"),
            "b");
    assertThat(block.get("cleared_mw").asDouble()).isEqualTo(50);
    assertThat(block.get("make_whole_mw").asDouble()).isZero();
  }

  @Test
  void aCapOnPaymentsLeavesTheClearingPriceAndLowersWhatIsPaidAYear() {
    Scenario capped =
        with(
                "region input payment_cap as $/MW-day UCAP",
                "offer paid_price = min(clearing_price, payment_cap)")
            .option("--set", "region.payment_cap=150");
    JsonNode result = capped.clear(OFFERS);
    assertThat(Scenario.number(result, "RTO", "price")).isEqualTo(200);
    assertThat(Cli.column(result.get("offers"), "price")).containsOnly(150.0);
    assertThat(Scenario.number(result, "RTO", "annual_revenue")).isEqualTo(1160 * 150 * 365.0);
    assertThat(result.at("/settlement/costs/0/other_costs").asDouble()).isEqualTo(-1160 * 50);
    assertThat(result.get("warnings").toString()).doesNotContain("payment_cap");
  }

  @Test
  void payAsBidReadsEachOffersOwnPrice() {
    assertThat(Cli.column(with("offer paid_price = price").clear(OFFERS).get("offers"), "revenue"))
        .containsExactly(0.0, 60 * 200.0);
  }

  @Test
  void halfTheMakeWholePaymentIsTracedAndShownAsALoss() {
    String block = "offer_id,area,mw,price,min_mw\na,AEP,1100,0,\nb,AEP,62,200,62\n";
    Path draft = draft("offer make_whole_payment = 0.5 * make_whole_mw * paid_price");
    List<Object> files = new Scenario(folder).command("clear", block).subList(1, 3);

    JsonNode traced =
        Cli.json("explain", files.get(0), "revenue", files.get(1), "--offer", "b", "--with", draft);
    assertThat(traced.get("value").asDouble()).isEqualTo(60 * 200 + 200);
    assertThat(traced.toString()).contains("0.5 * make_whole_mw * paid_price");
    JsonNode redline = Cli.json("redline", draft, files);
    assertThat(redline.at("/changes/0/before").asText())
        .isEqualTo("offer make_whole_payment = make_whole_mw * paid_price");
    assertThat(Cli.column(redline.get("payments"), "change")).containsExactly(-200 * 365.0);
  }

  @Test
  void aFilingCanChangeATestOfNewEntryAndThePublishedDecimals() {
    JsonNode result =
        with("offer new_entry_failure = concat(\"it asks \", price)", "region price_decimals = 3")
            .clear("offer_id,area,mw,price,new_entry\na,AEP,1100,0,\nb,AEP,500,199.994,yes");
    assertThat(result.at("/new_entry/0/reason").asText()).isEqualTo("it asks 199.994");
    assertThat(Scenario.number(result, "RTO", "price")).isEqualTo(199.994);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "offer offered_price = min(price, clearing_price) | known only after the auction clears",
        "offer price = 0 $/MW-day UCAP | The engine supplies 'offer price'",
        "offer paid_price = cleared_mw | The engine needs 'paid_price'",
        "area price_cap = cleared_mw | Each offer has its own 'cleared_mw'",
        "region total = sum(mw over offers) | There are no 'offers'",
        "offer paid_price = clearing_price - 900 $/MW-day UCAP | must be at least 0",
        "offer offered_min_mw = 0.5 * mw | states no minimum, and a rule cannot give it one",
        "offer offered_price = price - 5 $/MW-day UCAP | must be at least 0"
      })
  void aFaultyRuleIsRefused(String rule, String message) {
    assertThat(Cli.refusal(with(rule).command("clear", OFFERS))).contains(message);
  }

  @Test
  void aMinimumAboveTheOfferedMwIsRefused() {
    assertThat(
            Cli.refusal(
                with("offer offered_min_mw = 3 * min_mw")
                    .command("clear", OFFERS + "c,AEP,100,5,50")))
        .contains("a minimum of 150 MW, and it offers only 100");
  }

  @ParameterizedTest
  @CsvSource({"season,Summer,summer", "product,anual,annual", "auction,Base,base"})
  void aComparisonThatCanNeverHoldIsAWarning(String name, String wrong, String right) {
    String rule = "offer offered_mw = if %s = \"%s\" then 0 else mw";
    assertThat(
            Cli.json("check", "--with", draft(rule.formatted(name, wrong)))
                .get("rule_warnings")
                .toString())
        .contains("is never")
        .contains(right);
    assertThat(Cli.json("check", "--with", draft(rule.formatted(name, right))).get("rule_warnings"))
        .isEmpty();
  }

  @Test
  void aSavingIsSharedByAllTheZonesThatHaveOnePrice() {
    Path year = Project.GOLDEN.resolve("2016-2017");
    List<Object> clear =
        List.of("clear", year.resolve("parameters.yaml"), year.resolve("offers.csv"));
    List<Double> before = Cli.column(Cli.json(clear).get("zones"), "capacity_price");
    List<Double> after =
        Cli.column(
            Cli.json(clear, "--with", draft("offer paid_price = 0.5 * clearing_price"))
                .get("zones"),
            "capacity_price");

    for (int zone = 0; zone < before.size(); zone++) {
      assertThat(after.get(zone))
          .isLessThan(before.get(zone))
          .isEqualTo(after.get(before.indexOf(before.get(zone))));
    }
  }

  @Test
  void aCurveCanRunThroughRowsOfData() {
    JsonNode result =
        with(
                "list step",
                "step input mw as MW UCAP",
                "step input price as $/MW-day UCAP",
                "area clearing_curve = curve_through(price at mw over step)")
            .with("step: [{area: RTO, mw: 1000, price: 90}, {area: RTO, mw: 1300, price: 0}]\n")
            .clear(OFFERS);
    assertThat(Scenario.number(result, "RTO", "price")).isEqualTo(60);
  }
}
