package tariff.clearing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tariff.clearing.problem.Area;
import tariff.clearing.problem.Block;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Offer;
import tariff.clearing.problem.PricingKey;
import tariff.model.Curve;
import tariff.model.Vertex;
import tariff.support.Cli;
import tariff.support.Project;

/** Seeded synthetic auctions with many features at once, run through the command line. */
class CombinedFeaturesTest {
  private static final int SCALE = Integer.getInteger("tariff.rounds", 1);
  private static final List<String> AREAS = List.of("RTO", "MAAC", "EMAAC");
  private static final int BLOCKS = 5;
  private static final int CREDIT_RATE = 40_000;

  @TempDir Path folder;

  private Path file(String name, CharSequence text) {
    return Project.write(folder.resolve(name), text.toString());
  }

  /** The requirements are this many percent of 2,000, 900 and 400 MW. */
  private Path parameters(String year, int percent, String more) {
    StringBuilder text = new StringBuilder("delivery_year: %s\n%s\n".formatted(year, more));
    text.append("region: {irm: 15%, eford: 0, elcc: 79%, fpr: 1}\nareas:\n");
    for (int i = 0; i < AREAS.size(); i++) {
      text.append(
          "  %s: {reliability_requirement: %s, gross_cone: 400, net_cone: %s, credit_rate: %s%s}\n"
              .formatted(
                  AREAS.get(i),
                  List.of(20, 9, 4).get(i) * percent,
                  200 + 20 * i,
                  CREDIT_RATE,
                  i == 0 ? "" : ", cetl: " + 300 / i));
    }
    return file("parameters.yaml", text);
  }

  @Test
  void blocksCreditLimitsACollarAndPrdAgreeWithAnExhaustiveSearch() {
    for (int seed = 0; seed < 12 * SCALE; seed++) {
      Random random = new Random(seed);
      Path parameters =
          parameters(
              "2026/2027",
              100,
              "prd: [{area: %s, mw: 40, price: %s}]"
                  .formatted(AREAS.get(seed % 3), 150 + random.nextInt(200)));
      StringBuilder rows = new StringBuilder("offer_id,area,mw,price,min_mw,max_credit\n");
      List<Offer> offers = new ArrayList<>();
      List<Block> blocks = new ArrayList<>();
      for (int i = 0; i < 25; i++) {
        int area = random.nextInt(3);
        int mw = 40 + random.nextInt(120);
        int price = i < BLOCKS ? 170 + random.nextInt(160) : random.nextInt(330);
        int minimum = i < BLOCKS ? mw / 2 : 0;
        int covered = random.nextInt(3) == 0 ? mw * 3 / 4 : mw;
        rows.append(
            "o%02d,%s,%s,%s,%s,%s\n"
                .formatted(i, AREAS.get(area), mw, price, minimum, covered * CREDIT_RATE));
        offers.add(
            new Offer(PricingKey.in(area), BigDecimal.valueOf(covered), BigDecimal.valueOf(price)));
        if (minimum > 0) {
          blocks.add(new Block(i, BigDecimal.valueOf(minimum), List.of(), -1));
        }
      }
      ClearingProblem problem =
          new ClearingProblem(areasOf(Cli.json("curve", parameters)), offers, blocks, List.of());
      JsonNode result = Cli.json("clear", parameters, file("offers.csv", rows));

      int chosen =
          IntStream.range(0, BLOCKS)
              .map(
                  i ->
                      result.get("offers").get(i).get("cleared_mw").asDouble() > 0
                          ? 1 << (BLOCKS - 1 - i)
                          : 0)
              .sum();
      Walk own = Walk.accepting(problem, chosen);
      double least =
          IntStream.range(0, 1 << BLOCKS)
              .mapToDouble(subset -> Walk.accepting(problem, subset).cost(own))
              .min()
              .orElseThrow();
      // The curves are read back as they are posted, to a cent and a tenth of a MW.
      assertThat(own.cost(own) - least)
          .as("seed %s", seed)
          .isLessThan(result.get("gap").asDouble() + 20);
      for (int area = 0; area < AREAS.size(); area++) {
        assertThat(result.get("areas").get(area).get("price").asDouble())
            .as("seed %s", seed)
            .isCloseTo(own.price(area), within(2.0));
        assertThat(result.get("areas").get(area).get("cleared_mw").asDouble())
            .as("seed %s", seed)
            .isCloseTo(own.clearedIn(area), within(0.1));
      }
    }
  }

