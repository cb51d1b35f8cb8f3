package tariff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tariff.support.Cli;
import tariff.support.Project;

/** The shipped rules against the figures that PJM posted. */
class PostedFiguresTest {
  private static final Map<String, String> BY_THE_TARIFF =
      Map.of("2025-2026 COMED a", "455.09", "2025-2026 COMED b", "227.54");

  private static List<String[]> posted(String year, String what) {
    return Project.table(Project.RESOURCES.resolve("posted/" + year + "/posted-" + what + ".csv"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2021-2022", "2023-2024", "2025-2026", "2027-2028", "2028-2029"})
  void everyPostedPointIsMatched(String year) {
    JsonNode result = Cli.json("curve", Project.parameters(year));
    assertThat(posted(year, "curves"))
        .isNotEmpty()
        .allSatisfy(
            point -> {
              JsonNode curve = Cli.area(result, point[0]).get("curve");
              JsonNode vertex = curve.get(point[1].charAt(0) - 'a' + 1);
              assertThat(vertex.get("mw").decimalValue()).isEqualByComparingTo(point[2]);
              assertThat(vertex.get("price").decimalValue())
                  .isEqualByComparingTo(
                      BY_THE_TARIFF.getOrDefault(year + " " + point[0] + " " + point[1], point[3]));
              assertThat(curve.size() - 1L)
                  .isEqualTo(
                      posted(year, "curves").stream()
                          .filter(other -> other[0].equals(point[0]))
                          .count());
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"2021-2022", "2023-2024", "2025-2026", "2027-2028"})
  void syntheticOffersGiveThePostedPrices(String year) {
    JsonNode result = Cli.json("clear", Project.parameters(year), Project.offers(year));
    assertThat(posted(year, "results"))
        .isNotEmpty()
        .allSatisfy(
            area ->
                assertThat(Cli.area(result, area[0]).get("price").asDouble())
                    .isCloseTo(Double.parseDouble(area[1]), within(0.03)));
  }

  @ParameterizedTest
  @CsvSource({
    "2025-2026, 0 133343.9 136950.1 143895.0 144105.3 144105.7",
    "2027-2028, 0 141574.6 143111.2 143165.7"
  })
  void priceResponsiveDemandMovesTheCurveAsInTheWorkbooks(String year, String mw) {
    JsonNode curve =
        Cli.area(Cli.json("curve", Project.parameters(year)), "RTO").get("clearing_curve");
    assertThat(Cli.column(curve, "mw"))
        .startsWith(Arrays.stream(mw.split(" ", -1)).map(Double::valueOf).toArray(Double[]::new));
  }

  @ParameterizedTest
  @CsvSource({
    "--as-of, 2026-04-29, 325.00",
    "--as-of, 2026-04-28, 554.72",
    "--as-of, 2026-02-01, 554.72",
    "--without, ER26-1556, 554.72",
    "--with, er26-1556, 325.00"
  })
  void theCollarCountsFromItsEffectiveDate(String option, String value, String top) {
    JsonNode result = Cli.json("curve", Project.parameters("2028-2029"), option, value);
    assertThat(Cli.area(result, "RTO").at("/curve/0/price").decimalValue())
        .isEqualByComparingTo(top);
  }
}
