package tariff.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tariff.auction.Auction;
import tariff.auction.market.DemandCurves;
import tariff.auction.market.SellOffer;
import tariff.auction.settlement.AuctionSettlement;
import tariff.auction.settlement.Award;
import tariff.diagnostic.OptionNames;
import tariff.model.Rational;
import tariff.report.document.Column;
import tariff.report.document.JsonObject;
import tariff.report.document.LazyList;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;

/** Lists each offer's award in the result of an auction. */
final class OffersReport {
  private final Auction auction;
  private final AuctionSettlement settlement;
  private final DemandCurves curves;

  /** Caches the published form of each price that is paid. */
  private final Map<Rational, BigDecimal> paidPrices = new HashMap<>();

  /** An offer with its position in the settlement, and the amounts that several columns use. */
  private record Row(int index, SellOffer offer, Award award, Rational revenue) {}

  private OffersReport(Auction auction) {
    this.auction = auction;
    this.settlement = auction.settlement();
    this.curves = auction.curves();
  }

  /** Adds the awards to {@code data}, and returns the sections that list them. */
  static List<Section> add(Auction auction, JsonObject data, OptionNames names) {
    AuctionSettlement settlement = auction.settlement();
    List<Row> rows =
        LazyList.of(
            settlement.offers().size(),
            i ->
                new Row(i, settlement.offers().get(i), settlement.award(i), settlement.revenue(i)));
    List<Column<Row>> columns = new OffersReport(auction).columns();
    data.put("offers", JsonObject.rows(columns, rows));
    return SettlementReport.listSections("offers", "Offers", columns, rows, names);
  }

  private List<Column<Row>> columns() {
    List<Column<Row>> columns = new ArrayList<>();
    columns.add(Column.of("offer_id", "Offer", row -> row.offer.id()));
    columns.add(Column.of("area", "Area", row -> curves.nameOf(settlement.areaOf(row.index))));
    if (auction.products().all().size() > 1) {
      columns.add(Column.of("product", "Product", row -> row.offer.product().name()));
    }
    if (settlement.offers().stream().anyMatch(offer -> offer.season().isPartOfYear())) {
      columns.add(Column.of("season", "Season", row -> row.offer.season().toString()));
    }
    columns.add(
        Column.<Row>hidden("resource", row -> emptyToNull(row.offer.attributes().resource()))
            .omittingNull());
    columns.add(
        Column.<Row>hidden("seller", row -> emptyToNull(row.offer.attributes().seller()))
            .omittingNull());
    columns.add(
        Column.of(
            "mw", "Offered", row -> NumberFormats.withAtLeast(row.offer.asSubmitted().mw(), 3)));
    columns.add(
        Column.of(
            "offer_price",
            "At",
            row -> NumberFormats.withAtLeast(row.offer.asSubmitted().price(), 2)));
    if (settlement.offers().stream().anyMatch(offer -> offer.original() != null)) {
      columns.add(
          Column.of(
              "offered_mw", "Enters with", row -> NumberFormats.withAtLeast(row.offer.mw(), 3)));
      columns.add(
          Column.of(
              "offered_price",
              "Enters at",
              row -> NumberFormats.withAtLeast(row.offer.price(), 2)));
    }
    return Column.concat(columns, awardColumns());
  }

  private List<Column<Row>> awardColumns() {
    return List.of(
        Column.of(
            "cleared_mw", "Cleared", row -> NumberFormats.clearedMw(settlement.cleared(row.index))),
        Column.of(
            "price",
            "Paid",
            row ->
                paidPrices.computeIfAbsent(
                    row.award.paidPrice(), price -> price.toDecimal(curves.priceDecimals(), 6))),
        Column.of(
            "make_whole_mw",
            "Make-whole MW",
            row -> NumberFormats.clearedMw(row.award.makeWholeMw())),
        Column.of(
            "make_whole_payment",
            "Make-whole",
            row -> NumberFormats.money(row.award.makeWholePayment())),
        Column.of("revenue", "Revenue", row -> NumberFormats.money(row.revenue)),
        Column.<Row>of(
                "annual_revenue",
                "A year",
                row -> NumberFormats.money(settlement.annualRevenue(row.index)))
            .asLargeSums(curves.priceUnit()),
        Column.of("reason", "Why", row -> auction.explainer().reason(row.index)));
  }

  private static @Nullable String emptyToNull(String text) {
    return text.isEmpty() ? null : text;
  }
}