  private static List<Area> areasOf(JsonNode curves) {
    List<Area> areas = new ArrayList<>();
    for (JsonNode area : curves.get("areas")) {
      List<Vertex> vertices = new ArrayList<>();
      area.get("clearing_curve")
          .forEach(
              each ->
                  vertices.add(
                      new Vertex(
                          Markets.of(each.get("mw").asDouble()),
                          Markets.of(each.get("price").asDouble()))));
      areas.add(
          new Area(
              areas.size() - 1,
              new Curve(vertices, area.get("open_ended").asBoolean()),
              Markets.of(area.get("import_limit").asDouble())));
    }
    return areas;
  }

  @Test
  void inAChainOfFourAuctionsEveryTradeIsWillingAndEveryMwIsCarried() {
    for (int seed = 0; seed < 6 * SCALE; seed++) {
      Random random = new Random(seed);
      String year = seed % 2 == 0 ? "2026/2027" : "2018/2019";
      JsonNode result =
          Cli.json("clear", parameters(year, 100, ""), orders("offer_id", 30, random));
      double[] committed = new double[AREAS.size()];
      assertTrades(result, committed, seed);
      for (String auction : List.of("first", "second", "third")) {
        result =
            Cli.json(
                "incremental",
                parameters(year, 94 + random.nextInt(12), "auction: " + auction),
                orders("offer_id", 6, random),
                "--bids",
                orders("bid_id", 4, random),
                "--after",
                file("before.json", result.toString()));
        assertTrades(result, committed, seed);
      }
    }
  }

  private Path orders(String id, int count, Random random) {
    boolean areOffers = id.equals("offer_id");
    StringBuilder rows =
        new StringBuilder(id + ",area,mw,price" + (areOffers ? ",min_mw\n" : "\n"));
    for (int i = 0; i < count; i++) {
      int mw = 20 + random.nextInt(120);
      int price = random.nextInt(300);
      // The id holds the price, which the checks read back.
      rows.append("%s-%s,%s,%s,%s".formatted(price, i, AREAS.get(random.nextInt(3)), mw, price));
      rows.append(areOffers ? "," + (i % 5 == 0 ? mw : 0) + "\n" : "\n");
    }
    return file(id + ".csv", rows);
  }

  /** Checks each order against its area's price, and adds the net MW to what is committed. */
  private static void assertTrades(JsonNode result, double[] committed, int seed) {
    for (String side : List.of("offer", "bid")) {
      int sign = side.equals("offer") ? 1 : -1;
      for (JsonNode order : result.path(side + "s")) {
        int area = AREAS.indexOf(order.get("area").asText());
        double gain =
            sign
                * (result.get("areas").get(area).get("price").asDouble()
                    - Double.parseDouble(order.get(side + "_id").asText().split("-", -1)[0]));
        double mw = order.get("cleared_mw").asDouble();
        assertThat(mw == 0 || gain >= 0).as("seed %s: %s", seed, order).isTrue();
        IntStream.rangeClosed(0, area).forEach(outer -> committed[outer] += sign * mw);
      }
    }
    for (int area = 0; area < AREAS.size(); area++) {
      assertThat(result.get("areas").get(area).at("/carried/committed").asDouble())
          .as("seed %s", seed)
          .isCloseTo(committed[area], within(0.01));
    }
  }
}
