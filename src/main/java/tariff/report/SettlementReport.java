package tariff.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.auction.Auction;
import tariff.auction.market.AreaId;
import tariff.auction.market.DemandCurves;
import tariff.auction.market.Product;
import tariff.auction.market.ProductLimit;
import tariff.auction.market.SellOffer;
import tariff.auction.settlement.AuctionSettlement;
import tariff.clearing.ClearingProblem;
import tariff.clearing.ClearingResult;
import tariff.clearing.PricingKey;
import tariff.diagnostic.OptionNames;
import tariff.diagnostic.UserOption;
import tariff.model.Rational;
import tariff.report.document.Chart;
import tariff.report.document.Column;
import tariff.report.document.JsonObject;
import tariff.report.document.LazyList;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.report.document.Section.Table;
import tariff.report.document.Section.Visibility;
import tariff.rules.evaluation.Lineage;

/**
 * Builds the parts that the results of Base Residual and Incremental Auctions share: the prices by
 * area and product, the product limits, and each offer's award.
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

  /** Caches the rounded price of each group of offers that are paid alike. */
  private final Map<PricingKey, BigDecimal> paidPrices = new HashMap<>();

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
        .put("system_price", NumberFormats.money(settlement.price(AreaId.ROOT)));
  }

  Column<AreaId> nameColumn() {
    return CurveReport.AREA_NAME.compose(curves::get);
  }

  Column<AreaId> adderColumn() {
    return Column.of(
        "adder",
        "Adder",
        area -> NumberFormats.money(area.isRoot() ? Rational.ZERO : settlement.adder(area)));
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
            Column.of("price", "Price", area -> NumberFormats.money(settlement.price(area))),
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
      prices.put(product.name(), NumberFormats.money(settlement.price(area, product)));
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
        "Clearing prices (%s) and cleared capacity (%s)"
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
                "adder", "Adder", limit -> NumberFormats.money(settlement.adder(limit.id()))));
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
      sections.add(
          new Section.Paragraph(
              clearing.optimal()
                  ? "The choice of blocks is proven optimal."
                  : "The choice of blocks is NOT proven optimal; the gap left is "
                      + NumberFormats.display(NumberFormats.money(clearing.gap()))
                      + "."));
    }
    return sections;
  }

  /** An offer with its index in the settlement, and the amounts that several columns use. */
  private record OfferRow(
      int index, SellOffer offer, AuctionSettlement.MakeWhole makeWhole, Rational revenue) {}

  /** Adds each offer's award to {@code data}, and returns the sections that list the awards. */
  List<Section> addOffers(JsonObject data, OptionNames names) {
    List<OfferRow> rows =
        LazyList.of(
            settlement.offers().size(),
            i ->
                new OfferRow(
                    i, settlement.offers().get(i), settlement.makeWhole(i), settlement.revenue(i)));
    List<Column<OfferRow>> columns = offerColumns();
    data.put("offers", JsonObject.rows(columns, rows));
    return listSections("offers", "Offers", columns, rows, names);
  }

  private List<Column<OfferRow>> offerColumns() {
    Column<OfferRow> product = Column.of("product", "Product", row -> row.offer().product().name());
    return Column.concat(
        List.of(
            Column.of("offer_id", "Offer", row -> row.offer().id()),
            Column.of("area", "Area", row -> curves.nameOf(settlement.areaOf(row.index())))),
        products.size() > 1 ? List.of(product) : List.of(),
        List.of(
            Column.<OfferRow>hidden(
                    "resource",
                    row ->
                        row.offer().attributes().resource().isEmpty()
                            ? null
                            : row.offer().resource())
                .omittingNull(),
            Column.<OfferRow>hidden("seller", row -> emptyToNull(row.offer().attributes().seller()))
                .omittingNull(),
            Column.of("mw", "Offered", row -> NumberFormats.withAtLeast(row.offer().mw(), 3)),
            Column.of(
                "offer_price", "At", row -> NumberFormats.withAtLeast(row.offer().price(), 2)),
            Column.of(
                "cleared_mw",
                "Cleared",
                row -> NumberFormats.clearedMw(settlement.cleared(row.index()))),
            Column.of("price", "Paid", row -> paidPrice(row.index())),
            Column.of(
                "make_whole_mw",
                "Make-whole MW",
                row -> NumberFormats.clearedMw(row.makeWhole().mw())),
            Column.of(
                "make_whole_payment",
                "Make-whole",
                row -> NumberFormats.money(row.makeWhole().payment())),
            Column.of("revenue", "Revenue", row -> NumberFormats.money(row.revenue())),
            Column.of(
                "annual_revenue",
                "A year",
                row -> NumberFormats.money(row.revenue().times(curves.annualFactor()))),
            Column.of("reason", "Why", row -> auction.explainer().reason(row.index()))));
  }

  private BigDecimal paidPrice(int offer) {
    return paidPrices.computeIfAbsent(
        settlement.pricingKey(offer), unused -> NumberFormats.money(settlement.paidPrice(offer)));
  }

  private static @Nullable String emptyToNull(String text) {
    return text.isEmpty() ? null : text;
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
                .filter(area -> area.isRoot() || settlement.adder(area).signum() > 0)
                .map(chart)
                .toList());
  }

  /**
   * Returns an area's offers as points of MW and price, without the rejected blocks. An offer that
   * is paid a price other than the area's appears as its cleared MW at a price of zero.
   */
  Stream<Chart.DataPoint> supply(AreaId area) {
    ClearingProblem problem = settlement.clearing().allocation().problem();
    return IntStream.range(0, settlement.offers().size())
        .filter(
            i ->
                problem.countsIn(area.index(), settlement.pricingKey(i))
                    && !settlement.clearing().allocation().isRefused(i))
        .mapToObj(
            i ->
                settlement.paidPrice(i).equals(settlement.price(area))
                    ? new Chart.DataPoint(
                        problem.offers().get(i).mw().doubleValue(),
                        problem.offers().get(i).price().doubleValue())
                    : new Chart.DataPoint(settlement.cleared(i).toDouble(), 0));
  }
}
