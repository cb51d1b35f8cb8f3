package tariff.report;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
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
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.report.document.Section.Column;
import tariff.report.document.Section.Table;
import tariff.report.document.Section.Visibility;
import tariff.rules.evaluation.Lineage;

/** The result of {@code clear}. */
public final class ClearReport {
  private static final int LOAD_DECIMALS = 4;

  private ClearReport() {}

  public static Document of(
      BaseAuction auction, Lineage lineage, List<String> warnings, OptionNames names) {
    DemandCurves curves = auction.curves();

    SettlementReport report = new SettlementReport(auction);
    List<JsonObject> areas = curves.ids().stream().map(report::area).toList();
    JsonObject data = report.head(AuctionSequence.BASE, lineage, warnings).put("areas", areas);
    List<Section> sections = new ArrayList<>(List.of(report.areas(areas)));
    sections.addAll(report.constraints(data));
    sections.add(report.charts(area -> chart(auction, report, area)));
    auction.loadCharges().ifPresent(charges -> sections.addAll(load(charges, areas, data)));
    List<JsonObject> newEntry = auction.newEntry().stream().map(ClearReport::standing).toList();
    data.put("new_entry", newEntry);
    if (!newEntry.isEmpty()) {
      sections.add(
          new Table(
              "new_entry",
              "New Entry Price Adjustment",
              Column.of(
                  "resource",
                  "Resource",
                  "area",
                  "Area",
                  "year",
                  "Year",
                  "eligible",
                  "Eligible",
                  "offer_price",
                  "Must offer at",
                  "reason",
                  "Because"),
              newEntry,
              Visibility.SUMMARY));
    }
    sections.addAll(report.offers(data, names));
    return new Document(
        "Auction results for " + curves.rules().year(),
        LineageReport.lines(lineage),
        data,
        sections,
        true);
  }

  private static Chart chart(BaseAuction auction, SettlementReport report, AreaId id) {
    AreaCurve area = auction.curves().get(id);
    Rational imports = requireNonNullElse(area.importLimit(), Rational.ZERO);
    Vertex cleared =
        new Vertex(auction.settlement().totalMw(id).plus(imports), auction.settlement().price(id));
    return AuctionCharts.clearing(
        area.area().name(),
        area.clearingCurve(),
        report.supply(id),
        imports.toDouble(),
        cleared,
        auction.curves());
  }

  private static List<Section> load(LoadCharges charges, List<JsonObject> areas, JsonObject data) {
    for (int i = 0; i < areas.size(); i++) {
      LoadCharges.Rights rights = charges.rights(new AreaId(i));
      areas
          .get(i)
          .put("obligation_mw", rights.obligation().toDecimal(3))
          .put("incremental_rights_mw", rights.incrementalMw().toDecimal(3))
          .put("ctr_mw", rights.loadMw().toDecimal(3));
    }
    List<JsonObject> zones =
        charges.zones().stream()
            .map(
                zone ->
                    new JsonObject()
                        .put("name", zone.name())
                        .put("obligation_mw", zone.obligation().toDecimal(3))
                        .put("capacity_price", zone.price().toDecimal(LOAD_DECIMALS))
                        .put("adjusted_price", zone.adjustedPrice().toDecimal(LOAD_DECIMALS))
                        .put("ctr_mw", zone.rightsMw().toDecimal(3))
                        .put("ctr_credit", zone.rightsCredit().toDecimal(LOAD_DECIMALS))
                        .put("net_load_price", zone.netPrice().toDecimal(LOAD_DECIMALS)))
            .toList();
    data.put("zones", zones).put("prd_credits", NumberFormats.money(charges.prdCredits()));
    return List.of(
        new Table(
            "zones",
            "What load pays",
            Column.of(
                "name",
                "Zone",
                "obligation_mw",
                "Obligation",
                "capacity_price",
                "Capacity price",
                "adjusted_price",
                "With PRD credits",
                "ctr_mw",
                "Rights MW",
                "ctr_credit",
                "Rights credit",
                "net_load_price",
                "Net load price"),
            zones,
            Visibility.SUMMARY),
        new Table(
            "rights",
            "Capacity Transfer Rights",
            Column.of(
                "name",
                "Area",
                "obligation_mw",
                "Obligation",
                "cleared_mw",
                "Cleared",
                "incremental_rights_mw",
                "Incremental rights",
                "ctr_mw",
                "Rights of load",
                "adder",
                "Adder"),
            areas.subList(1, areas.size()),
            Visibility.EXTRA));
  }

  private static JsonObject standing(NewEntryStatus status) {
    return new JsonObject()
        .put("resource", status.resource())
        .put("area", status.area())
        .put("year", status.year())
        .put("eligible", status.eligible())
        .put("reason", status.reason())
        .put("offer_price", NumberFormats.money(status.offerPrice()))
        .put("cleared_mw", NumberFormats.clearedMw(status.clearedMw()))
        .put("make_whole_mw", NumberFormats.clearedMw(status.makeWholeMw()));
  }
}
