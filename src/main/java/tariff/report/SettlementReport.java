package tariff.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tariff.auction.Auction;
import tariff.auction.market.AreaId;
import tariff.auction.market.DemandCurves;
import tariff.auction.market.Product;
import tariff.auction.market.ProductLimit;
import tariff.auction.settlement.AuctionSettlement;
import tariff.auction.settlement.AuctionTotals;
import tariff.clearing.ClearingResult;
import tariff.clearing.problem.ClearingProblem;
import tariff.diagnostic.OptionNames;
import tariff.diagnostic.UserOption;
import tariff.model.Rational;
import tariff.model.Season;
import tariff.report.document.Chart;
import tariff.report.document.Column;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.report.document.Section.Table;
import tariff.report.document.Section.Visibility;
import tariff.rules.evaluation.Lineage;

/**
 * Builds the parts that the results of Base Residual and Incremental Auctions share: the prices by
 * area and product, and the product limits.
 */
final class SettlementReport {
  /**
   * Longer lists are left out of text and HTML, where they would push the prices off the screen.
   */
  private static final int MAX_DISPLAYED_ROWS = 40;

  private final Auction auction;
  private final AuctionSettlement settlement;
  private final DemandCurves curves;
  private final List<Product> products;

  SettlementReport(Auction auction) {
    this.auction = auction;
    settlement = auction.settlement();
    curves = auction.curves();
    products = auction.products().all();
  }

  /** Returns the fields with which an auction's JSON begins. */
  JsonObject headerJson(String name, Lineage lineage, List<String> warnings) {
    return LineageReport.toJson(lineage, warnings)
        .put("auction", name)
        .putAll(CurveReport.units(curves))
        .put("optimal", settlement.clearing().optimal())
        .put("gap", NumberFormats.money(settlement.clearing().gap()))
        .put("system_price", curves.published(settlement.prices().price(AreaId.ROOT)));
  }

  Column<AreaId> nameColumn() {
    return CurveReport.AREA_NAME.compose(curves::get);
  }

  Column<AreaId> adderColumn() {
    return Column.of(
        "adder",
        "Adder",
        area -> curves.published(area.isRoot() ? Rational.ZERO : settlement.prices().adder(area)));
  }

  Column<AreaId> clearedColumn() {
    return Column.of("cleared_mw", "Cleared", area -> auction.clearedIn(area).toDecimal(3));
  }

  /**
   * Returns the columns of an area's result, with {@code afterCleared} following the cleared MW.
   */
  private List<Column<AreaId>> areaColumns(List<Column<AreaId>> afterCleared) {
    return Column.concat(
        List.of(
            nameColumn(),
            CurveReport.AREA_PARENT.compose(curves::get),
            Column.of("price", "Price", area -> curves.published(settlement.prices().price(area))),
            adderColumn(),
            clearedColumn()),
        afterCleared,
        List.of(
            Column.of("set_by", "Price set by", auction::priceSetter),
            Column.hidden(
                "annual_revenue", area -> NumberFormats.money(auction.annualRevenue(area))),
            Column.hidden("product_prices", this::productPrices),
            Column.hidden("carried", this::carryover)));
  }

  private JsonObject productPrices(AreaId area) {
    JsonObject prices = new JsonObject();
    for (Product product : products) {
      prices.put(product.name(), curves.published(settlement.prices().price(area, product)));
    }
    return prices;
  }

  private JsonObject carryover(AreaId area) {
    JsonObject values = new JsonObject();
    auction.carryover(area).forEach((name, value) -> values.put(name, NumberFormats.of(value)));
    return values;
  }

  /** Returns each area's result as JSON, with the extra columns as its last fields. */
  List<JsonObject> areasJson(List<Column<AreaId>> extraColumns) {
    return JsonObject.listOf(Column.concat(areaColumns(List.of()), extraColumns), curves.ids());
  }

  /** Returns the table of prices by area, with the extra columns after the cleared MW. */
  Table<AreaId> areasTable(List<Column<AreaId>> extraColumns) {
    return new Table<>(
        "areas",
        "Clearing prices (%s) and cleared capacity (%s), each area with those nested in it"
            .formatted(curves.priceUnit(), curves.mwUnit()),
        areaColumns(extraColumns),
        curves.ids(),
        Visibility.MAIN);
  }

  /**
   * Adds the product limits to {@code data}. Returns their table if there are any, and, if there
   * are block offers, a paragraph that says whether the choice of blocks is proven optimal.
   */
  List<Section> addConstraints(JsonObject data) {
    List<ProductLimit> limits = auction.products().limits();
    List<Column<ProductLimit>> columns =
        List.of(
            Column.of("area", "Area", limit -> curves.nameOf(limit.area())),
            Column.of("limit", "Limit", ProductLimit::name),
            Column.of("mw", "MW", limit -> auction.limitMw(limit).toDecimal(3)),
            Column.of("cleared_mw", "Cleared", limit -> auction.clearedUnder(limit).toDecimal(3)),
            Column.of(
                "adder",
                "Adder",
                limit -> curves.published(settlement.prices().adder(limit.id()))));
    data.put("limits", JsonObject.listOf(columns, limits));
    List<Section> sections = new ArrayList<>();
    if (!limits.isEmpty()) {
      sections.add(
          new Table<>(
              "limits",
              "Product limits; an adder below zero is a decrement",
              columns,
              limits,
              Visibility.SUMMARY));
    }
    ClearingResult clearing = settlement.clearing();
    if (!clearing.allocation().problem().blocks().isEmpty()) {
      sections.add(new Section.Paragraph(describeProof(clearing)));
    }
    return sections;
  }

