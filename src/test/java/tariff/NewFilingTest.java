package tariff;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tariff.support.Cli;
import tariff.support.Project;

/** A filing is a data change. */
class NewFilingTest {
  private static final String FILING =
      """
      filing ER30-1 "Five points and a sixth CONE Area"
        effective 2029-01-01
      for 2032/2033 onward
        cite "DD 5.10(a)(i)"
        region input tail_share as ratio, at least 100%
        cite "DD 5.10(a)(iv)"
        members of cone_area
          3: AEP, Dayton, APS, DQL, ATSI, DEOK, EKPC, OVEC
          6: Dominion
        cite "DD 5.10(a)(iv)"
        cone_area cone =
          6: 292,000 $/MW-year ICAP
          otherwise: 116,800 $/MW-year ICAP
        cite "DD 5.10(a)(i)"
        area point 1 = gross_cone at point_mw(98%)
        cite "DD 5.10(a)(i)"
        area point 2 = 0.8 * gross_cone at point_mw(100%)
        cite "DD 5.10(a)(i)"
        area point 3 = 0.4 * gross_cone at point_mw(102%)
        cite "DD 5.10(a)(i)"
        area point 4 = 0.2 * gross_cone at point_mw(106%)
        cite "DD 5.10(a)(i)"
        area point 5 = 0 at point_mw(tail_share)
        cite "DD 5.10(a)(i)"
        area base_curve = curve_through(point 1, point 2, point 3, point 4, point 5)
      """;

  @TempDir Path folder;
  private Path rules;

  @BeforeEach
  void addTheFiling() {
    rules = Project.copy(Project.RULES, folder.resolve("rules"));
    Project.write(rules.resolve("2029-01-01-ER30-1.tariff"), FILING);
  }

  @Test
  void itsYearClearsOnIt() {
    Path parameters =
        Project.write(
            folder.resolve("p.yaml"),
            """
            delivery_year: 2032/2033
            region: {elcc: 80%, tail_share: 112%}
            areas: {RTO: {reliability_requirement: 100000}}\
            """);
    Path offers = Project.write(folder.resolve("o.csv"), "offer_id,area,mw,price\na,DOM,109000,0");
    assertThat(Cli.run("check", "--rules", rules).exit()).isZero();
    // The six areas average 146,000, which is 500 a day; 109,000 MW is halfway from point 4 to 5.
    assertThat(
            Cli.column(
                Cli.area(Cli.json("curve", parameters, "--rules", rules), "RTO").get("points"),
                "price"))
        .containsExactly(500.0, 400.0, 200.0, 100.0, 0.0);
    assertThat(
            Cli.area(Cli.json("clear", parameters, offers, "--rules", rules), "RTO")
                .get("price")
                .asDouble())
        .isEqualTo(50);
  }

  @Test
  void everyEarlierYearIsTheSameByteForByte() {
    List<Path> cases =
        Project.list(Project.GOLDEN).stream()
            .filter(each -> each.getFileName().toString().matches("20([012]\\d|3[01])-\\d{4}"))
            .toList();
    assertThat(cases)
        .hasSizeGreaterThan(10)
        .allSatisfy(
            each -> {
              assertThat(
                      Cli.run(
                              "curve",
                              each.resolve("parameters.yaml"),
                              "--rules",
                              rules,
                              "--format",
                              "json")
                          .out())
                  .isEqualTo(Project.read(each.resolve("curve.approved.json")));
              if (Files.exists(each.resolve("offers.csv"))) {
                assertThat(
                        Cli.run(
                                "clear",
                                each.resolve("parameters.yaml"),
                                each.resolve("offers.csv"),
                                "--rules",
                                rules,
                                "--format",
                                "json")
                            .out())
                    .isEqualTo(Project.read(each.resolve("clear.approved.json")));
              }
            });
  }

  @Test
  void aPendingFilingCountsOnlyOnRequest() {
    Project.edit(rules.resolve("2029-01-01-ER30-1.tariff"), "effective 2029-01-01", "pending");
    assertThat(Cli.json("rules", "--year", "2032/33", "--rules", rules).get("filings").toString())
        .doesNotContain("ER30-1");
    assertThat(
            Cli.json("rules", "--year", "2032/33", "--rules", rules, "--with", "ER30-1")
                .get("filings")
                .toString())
        .contains("ER30-1");
  }
}
