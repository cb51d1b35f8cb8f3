package tariff.report;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import tariff.auction.AuctionSequence;
import tariff.auction.BaseAuction;
import tariff.auction.market.AreaCurve;
import tariff.auction.market.AreaId;
import tariff.auction.market.DemandCurves;
import tariff.auction.settlement.LoadCharges;
import tariff.auction.settlement.NewEntryStatus;
import tariff.diagnostic.OptionNames;
import tariff.model.Rational;
import tariff.model.Vertex;
import tariff.report.document.Chart;
import tariff.report.document.Column;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.report.document.Section.Table;
import tariff.report.document.Section.Visibility;
import tariff.rules.evaluation.Lineage;

/**
 * Builds the result of the {@code clear} command: a Base Residual Auction's prices and awards, the
 * charges to load, and the status of each resource under the New Entry Price Adjustment.
 */
public final class ClearReport {
  private static final int LOAD_PRICE_DECIMALS = 4;

  private static final List<Column<LoadCharges.Zone>> ZONE_COLUMNS =
      List.of(
          Column.of("name", "Zone", zone -> zone.member().name()),
          Column.of("obligation_mw", "Obligation", zone -> zone.obligation().toDecimal(3)),
          Column.of(
              "capacity_price",
              "Capacity price",
              zone -> zone.price().toDecimal(LOAD_PRICE_DECIMALS)),
          Column.of(
              "adjusted_price",
              "With PRD credits",
              zone -> zone.priceWithPrd().toDecimal(LOAD_PRICE_DECIMALS)),
          Column.of("ctr_mw", "Rights MW", zone -> zone.rightsMw().toDecimal(3)),
          Column.of(
              "ctr_credit",
              "Rights credit",
              zone -> zone.rightsCredit().toDecimal(LOAD_PRICE_DECIMALS)),
          Column.of(
              "net_load_price",
              "Net load price",
              zone -> zone.netPrice().toDecimal(LOAD_PRICE_DECIMALS)));

  private static final Column<LoadCharges.Rights> OBLIGATION =
      Column.of("obligation_mw", "Obligation", rights -> rights.obligation().toDecimal(3));
  private static final List<Column<LoadCharges.Rights>> RIGHTS_COLUMNS =
      List.of(
          Column.of(
              "incremental_rights_mw",
              "Incremental rights",
              rights -> rights.incrementalMw().toDecimal(3)),
          Column.of("ctr_mw", "Rights of load", rights -> rights.loadMw().toDecimal(3)));

  private ClearReport() {}

  public static Document of(
      BaseAuction auction, Lineage lineage, List<String> warnings, OptionNames names) {
    DemandCurves curves = auction.curves();

    SettlementReport report = new SettlementReport(auction);
    List<Column<AreaId>> rightsColumns =
        auction
            .loadCharges()
            .map(
                charges ->
                    Column.composeAll(
                        Column.concat(List.of(OBLIGATION), RIGHTS_COLUMNS),
                        (AreaId area) -> charges.rights(curves.get(area).area())))
            .orElse(List.of());
    JsonObject data =
        report
            .headerJson(AuctionSequence.BASE, lineage, warnings)
            .put("areas", report.areasJson(rightsColumns));
    List<Section> sections =
        new ArrayList<>(
            List.of(
                Verdicts.ofAuction(auction),
                report.charts(area -> chart(auction, report, area)),
                report.areasTable(List.of())));
    sections.addAll(report.addConstraints(data));

    auction
        .loadCharges()
        .ifPresent(charges -> sections.addAll(addLoadCharges(charges, report, curves, data)));
    sections.addAll(addNewEntry(auction.newEntry(), data));
    sections.addAll(report.addOffers(data, names));
    return new Document(
        "Auction results for " + curves.rules().year(),
        LineageReport.headerLines(lineage),
        data,
        sections,
        true);
  }

  static Chart chart(BaseAuction auction, SettlementReport report, AreaId id) {
    AreaCurve area = auction.curves().get(id);
    Rational imports = requireNonNullElse(area.importLimit(), Rational.ZERO);
    Vertex cleared =
        new Vertex(
            auction.settlement().totalMw(id).plus(imports),
            auction.settlement().prices().price(id));
    return AuctionCharts.clearing(
        area.area().name(),
        area.clearingCurve(),
        report.supply(id),
        imports.toDouble(),
        cleared,
        auction.curves());
  }

  /** Adds the zones' charges to {@code data}, and returns the tables of charges and of rights. */
  private static List<Section> addLoadCharges(
      LoadCharges charges, SettlementReport report, DemandCurves curves, JsonObject data) {
    List<AreaId> areas = curves.ids();
    Function<AreaId, LoadCharges.Rights> rights = area -> charges.rights(curves.get(area).area());
    data.put("zones", JsonObject.listOf(ZONE_COLUMNS, charges.zones()))
        .put("prd_credits", NumberFormats.money(charges.credits().prd()));
    List<Column<AreaId>> columns =
        Column.concat(
            List.of(report.nameColumn(), OBLIGATION.compose(rights), report.clearedColumn()),
            Column.composeAll(RIGHTS_COLUMNS, rights),
            List.of(report.adderColumn()));
    return List.of(
        new Table<>("zones", "What load pays", ZONE_COLUMNS, charges.zones(), Visibility.SUMMARY),
        new Table<>(
            "rights",
            "Capacity Transfer Rights",
            columns,
            areas.subList(1, areas.size()),
            Visibility.EXTRA));
  }

  /** Adds the new entrants' statuses to {@code data}, and returns their table if there are any. */
  private static List<Section> addNewEntry(List<NewEntryStatus> statuses, JsonObject data) {
    List<Column<NewEntryStatus>> leading =
        List.of(
            Column.of("resource", "Resource", NewEntryStatus::resource),
            Column.of("area", "Area", NewEntryStatus::area),
            Column.of("year", "Year", NewEntryStatus::year),
            Column.of("eligible", "Eligible", NewEntryStatus::eligible));
    Column<NewEntryStatus> reason = Column.of("reason", "Because", NewEntryStatus::reason);
    Column<NewEntryStatus> offerPrice =
        Column.of(
            "offer_price", "Must offer at", status -> NumberFormats.money(status.offerPrice()));
    List<Column<NewEntryStatus>> jsonColumns =
        Column.concat(
            leading,
            List.of(
                reason,
                offerPrice,
                Column.hidden("cleared_mw", status -> NumberFormats.clearedMw(status.clearedMw())),
                Column.hidden(
                    "make_whole_mw", status -> NumberFormats.clearedMw(status.makeWholeMw()))));
    data.put("new_entry", JsonObject.listOf(jsonColumns, statuses));
    if (statuses.isEmpty()) {
      return List.of();
    }
    return List.of(
        new Table<>(
            "new_entry",
            "New Entry Price Adjustment",
            Column.concat(leading, List.of(offerPrice, reason)),
            statuses,
            Visibility.SUMMARY));
  }
}
