package tariff.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tariff.auction.Auction;
import tariff.auction.market.Curves;
import tariff.auction.market.Products;
import tariff.auction.market.SellOffer;
import tariff.auction.settlement.Awards;
import tariff.clearing.Clearing;
import tariff.clearing.Kind;
import tariff.clearing.Market;
import tariff.model.Rational;
import tariff.report.document.Chart;
import tariff.report.document.Fields;
import tariff.report.document.Figures;
import tariff.report.document.Section;
import tariff.report.document.Section.Column;
import tariff.report.document.Section.Role;
import tariff.report.document.Section.Table;
import tariff.rules.evaluation.Lineage;

/**
 * What the results of both kinds of auction hold: prices by area and product, and each offer's
 * award.
 */
final class AwardsReport {
  /** More rows than this would push the prices off a terminal's screen. */
  private static final int MAX_ROWS_READ = 40;

  private final Auction auction;
  private final Awards awards;
  private final Curves curves;
  private final List<String> products;
  private final Map<Kind, BigDecimal> paid = new HashMap<>();

  AwardsReport(Auction auction) {
    this.auction = auction;
    awards = auction.awards();
    curves = auction.curves();
    products = awards.products().names();
  }

  Fields head(String name, Lineage lineage, List<String> warnings) {
    return BasisReport.fields(lineage, warnings)
        .put("auction", name)
        .putAll(CurveReport.units(curves))
        .put("optimal", awards.clearing().optimal())
        .put("gap", Figures.money(awards.clearing().gap()))
        .put("system_price", Figures.money(awards.price(0)));
  }

  Fields area(int index) {
    Fields productPrices = new Fields();
    for (int product = 0; product < products.size(); product++) {
      productPrices.put(
          products.get(product), Figures.money(awards.price(new Kind(index, product, -1))));
    }
    Fields carried = new Fields();
    auction.carried(index).forEach((name, value) -> carried.put(name, Figures.of(value)));
    return CurveReport.identity(curves.areas().get(index))
        .put("price", Figures.money(awards.price(index)))
        .put("adder", Figures.money(index == 0 ? Rational.ZERO : awards.adder(index)))
        .put("cleared_mw", auction.clearedIn(index).toDecimal(3))
        .put("set_by", auction.setBy(index))
        .put("annual_revenue", Figures.money(auction.annualRevenue(index)))
        .put("product_prices", productPrices)
        .put("carried", carried);
  }

  Table areas(List<Fields> rows, String... more) {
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
        Role.MAIN);
  }

  /** The limits and the proof, where there is anything to say of them. */
  List<Section> constraints(
      Fields data, IntFunction<Rational> cleared, IntFunction<Rational> bound) {
    List<Fields> limits = new ArrayList<>();
    for (Products.Bounded each : awards.products().limits()) {
      int constraint = curves.areas().size() + limits.size();
      limits.add(
          new Fields()
              .put("area", curves.areas().get(each.limit().area()).area().name())
              .put("limit", each.name())
              .put("mw", bound.apply(limits.size()).toDecimal(3))
              .put("cleared_mw", cleared.apply(constraint).toDecimal(3))
              .put("adder", Figures.money(awards.adder(constraint))));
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
              Role.SUMMARY));
    }
    Clearing clearing = awards.clearing();
    if (!clearing.allocation().market().blocks().isEmpty()) {
      sections.add(
          new Section.Remark(
              clearing.optimal()
                  ? "The choice of blocks is proven optimal."
                  : "The choice of blocks is NOT proven optimal; the gap left is "
                      + Figures.readable(Figures.money(clearing.gap()))
                      + "."));
    }
    return sections;
  }

  List<Section> offers(Fields data) {
    List<Fields> rows = Fields.rows(awards.offers().size(), this::offer);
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
    return listing("offers", "Offers", columns, rows);
  }

  static List<Section> listing(String name, String title, List<Column> columns, List<Fields> rows) {
    if (rows.size() <= MAX_ROWS_READ) {
      return List.of(new Table(name, title, columns, rows, Role.MAIN));
    }
    return List.of(
        new Table(name, title, columns, rows, Role.BULK),
        new Section.Remark(
            "%s %s; --table %s lists them."
                .formatted(Figures.readable(BigDecimal.valueOf(rows.size())), name, name)));
  }

  private Fields offer(int index) {
    SellOffer offer = awards.offers().get(index);
    Awards.MakeWhole makeWhole = awards.makeWhole(index);
    Rational revenue = awards.revenue(index);
    Fields row =
        new Fields()
            .put("offer_id", offer.id())
            .put("area", curves.areas().get(awards.kind(index).area()).area().name());
    if (products.size() > 1) {
      row.put("product", products.get(offer.product()));
    }
    if (!offer.terms().resource().isEmpty()) {
      row.put("resource", offer.resource());
    }
    if (!offer.terms().seller().isEmpty()) {
      row.put("seller", offer.terms().seller());
    }
    return row.put("mw", Figures.digits(offer.mw(), 3))
        .put("offer_price", Figures.digits(offer.price(), 2))
        .put("cleared_mw", Figures.clearedMw(awards.cleared(index)))
        .put(
            "price",
            paid.computeIfAbsent(awards.kind(index), kind -> Figures.money(awards.price(kind))))
        .put("make_whole_mw", Figures.clearedMw(makeWhole.mw()))
        .put("make_whole_payment", Figures.money(makeWhole.payment()))
        .put("revenue", Figures.money(revenue))
        .put("annual_revenue", Figures.money(revenue.times(curves.annualFactor())))
        .put("reason", awards.reason(index));
  }

  /** The root, and each area that prices apart, as the kernel cleared them. */
  Section charts(IntFunction<Chart> chart) {
    return new Section.Charts(
        () ->
            IntStream.range(0, curves.areas().size())
                .filter(area -> area == 0 || awards.adder(area).signum() > 0)
                .mapToObj(chart)
                .toList());
  }

  /** An area's offers as MW and price. Those that are paid another price stand as they cleared. */
  Stream<Chart.Mark> supply(int area) {
    Market market = awards.clearing().allocation().market();
    return IntStream.range(0, awards.offers().size())
        .filter(
            i ->
                market.counts(area, awards.kind(i)) && !awards.clearing().allocation().isRefused(i))
        .mapToObj(
            i ->
                awards.paid(i).equals(awards.price(area))
                    ? new Chart.Mark(
                        market.offers().get(i).mw().doubleValue(),
                        market.offers().get(i).price().doubleValue())
                    : new Chart.Mark(awards.cleared(i).toDouble(), 0));
  }
}
