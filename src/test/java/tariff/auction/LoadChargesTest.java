package tariff.auction;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tariff.auction.market.AuctionSetup;
import tariff.auction.market.ClearingProblemBuilder;
import tariff.auction.market.DemandCurveCompiler;
import tariff.auction.market.DemandCurves;
import tariff.auction.market.SellOffer;
import tariff.auction.settlement.AuctionSettlement;
import tariff.auction.settlement.BalanceCheck;
import tariff.auction.settlement.LoadAllocation;
import tariff.auction.settlement.LoadCharges;
import tariff.clearing.ClearingResult;
import tariff.clearing.SearchOptions;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.OptionNames;
import tariff.io.parameters.ParametersBinder;
import tariff.io.parameters.ParametersFile;
import tariff.model.Rational;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.RuleSet;
import tariff.rules.evaluation.Evaluator;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.evaluation.ValueKey;
import tariff.rules.selection.FilingFilter;
import tariff.rules.selection.ProvisionSelector;
import tariff.rules.syntax.RuleFileReader;
import tariff.support.Cli;
import tariff.support.Project;

/** What load pays, against PJM's results workbooks. */
class LoadChargesTest {
  @TempDir Path folder;

  @Test
  void aSubZonesAdderIsWeightedByClearedMw() {
    String zones =
        Stream.of(
                "AE DPL JCPL PECO PS RECO BGE PEPCO METED PENELEC PPL AEP APS ATSI DAYTON DEOK DLCO DOM EKPC COMED"
                    .split(" ", -1))
            .map(zone -> "  " + zone + ": {peak_load: 50}\n")
            .collect(joining());
    JsonNode result =
        new Scenario(folder)
            .with(
                "  DPL SOUTH: {reliability_requirement: 115, cetl: 100, gross_cone: 250, net_cone:"
                    + " 200}\n"
                    + "zones:\n"
                    + zones)
            .clear("offer_id,area,mw,price\nw,AEP,2000,40\nn,DPL,30,0\ns,DPL SOUTH,10,0");
    // A quarter of DPL's 40 MW get the adder of 260; its obligation is 60 MW, so 20 are rights.
    JsonNode dpl = Cli.row(result.get("zones"), "name", "DPL");
    assertThat(dpl.get("capacity_price").asDouble()).isEqualTo(40 + 65);
    assertThat(dpl.get("ctr_credit").asDouble()).isCloseTo(20 * 65 / 60.0, within(1e-4));
    assertThat(
            Cli.refusal(
                new Scenario(folder)
                    .with("zones: {AE: {peak_load: 5}}")
                    .command("clear", "offer_id,area,mw,price")))
        .contains("zones.DPL.peak_load");
  }

  /**
   * Offers are made to give PJM's cleared and make-whole MW at its prices; the rest is computed.
   */
  @ParameterizedTest
  @CsvSource({
    "2023-2024, MAAC=1818.8 BGE=371.7, MAAC=3.2 DPL_SOUTH=59.1 BGE=134, 3198.5",
    "2025-2026, BGE=371.7, '', 2969"
  })
  void zonalPricesAndRightsAreThoseOfTheWorkbook(
      String year, String incrementalRights, String makeWhole, double restOfDpl)
      throws IOException {
    try (Workbook book =
        WorkbookFactory.create(
            Project.reference("pjm/" + year + "/results.xlsx").toFile(), null, true)) {
      List<Row> zones = zoneRows(book.getSheet("BRA Load Pricing Results"), 12);

      ProvisionSelector selector =
          new ProvisionSelector(
              RuleSet.of(
                  Project.list(Project.RULES).stream()
                      .map(
                          file ->
                              RuleFileReader.read(Project.source(file), new Diagnostics())
                                  .orElseThrow())
                      .toList(),
                  List.of(),
                  true,
                  new Diagnostics()),
              FilingFilter.ALL_ACCEPTED);
      List<String> settings =
          new ArrayList<>(
              zones.stream()
                  .map(
                      row ->
                          "zones."
                              + name(row)
                              + ".peak_load="
                              + row.getCell(6).getNumericCellValue())
                  .toList());
      pairs(incrementalRights)
          .forEach((area, mw) -> settings.add("areas." + area + ".incremental_rights=" + mw));
      ParametersFile parameters =
          ParametersFile.of(Project.source(Project.parameters(year)), settings, OptionNames.JAVA);
      RulesInForce rules =
          RulesInForce.select(selector, parameters.year(), parameters.yearLocation(), Map.of());
      RuleQuery query =
          new RuleQuery(
              new Evaluator(
                  ParametersBinder.bind(
                      parameters, rules, selector.ruleSet().provisions(), warning -> {})));
      LoadCharges charges =
          settle(
              AuctionSetup.of(DemandCurveCompiler.compile(query), query),
              Project.table(Project.RESOURCES.resolve("posted/" + year + "/posted-results.csv")),
              pairs(makeWhole),
              restOfDpl);
      List<Row> summary = zoneRows(book.getSheet("Summary"), 4);
      assertThat(zones).hasSize(21);
      for (int i = 0; i < zones.size(); i++) {
        String name = rules.geography().require("zone", name(zones.get(i))).name();
        LoadCharges.Zone zone =
            charges.zones().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        assertThat(zone.obligation().toDouble())
            .as(name)
            .isCloseTo(zones.get(i).getCell(9).getNumericCellValue(), within(0.005));
        assertThat(zone.price().toDouble())
            .as(name)
            .isCloseTo(zones.get(i).getCell(10).getNumericCellValue(), within(0.00005));
        assertThat(zone.rightsCredit().toDouble())
            .as(name)
            .isCloseTo(summary.get(i).getCell(3).getNumericCellValue(), within(0.005));
        // PJM's adjustment for PRD credits is typed in, by no formula; docs/clearing.md has the
        // gaps.
        assertThat(zone.adjustedPrice().toDouble())
            .as(name)
            .isCloseTo(zones.get(i).getCell(11).getNumericCellValue(), within(0.11));
      }
    }
  }

