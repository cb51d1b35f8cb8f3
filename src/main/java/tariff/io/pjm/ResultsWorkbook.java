package tariff.io.pjm;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tariff.auction.settlement.AuctionTotals;
import tariff.auction.settlement.Zones;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.io.file.UserFile;
import tariff.io.pjm.LabelledSheet.Cell;
import tariff.io.table.SheetGrid;
import tariff.model.Rational;
import tariff.review.reconcile.PostedFigure;
import tariff.review.reconcile.PostedResults;
import tariff.rules.ast.Member;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.contract.EngineContract;
import tariff.rules.contract.SettlementContract;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.evaluation.Value;
import tariff.rules.evaluation.ValueKey;

/**
 * Reads the workbook of results that PJM posts after a Base Residual Auction, in the layout of the
 * years with seasonal offers. Each table is found by its headings, on whichever sheet it lies.
 */
public final class ResultsWorkbook {
  // Patterns for headings, matched against a heading's letters and digits in lower case.
  private static final String PRICE = "resourceclearingprice.*";
  private static final String SUMMER = "summerperiod.*";
  private static final String TOTAL_MW = "totalannualequivalent.*";
  private static final String MAKE_WHOLE = "equivalentannualmakewhole.*";
  private static final String UPGRADE_MW = "qtuimport.*";
  private static final String ZONE_MW = "clearedcapacity.*";
  private static final String FORECAST = ".*zonalpeakloadforecast.*";
  private static final String OBLIGATION = "basezonalucapobligation.*";
  private static final String TOTAL_RIGHTS = "totalctrs.*";
  private static final String ZONAL_RIGHTS = "(preliminary)?ctrsallocatedmax.*";

  private final Location file;
  private final List<LabelledSheet> sheets;
  private final RuleQuery query;
  private final Zones zones;
  private final Map<ValueKey, Rational> inputs = new LinkedHashMap<>();
  private final List<PostedFigure.Amount> prices = new ArrayList<>();
  private final List<PostedFigure.Amount> figures = new ArrayList<>();
  private final Map<PostedFigure.Amount, Rational> rightsTakenOff = new LinkedHashMap<>();

  private ResultsWorkbook(Location file, List<LabelledSheet> sheets, RuleQuery query) {
    this.file = file;
    this.sheets = sheets;
    this.query = query;
    this.zones = Zones.of(query.rules());
  }

  /**
   * Reads the results of the areas that the parameters model.
   *
   * @throws InvalidInputException if the file is for another year or other areas, or lacks a table
   */
  public static PostedResults read(UserFile file, RuleQuery query) {
    Location at = Location.of(file.name());
    if (!file.isWorkbook()) {
      throw new InvalidInputException(
          at, "This is not a workbook. Give PJM's auction results as .xlsx.");
    }
    ResultsWorkbook book =
        new ResultsWorkbook(
            at, SheetGrid.allIn(file).stream().map(LabelledSheet::read).toList(), query);
    Map<Member, AuctionTotals.Area> areas = book.readAreas();
    AuctionTotals totals = new AuctionTotals(areas, book.readZoneMw(areas));
    book.readZones();
    book.readRights(areas.keySet());
    return new PostedResults(totals, book.inputs, book.prices, book.figures, book.rightsTakenOff);
  }

