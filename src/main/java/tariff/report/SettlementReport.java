package tariff.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.report.document.Section.Column;
import tariff.report.document.Section.Table;
import tariff.report.document.Section.Visibility;
import tariff.rules.evaluation.Lineage;

/**
 * What the results of both kinds of auction hold: prices by area and product, and each offer's
 * award.
 */
final class SettlementReport {
  /** More rows than this would push the prices off a terminal's screen. */
  private static final int MAX_ROWS_READ = 40;

  private final Auction auction;
  private final AuctionSettlement settlement;
  private final DemandCurves curves;
  private final List<Product> products;
  private final Map<PricingKey, BigDecimal> paid = new HashMap<>();

  SettlementReport(Auction auction) {
    this.auction = auction;
    settlement = auction.settlement();
    curves = auction.curves();
    products = auction.products().all();
  }

  JsonObject head(String name, Lineage lineage, List<String> warnings) {
    return LineageReport.fields(lineage, warnings)
        .put("auction", name)
        .putAll(CurveReport.units(curves))
        .put("optimal", settlement.clearing().optimal())
        .put("gap", NumberFormats.money(settlement.clearing().gap()))
        .put("system_price", NumberFormats.money(settlement.price(AreaId.ROOT)));
  }

  JsonObject area(AreaId index) {
    JsonObject productPrices = new JsonObject();
    for (Product product : products) {
      productPrices.put(product.name(), NumberFormats.money(settlement.price(index, product)));
    }
    JsonObject carried = new JsonObject();
    auction.carryover(index).forEach((name, value) -> carried.put(name, NumberFormats.of(value)));
    return CurveReport.identity(curves.get(index))
        .put("price", NumberFormats.money(settlement.price(index)))
        .put("adder", NumberFormats.money(index.isRoot() ? Rational.ZERO : settlement.adder(index)))
        .put("cleared_mw", auction.clearedIn(index).toDecimal(3))
        .put("set_by", auction.priceSetter(index))
        .put("annual_revenue", NumberFormats.money(auction.annualRevenue(index)))
        .put("product_prices", productPrices)
        .put("carried", carried);
  }

  Table areas(List<JsonObject> rows, String... more) {
    List<Column> columns =
        Stream.of(
                Column.of(
                    "name",
                    "Area",
                    "parent",
                    "Parent",
                    "price",
                    "Price",
                    "adder",
                    "Adder",
                    "cleared_mw",
                    "Cleared"),
                Column.of(more),
                Column.of("set_by", "Price set by"))
            .flatMap(List::stream)
            .toList();
    return new Table(
        "areas",
        "Clearing prices (%s) and cleared capacity (%s)"
            .formatted(curves.priceUnit(), curves.mwUnit()),
        columns,
        rows,
        Visibility.MAIN);
  }

  /** The limits and the proof, where there is anything to say of them. */
  List<Section> constraints(JsonObject data) {
    List<JsonObject> limits = new ArrayList<>();
    for (ProductLimit each : auction.products().limits()) {
      limits.add(
          new JsonObject()
              .put("area", curves.nameOf(each.area()))
              .put("limit", each.name())
              .put("mw", auction.limitMw(each).toDecimal(3))
              .put("cleared_mw", auction.clearedUnder(each).toDecimal(3))
              .put("adder", NumberFormats.money(settlement.adder(each.id()))));
    }
    data.put("limits", limits);
    List<Section> sections = new ArrayList<>();
    if (!limits.isEmpty()) {
      sections.add(
          new Table(
              "limits",
              "Product limits; an adder below zero is a decrement",
              Column.of(
                  "area",
                  "Area",
                  "limit",
                  "Limit",
                  "mw",
                  "MW",
                  "cleared_mw",
                  "Cleared",
                  "adder",
                  "Adder"),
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

  List<Section> offers(JsonObject data, OptionNames names) {
    List<JsonObject> rows = JsonObject.rows(settlement.offers().size(), this::offer);
    data.put("offers", rows);
    List<Column> columns =
        new ArrayList<>(
            Column.of(
                "offer_id",
                "Offer",
                "area",
                "Area",
                "mw",
                "Offered",
                "offer_price",
                "At",
                "cleared_mw",
                "Cleared",
                "price",
                "Paid",
                "make_whole_mw",
                "Make-whole MW",
                "make_whole_payment",
                "Make-whole",
                "revenue",
                "Revenue",
                "annual_revenue",
                "A year",
                "reason",
                "Why"));
    if (products.size() > 1) {
      columns.add(2, new Column("product", "Product"));
    }
    return listing("offers", "Offers", columns, rows, names);
  }

  static List<Section> listing(
      String name, String title, List<Column> columns, List<JsonObject> rows, OptionNames names) {
    if (rows.size() <= MAX_ROWS_READ) {
      return List.of(new Table(name, title, columns, rows, Visibility.MAIN));
    }
    return List.of(
        new Table(name, title, columns, rows, Visibility.BULK),
        new Section.Paragraph(
            "%s %s; %s lists them."
                .formatted(
                    NumberFormats.display(BigDecimal.valueOf(rows.size())),
                    name,
                    names.at(UserOption.TABLE, name))));
  }

  private JsonObject offer(int index) {
    SellOffer offer = settlement.offers().get(index);
    AuctionSettlement.MakeWhole makeWhole = settlement.makeWhole(index);
    Rational revenue = settlement.revenue(index);
    JsonObject row =
        new JsonObject()
            .put("offer_id", offer.id())
            .put("area", curves.nameOf(settlement.areaOf(index)));
    if (products.size() > 1) {
      row.put("product", offer.product().name());
    }
    if (!offer.attributes().resource().isEmpty()) {
      row.put("resource", offer.resource());
    }
    if (!offer.attributes().seller().isEmpty()) {
      row.put("seller", offer.attributes().seller());
    }
    return row.put("mw", NumberFormats.withAtLeast(offer.mw(), 3))
        .put("offer_price", NumberFormats.withAtLeast(offer.price(), 2))
        .put("cleared_mw", NumberFormats.clearedMw(settlement.cleared(index)))
        .put(
            "price",
            paid.computeIfAbsent(
                settlement.pricingKey(index),
                pricingKey -> NumberFormats.money(settlement.paidPrice(index))))
        .put("make_whole_mw", NumberFormats.clearedMw(makeWhole.mw()))
        .put("make_whole_payment", NumberFormats.money(makeWhole.payment()))
        .put("revenue", NumberFormats.money(revenue))
        .put("annual_revenue", NumberFormats.money(revenue.times(curves.annualFactor())))
        .put("reason", auction.explainer().reason(index));
  }

  /** The root, and each area that prices apart, as the kernel cleared them. */
  Section charts(Function<AreaId, Chart> chart) {
    return new Section.Charts(
        () ->
            curves.ids().stream()
                .filter(area -> area.isRoot() || settlement.adder(area).signum() > 0)
                .map(chart)
                .toList());
  }

  /** An area's offers as MW and price. Those that are paid another price stand as they cleared. */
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