  private static LoadCharges settle(
      AuctionSetup setup, List<String[]> posted, Map<String, Double> makeWhole, double restOfDpl) {
    DemandCurves curves = setup.curves();
    Geography geography = curves.rules().geography();
    Map<Integer, Rational> prices = new HashMap<>();
    double[] own = new double[curves.areas().size()];
    for (String[] row : posted) {
      int index = curves.areaOf(geography.require("area", row[0])).index();
      prices.put(index, Rational.of(new BigDecimal(row[1])));
      own[index] += Double.parseDouble(row[3]);
      Optional.ofNullable(curves.areas().get(index).parent())
          .ifPresent(parent -> own[curves.areaOf(parent).index()] -= Double.parseDouble(row[3]));
    }
    Member dpl = geography.require("area", "DPL");
    own[curves.areaOf(dpl).index()] -= restOfDpl;
    List<SellOffer> offers = new ArrayList<>();
    IntStream.range(0, own.length)
        .forEach(
            i ->
                offers.add(
                    new SellOffer(
                        "o" + i,
                        curves.areas().get(i).area(),
                        BigDecimal.valueOf(Math.round(own[i] * 10), 1),
                        BigDecimal.ZERO,
                        setup.products().defaultProduct(),
                        SellOffer.Attributes.NONE)));
    offers.add(
        new SellOffer(
            "rest",
            dpl,
            BigDecimal.valueOf(restOfDpl),
            BigDecimal.ZERO,
            setup.products().defaultProduct(),
            SellOffer.Attributes.NONE));
    ClearingResult clearing =
        ClearingResult.solve(
            ClearingProblemBuilder.build(setup, offers, List.of()), SearchOptions.DEFAULT);
    Map<Integer, AuctionSettlement.MakeWhole> payments = new HashMap<>();
    makeWhole.forEach(
        (area, mw) -> {
          int index = curves.areaOf(geography.require("area", area)).index();
          payments.put(
              index,
              new AuctionSettlement.MakeWhole(
                  Rational.ZERO, Rational.of(BigDecimal.valueOf(mw)).times(prices.get(index))));
        });
    AuctionSettlement settlement =
        AuctionSettlement.of(curves, offers, clearing, area -> prices.get(area.index()))
            .withResubmitted(payments);
    Map<ValueKey, Rational> results = new HashMap<>();
    curves
        .areas()
        .forEach(
            area ->
                results.put(
                    new ValueKey(area.area(), "clearing_price"), prices.get(area.id().index())));
    LoadCharges charges =
        LoadAllocation.allocate(settlement, setup.products(), setup.query().withResults(results))
            .orElseThrow();
    BalanceCheck.requireBalanced(settlement, charges);
    return charges;
  }

  private static List<Row> zoneRows(Sheet sheet, int width) {
    return StreamSupport.stream(sheet.spliterator(), false)
        .dropWhile(row -> !name(row).equals("AE") || row.getLastCellNum() < width)
        .limit(21)
        .toList();
  }

  private static String name(Row row) {
    return String.valueOf(row.getCell(0)).replace("*", "").strip();
  }

  private static Map<String, Double> pairs(String text) {
    Map<String, Double> pairs = new LinkedHashMap<>();
    Arrays.stream(text.split(" ", -1))
        .filter(pair -> !pair.isEmpty())
        .map(pair -> pair.split("=", 2))
        .forEach(pair -> pairs.put(pair[0], Double.valueOf(pair[1])));
    return pairs;
  }
}