  private Map<Member, AuctionTotals.Area> readAreas() {
    LabelledTable priceTable =
        table("the areas' Resource Clearing Prices", PRICE, "locationalpriceadder.*");
    requireYear(priceTable.sheet());
    LabelledTable cleared = table("the areas' annual, summer and winter MW", TOTAL_MW, SUMMER);
    LabelledTable makeWhole = table("the make-whole credits", MAKE_WHOLE);
    LabelledTable upgrades = table("the Qualifying Transmission Upgrades", UPGRADE_MW);
    for (Cell label : priceTable.labels()) {
      if (!query.inputs().isModelled(member(ProvisionKey.AREA, label))) {
        throw new InvalidInputException(
            label.location(),
            "The planning parameters have no curve for this area. Give those of the same auction.");
      }
    }
    Map<Member, AuctionTotals.Area> areas = new LinkedHashMap<>();
    for (Member area : query.inputs().modelledAreas()) {
      Cell priceRow = requireRow(priceTable, area);
      Cell mwRow = requireRow(cleared, area);
      Rational price = priceTable.amount(priceRow, PRICE);
      prices.add(posted(area, "price", priceTable.require(priceRow, PRICE)));
      figures.add(posted(area, "settled_mw", cleared.require(mwRow, TOTAL_MW)));
      areas.put(
          area,
          new AuctionTotals.Area(
              price,
              price.minus(
                  query
                      .inputs()
                      .modelledParent(area)
                      .map(areas::get)
                      .map(AuctionTotals.Area::price)
                      .orElse(Rational.ZERO)),
              cleared
                  .amount(mwRow, "annualresources(?!makewhole).*")
                  .plus(cleared.amount(mwRow, SUMMER).min(cleared.amount(mwRow, "winterperiod.*"))),
              findRow(upgrades, area)
                  .map(row -> upgrades.amount(row, UPGRADE_MW))
                  .orElse(Rational.ZERO),
              makeWhole(makeWhole, area),
              Rational.ZERO));
    }
    return areas;
  }

  /**
   * Spreads the seasonal credits over the year, or takes PJM's sum if the rules have no seasons.
   */
  private Rational makeWhole(LabelledTable table, Member area) {
    Cell row = requireRow(table, area);
    figures.add(posted(area, "settled_make_whole", table.require(row, MAKE_WHOLE)));
    return query
        .findValue(zones.geography().region(), SettlementContract.SUMMER_SHARE)
        .map(Value::amount)
        .map(
            summer ->
                table
                    .amount(row, "makewholecreditsforannual.*")
                    .plus(table.amount(row, "makewholecreditsforsummer.*").times(summer))
                    .plus(
                        table
                            .amount(row, "makewholecreditsforwinter.*")
                            .times(Rational.ONE.minus(summer)))
                    .plus(
                        table
                            .figure(row, ".*nepa.*")
                            .map(cell -> Rational.of(WorkbookInputs.number(cell)))
                            .orElse(Rational.ZERO)))
        .orElseGet(() -> table.amount(row, MAKE_WHOLE));
  }

  private Map<Member, Rational> readZoneMw(Map<Member, AuctionTotals.Area> areas) {
    Map<Member, Rational> zoneMw = new LinkedHashMap<>();
    for (Member zone :
        areas.keySet().stream().flatMap(area -> zones.ofSubzone(area).stream()).toList()) {
      AuctionTotals.Area whole = areas.get(zones.areaOf(zone));
      if (whole == null) {
        LabelledTable table = table("the MW of the sub-zones", "subzone.*", ZONE_MW);
        Cell row =
            table.labels().stream()
                .filter(label -> zone.hasName(label.text()))
                .findFirst()
                .orElseThrow(() -> missingRow(table, zone));
        zoneMw.put(zone, table.amount(row, ZONE_MW));
      } else {
        zoneMw.put(zone, whole.netMw());
      }
    }
    return zoneMw;
  }

