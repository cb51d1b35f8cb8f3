package tariff.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tariff.support.Cli;
import tariff.support.Project;

/** Synthetic auctions in which blocks, limits and scarcity meet, with results worked by hand. */
class AwkwardAuctionsTest {
  private static final String AREAS =
      """
      region: {irm: 15%%, eford: 6%%}
      areas:
        RTO: {gross_cone: 400, net_cone: 300, reliability_requirement: 115000, %s}
        MAAC: {gross_cone: 400, net_cone: 300, reliability_requirement: 11500, cetl: 3000}
      """;

  @TempDir Path folder;

  private JsonNode clear(String year, String limits, String offers, Object... options) {
    Path parameters =
        Project.write(
            folder.resolve("p.yaml"), "delivery_year: " + year + "\n" + AREAS.formatted(limits));
    Path file =
        Project.write(folder.resolve("o.csv"), "offer_id,area,mw,price,min_mw,product\n" + offers);
    return Cli.json(
        Stream.concat(Stream.of("clear", parameters, file), Stream.of(options)).toArray());
  }

  @Test
  void scarcityAddersStopAtTheTopOfTheCurves() {
    JsonNode offers =
        clear(
                "2016/2017",
                "min_annual: 105000, min_extended_summer: 0",
                """
                w,RTO,95000,0,,
                dr,RTO,20000,20,,limited
                m,MAAC,7000,0,,
                dear,MAAC,500,850,,
                """)
            .get("offers");

    assertThat(Cli.column(offers, "price")).containsExactly(450.0, 20.0, 450.0, 450.0);
    assertThat(Cli.row(offers, "offer_id", "dear").get("cleared_mw").asDouble()).isZero();
  }

  @Test
  void aFreeBlockThatClearsNothingIsNeitherPaidNorCharged() {
    JsonNode offers =
        clear(
                "2017/2018",
                "max_limited: 500, max_sub_annual: 5000",
                """
                w,RTO,115000,50,,
                dr,RTO,100,0,100,limited
                m,MAAC,8000,0,,
                mdr,MAAC,600,20,,limited
                """)
            .get("offers");
    JsonNode block = Cli.row(offers, "offer_id", "dr");

    assertThat(
            Stream.of("cleared_mw", "price", "make_whole_mw", "make_whole_payment")
                .map(key -> block.get(key).asDouble()))
        .containsOnly(0.0);
  }

  @Test
  void anotherSolverGetsTheClearedMwFromTheExportedModel() {
    Path file = folder.resolve("market.mps");
    JsonNode result =
        clear(
            "2017/2018",
            "max_limited: 500, max_sub_annual: 5000",
            """
            w,RTO,100000,0,,
            gas-1,RTO,9000,150.25,,
            gas 2,RTO,6000,150.25,,
            dr,RTO,900,10,,limited
            m,MAAC,8100,0,,
            unit,MAAC,300,200,300,
            large,MAAC,2000,210,2000,
            """,
            "--export-model",
            file);
    ModelBuilder model = new ModelBuilder();
    assertThat(model.importFromMpsString(Project.read(file))).isTrue();
    ModelSolver solver = new ModelSolver("scip");
    solver.setSolverSpecificParameters("limits/gap = 0\nnumerics/feastol = 1e-9");

    assertThat(solver.solve(model)).isEqualTo(SolveStatus.OPTIMAL);
    Map<String, Double> columns =
        IntStream.range(0, model.numVariables())
            .mapToObj(model::varFromIndex)
            .collect(Collectors.toMap(column -> column.getName(), solver::getValue));
    for (JsonNode offer : result.get("offers")) {
      assertThat(columns.get("offer_" + offer.get("offer_id").asText().replace(' ', '_')))
          .isCloseTo(offer.get("cleared_mw").asDouble(), within(0.001));
    }
    assertThat(List.of(columns.get("accept_unit"), columns.get("accept_large")))
        .containsExactly(1.0, 0.0);
  }

  @Test
  void aModelNeedsAKnownEnding() {
    Path file = folder.resolve("market.txt");

    assertThat(
            Cli.refusal(
                "clear",
                Project.parameters("2018-2019"),
                Project.offers("2018-2019"),
                "--export-model",
                file))
        .contains(".mps or .lp");
    assertThat(file).doesNotExist();
  }

  @Test
  void aShortAreasPriceIsSetByItsCurveAndNotByAnOfferUnderALimit() {
    JsonNode result =
        clear(
            "2017/2018",
            "max_limited: 500, max_sub_annual: 5000",
            "w,RTO,50000,0,,\ndr,RTO,900,60,,limited");
    assertThat(Cli.area(result, "RTO").get("set_by").asText()).isEqualTo("the top of the curve");
  }
}
