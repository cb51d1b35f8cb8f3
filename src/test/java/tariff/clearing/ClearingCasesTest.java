package tariff.clearing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tariff.clearing.linear.Allocation;
import tariff.clearing.problem.Area;
import tariff.clearing.problem.Block;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Limit;
import tariff.clearing.problem.Offer;
import tariff.clearing.problem.PricingKey;
import tariff.clearing.problem.SearchOptions;
import tariff.clearing.twosided.OperatorPosition;
import tariff.clearing.twosided.TwoSidedClearing;
import tariff.model.Rational;
import tariff.support.Cli;
import tariff.support.Project;

/** The small auctions of {@code clearing.yaml}, whose answers can be checked on paper. */
class ClearingCasesTest {
  private static final List<String> PRODUCTS = List.of("annual", "limited");

  @TestFactory
  Stream<DynamicTest> everyCaseComesOut() throws IOException {
    JsonNode file = new YAMLMapper().readTree(Project.RESOURCES.resolve("clearing.yaml").toFile());
    return Cli.rows(file.get("cases")).stream()
        .map(each -> dynamicTest(each.get("name").asText(), () -> run(each, file.get("curves"))));
  }

  private static void run(JsonNode auction, JsonNode curves) {
    List<String> names = new ArrayList<>();
    auction.path("areas").fieldNames().forEachRemaining(names::add);
    if (names.isEmpty()) {
      names.add("RTO");
    }
    List<Area> areas =
        names.stream()
            .map(name -> auction.path("areas").path(name))
            .map(
                area -> {
                  String shape = area.path("curve").asText("region");
                  double[] corners =
                      Cli.rows(curves.get(shape)).stream()
                          .flatMap(vertex -> Cli.rows(vertex).stream())
                          .mapToDouble(JsonNode::asDouble)
                          .toArray();
                  return new Area(
                      names.indexOf(area.path("parent").asText()),
                      Markets.curve(shape.equals("floored"), corners),
                      Markets.of(area.path("import_limit").asDouble()));
                })
            .toList();
    List<JsonNode> rows = Cli.rows(auction.path("offers"));
    List<Block> blocks =
        IntStream.range(0, rows.size())
            .boxed()
            .filter(i -> rows.get(i).has("min_mw"))
            .sorted(Comparator.comparing(i -> rows.get(i).path("submitted").asText()))
            .map(i -> new Block(i, rows.get(i).get("min_mw").decimalValue(), List.of(), -1))
            .toList();
    List<Limit> limits = new ArrayList<>();
    auction
        .path("minimum")
        .properties()
        .forEach(
            each ->
                limits.add(
                    new Limit(
                        0,
                        Set.of(PRODUCTS.indexOf(each.getKey())),
                        Markets.of(each.getValue().asDouble()),
                        Markets.of(300))));
    auction
        .path("maximum")
        .properties()
        .forEach(
            each ->
                limits.add(
                    new Limit(
                        0,
                        Set.of(PRODUCTS.indexOf(each.getKey())),
                        Markets.of(each.getValue().asDouble()),
                        null)));
    ClearingProblem problem = new ClearingProblem(areas, offers(rows, names), blocks, limits);
    JsonNode expect = auction.get("expect");
    Allocation result;
    if (auction.has("incremental")) {
      result = trade(problem, auction, offers(Cli.rows(auction.path("bids")), names));
    } else {
      result = ClearingResult.solve(problem, SearchOptions.DEFAULT).allocation();
    }
    expect
        .path("price")
        .properties()
        .forEach(each -> is(result.price(names.indexOf(each.getKey())), each.getValue()));
    expect
        .path("product_price")
        .properties()
        .forEach(
            each ->
                is(
                    result.price(new PricingKey(0, PRODUCTS.indexOf(each.getKey()), -1)),
                    each.getValue()));
    for (int i = 0; i < rows.size(); i++) {
      PricingKey pricingKey = problem.offers().get(i).pricingKey();
      is(result.cleared(i), expect.get("cleared").get(i));
      is(
          result.makeWholeMw(i).times(result.price(pricingKey)),
          expect.path("payment_make_whole").path(i));
      if (pricingKey.isUpgrade()) {
        is(result.cleared(i).times(result.price(pricingKey)), expect.get("payment_upgrade"));
      }
    }
  }

  private static Allocation trade(ClearingProblem problem, JsonNode auction, List<Offer> bids) {
    OperatorPosition position =
        new OperatorPosition(
            -1,
            problem.areas().get(0).curve(),
            Markets.of(auction.at("/incremental/committed").asDouble()),
            Markets.of(auction.at("/incremental/quantity").asDouble()),
            Rational.ZERO,
            Rational.ZERO);
    TwoSidedClearing exchange =
        TwoSidedClearing.solve(List.of(position), problem, bids, SearchOptions.DEFAULT);
    is(exchange.operatorMw(0), auction.at("/expect/operator_mw"));
    is(exchange.price(0), auction.at("/expect/price/RTO"));
    IntStream.range(0, bids.size())
        .forEach(i -> is(exchange.bought(i), auction.at("/expect/bids_cleared/" + i)));
    return exchange.result().allocation();
  }

  private static List<Offer> offers(List<JsonNode> rows, List<String> names) {
    return rows.stream()
        .map(
            row ->
                new Offer(
                    new PricingKey(
                        names.indexOf(row.path("area").asText("RTO")),
                        PRODUCTS.indexOf(row.path("product").asText("annual")),
                        names.indexOf(row.path("from_area").asText())),
                    row.get("mw").decimalValue(),
                    row.get("price").decimalValue()))
        .toList();
  }

  private static void is(Rational actual, JsonNode expected) {
    assertThat(actual.toDouble()).isCloseTo(expected.asDouble(), within(1e-9));
  }
}