  private void readZones() {
    LabelledTable table = table("the zones' obligations", OBLIGATION, FORECAST);
    for (Cell row : table.labels()) {
      Member zone = member(PlanningWorkbook.ZONE, row);
      inputs.put(new ValueKey(zone, EngineContract.PEAK_LOAD), table.amount(row, FORECAST));
      table
          .figure(row, ".*coincidentpeak.*")
          .ifPresent(
              cell ->
                  inputs.put(
                      new ValueKey(zone, SettlementContract.NORMALIZED_PEAK),
                      Rational.of(WorkbookInputs.number(cell))));
      figures.add(
          posted(zone, SettlementContract.ZONAL_OBLIGATION, table.require(row, OBLIGATION)));
      figures.add(
          posted(
              zone,
              SettlementContract.ZONAL_PRICE,
              table.require(row, "preliminaryzonalcapacityprice.*")));
      table
          .figure(row, "adjustedpreliminary.*")
          .ifPresent(
              cell -> figures.add(posted(zone, SettlementContract.ZONAL_PRICE_WITH_PRD, cell)));
    }
    LabelledTable rights = table("the zones' Capacity Transfer Rights", ZONAL_RIGHTS);
    for (Cell row : rights.labels()) {
      Member zone = member(PlanningWorkbook.ZONE, row);
      figures.add(posted(zone, SettlementContract.ZONAL_CTR_MW, rights.require(row, ZONAL_RIGHTS)));
      figures.add(
          posted(
              zone, SettlementContract.CTR_CREDIT_RATE, rights.require(row, ".*ctrcreditrate.*")));
      rights
          .figure(row, ".*ctrsettlementrate.*")
          .ifPresent(
              cell -> figures.add(posted(zone, SettlementContract.CTR_SETTLEMENT_RATE, cell)));
    }
  }

  private void readRights(Set<Member> modelled) {
    LabelledTable table = table("the LDAs' Capacity Transfer Rights", TOTAL_RIGHTS);
    for (Cell row : table.labels()) {
      // A zone that is not modelled has its rights through its sub-zone.
      Member named = member(ProvisionKey.AREA, row);
      Member area =
          modelled.stream()
              .filter(each -> named.coveredAreas().contains(each.name()))
              .findFirst()
              .orElse(named);
      PostedFigure.Amount total =
          posted(area, SettlementContract.TOTAL_CTR_MW, table.require(row, TOTAL_RIGHTS));
      figures.add(total);
      figures.add(posted(area, "ctr_of_load", table.require(row, "remainingctrsforlses.*")));
      rightsTakenOff.put(
          total,
          table
              .amount(row, "baseucapobligation.*")
              .minus(table.amount(row, "internalresources.*"))
              .minus(total.amount())
              .round(3));
      inputs.put(
          new ValueKey(area, EngineContract.INCREMENTAL_RIGHTS),
          table
              .amount(row, "customerfunded.*")
              .plus(table.amount(row, "incrementalrightseligible.*")));
    }
  }

  private void requireYear(LabelledSheet sheet) {
    for (Cell title : sheet.labels().stream().limit(1).toList()) {
      PlanningWorkbook.yearIn(title)
          .filter(year -> !year.equals(query.rules().year()))
          .ifPresent(
              year -> {
                throw new InvalidInputException(
                    title.location(),
                    "These results are for %s, and the parameters are for %s. Give one year's files."
                        .formatted(year, query.rules().year()));
              });
    }
  }

  private LabelledTable table(String what, String... headings) {
    return LabelledTable.find(sheets, headings)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    file,
                    "The workbook lacks the table of %s. Give the results of a Base Residual Auction with seasonal offers, as PJM posted them."
                        .formatted(what)));
  }

  private Optional<Cell> findRow(LabelledTable table, Member area) {
    return table.labels().stream()
        .filter(label -> member(ProvisionKey.AREA, label).equals(area))
        .findFirst();
  }

  private Cell requireRow(LabelledTable table, Member area) {
    return findRow(table, area).orElseThrow(() -> missingRow(table, area));
  }

  private static InvalidInputException missingRow(LabelledTable table, Member member) {
    return new InvalidInputException(
        table.headings().get(0).location(),
        "This table has no row for %s. Give the results and the parameters of one auction."
            .formatted(member.name()));
  }

  /** Finds the member that a label such as "Rest of MAAC" or "PS Equivalent" is about. */
  private Member member(String scope, Cell label) {
    String name = label.text().replaceAll("(?i)^rest of |equivalent|\\*", "").strip();
    return InvalidInputException.locate(
        label.location(), () -> zones.geography().require(scope, name));
  }

  private static PostedFigure.Amount posted(Member member, String name, Cell cell) {
    return new PostedFigure.Amount(
        member, name, Rational.of(WorkbookInputs.number(cell)), cell.address(), cell.isTyped());
  }
}