  private static String describeProof(ClearingResult clearing) {
    String gap = NumberFormats.display(NumberFormats.money(clearing.gap()));
    return switch (clearing.proof()) {
      case COMPLETE, TIE_UNSETTLED -> "The choice of blocks is proven optimal.";
      case CYCLE ->
          "No choice of blocks is the cheapest at its own prices; this one's gap is " + gap + ".";
      case CUT_SHORT -> "The choice of blocks is NOT proven optimal; the gap left is " + gap + ".";
    };
  }

  /** Adds the totals for load and each offer's award to {@code data}, and lists the awards. */
  List<Section> addOffers(JsonObject data, OptionNames names) {
    data.put("settlement", totalsJson(auction.totals()));
    return OffersReport.add(auction, data, names);
  }

  /** Returns what {@code settle} needs of a saved result, beyond each area's price and MW. */
  private static JsonObject totalsJson(AuctionTotals totals) {
    List<JsonObject> areas = new ArrayList<>();
    totals
        .areas()
        .forEach(
            (member, area) -> {
              if (Stream.of(area.upgradeMw(), area.makeWhole(), area.otherCosts())
                  .anyMatch(each -> each.signum() != 0)) {
                areas.add(
                    new JsonObject()
                        .put("name", member.name())
                        .put("upgrade_mw", NumberFormats.clearedMw(area.upgradeMw()))
                        .put("make_whole", area.makeWhole().toDecimal(2, 6))
                        .put("other_costs", area.otherCosts().toDecimal(2, 6)));
              }
            });
    JsonObject netMw = new JsonObject();
    totals
        .areas()
        .forEach((member, area) -> netMw.put(member.name(), NumberFormats.clearedMw(area.netMw())));
    JsonObject zoneMw = new JsonObject();
    totals.zoneMw().forEach((zone, mw) -> zoneMw.put(zone.name(), NumberFormats.clearedMw(mw)));
    return new JsonObject().put("area_mw", netMw).put("zone_mw", zoneMw).put("costs", areas);
  }

  /**
   * Returns a table of offers or bids. If it is too long to display, a paragraph says how to get
   * it.
   */
  static <R> List<Section> listSections(
      String name, String title, List<Column<R>> columns, List<R> rows, OptionNames names) {
    if (rows.size() <= MAX_DISPLAYED_ROWS) {
      return List.of(new Table<>(name, title, columns, rows, Visibility.MAIN));
    }
    return List.of(
        new Table<>(name, title, columns, rows, Visibility.BULK),
        new Section.Paragraph(
            "%s %s; %s lists them."
                .formatted(
                    NumberFormats.display(BigDecimal.valueOf(rows.size())),
                    name,
                    names.at(UserOption.TABLE, name))));
  }

  /** Returns charts of the root area and of each area with a positive price adder. */
  Section charts(Function<AreaId, Chart> chart) {
    return new Section.Charts(
        () ->
            curves.ids().stream()
                .filter(area -> area.isRoot() || settlement.prices().adder(area).signum() > 0)
                .map(chart)
                .toList());
  }

  /**
   * Returns an area's offers as points of MW and price, without the rejected blocks. An offer that
   * is paid a price other than the area's appears as its cleared MW at a price of zero, and so do
   * the matched seasonal MW.
   */
  Stream<Chart.DataPoint> supply(AreaId area) {
    ClearingProblem problem = settlement.clearing().allocation().problem();
    Stream<Chart.DataPoint> annual =
        IntStream.range(0, settlement.offers().size())
            .filter(
                i ->
                    problem.countsIn(area.index(), settlement.pricingKey(i))
                        && !settlement.clearing().allocation().isRefused(i))
            .mapToObj(
                i ->
                    settlement.award(i).clearingPrice().equals(settlement.prices().price(area))
                        ? new Chart.DataPoint(
                            problem.offers().get(i).mw().doubleValue(),
                            problem.offers().get(i).price().doubleValue())
                        : new Chart.DataPoint(settlement.cleared(i).toDouble(), 0));
    Rational matched =
        settlement
            .clearing()
            .allocation()
            .total(key -> key.season() == Season.MATCHED && key.area() == area.index());
    return matched.signum() == 0
        ? annual
        : Stream.concat(annual, Stream.of(new Chart.DataPoint(matched.toDouble(), 0)));
  }
}
