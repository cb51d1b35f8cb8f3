package tariff.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.auction.IncrementalAuction;
import tariff.auction.market.AreaCurve;
import tariff.auction.market.AreaId;
import tariff.auction.market.BuyBid;
import tariff.auction.market.DemandCurves;
import tariff.diagnostic.OptionNames;
import tariff.model.Vertex;
import tariff.report.document.Chart;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.report.document.Section.Column;
import tariff.report.document.Section.Table;
import tariff.report.document.Section.Visibility;
import tariff.rules.ast.Member;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.ReportedValue;
import tariff.rules.evaluation.Value;

/** The result of {@code incremental}. */
public final class IncrementalReport {
  private final IncrementalAuction auction;
  private final DemandCurves curves;
  private final String name;
  private final String latestScheduled;
  private final Map<Member, List<ReportedValue>> shown;

  public IncrementalReport(
      IncrementalAuction auction,
      String name,
      String latestScheduled,
      Map<Member, List<ReportedValue>> shown) {
    this.auction = auction;
    this.curves = auction.curves();
    this.name = name;
    this.latestScheduled = latestScheduled;
    this.shown = shown;
  }

  public Document document(Lineage lineage, List<String> warnings, OptionNames names) {
    SettlementReport report = new SettlementReport(auction);
    List<JsonObject> areas =
        curves.ids().stream()
            .map(
                i ->
                    report
                        .area(i)
                        .put("operator_mw", auction.operatorMw(i).toDecimal(3))
                        .put("net_mw", auction.netMw(i).toDecimal(3))
                        .put("terms", values(curves.get(i).area())))
            .toList();
    JsonObject data =
        report
            .head(name, lineage, warnings)
            .put("latest_scheduled", latestScheduled)
            .put("operator_payment", NumberFormats.money(auction.operatorPayment()))
            .put("areas", areas);
    List<Section> sections =
        new ArrayList<>(List.of(report.areas(areas, "operator_mw", "Operator bought"), terms()));
    sections.addAll(report.constraints(data));
    sections.add(report.charts(area -> chart(report, area)));
    curves
        .rules()
        .geography()
        .scopes()
        .keySet()
        .forEach(scope -> list(scope, data).ifPresent(sections::add));
    sections.addAll(report.offers(data, names));
    List<JsonObject> bids = JsonObject.rows(auction.bids().size(), this::bid);
    data.put("bids", bids);
    if (!bids.isEmpty()) {
      sections.addAll(
          SettlementReport.listing(
              "bids",
              "Buy bids",
              Column.of(
                  "bid_id",
                  "Bid",
                  "area",
                  "Area",
                  "mw",
                  "Wanted",
                  "bid_price",
                  "At",
                  "cleared_mw",
                  "Cleared",
                  "price",
                  "Pays",
                  "make_whole_charge",
                  "Make-whole",
                  "payment",
                  "Payment"),
              bids,
              names));
    }
    return new Document(
        "Results of the %s Incremental Auction for %s".formatted(name, curves.rules().year()),
        LineageReport.lines(lineage),
        data,
        sections,
        true);
  }

  private JsonObject values(Member member) {
    JsonObject values = new JsonObject();
    requireNonNull(shown.get(member))
        .forEach(each -> values.put(each.derivation().label(), figure(each)));
    return values;
  }

  private static @Nullable Object figure(ReportedValue shown) {
    Value value = shown.derivation().value();
    return value instanceof Value.NumberValue && value.quantity().unit().isMegawatts()
        ? value.amount().toDecimal(1, 3)
        : NumberFormats.of(value);
  }

  private static Column column(ReportedValue shown) {
    return new Column(
        shown.derivation().label(), requireNonNullElse(shown.label(), shown.derivation().label()));
  }

  /** A row for each term and a column for each area. */
  private Table terms() {
    List<Column> columns = new ArrayList<>(Column.of("term", "Term", "name", "Name"));
    Map<Column, JsonObject> rows = new LinkedHashMap<>();
    for (AreaCurve area : curves.areas()) {
      columns.add(new Column(area.area().name(), area.area().name()));
      requireNonNull(shown.get(area.area()))
          .forEach(
              each ->
                  rows.computeIfAbsent(
                          column(each),
                          term ->
                              new JsonObject().put("term", term.label()).put("name", term.key()))
                      .put(area.area().name(), figure(each)));
    }
    return new Table(
        "terms",
        "The operator's quantity; 'explain' takes each name",
        columns,
        List.copyOf(rows.values()),
        Visibility.SUMMARY);
  }

  private Optional<Section> list(String scope, JsonObject data) {
    List<Member> members =
        scope.equals(ProvisionKey.AREA)
            ? List.of()
            : shown.keySet().stream().filter(member -> member.scope().equals(scope)).toList();
    List<Column> columns =
        members.stream()
            .flatMap(row -> requireNonNull(shown.get(row)).stream())
            .map(IncrementalReport::column)
            .distinct()
            .toList();
    if (columns.isEmpty()) {
      return Optional.empty();
    }
    List<JsonObject> rows =
        members.stream()
            .map(
                row ->
                    new JsonObject()
                        .put("area", String.join(", ", row.coveredAreas()))
                        .putAll(values(row)))
            .toList();
    data.put(data.asMap().containsKey(scope) ? scope + "_" : scope, rows);
    return Optional.of(
        new Table(
            scope,
            "Each " + scope + " in the parameters",
            Stream.concat(Column.of("area", "Area").stream(), columns.stream()).toList(),
            rows,
            Visibility.SUMMARY));
  }

  private JsonObject bid(int index) {
    BuyBid bid = auction.bids().get(index);
    return new JsonObject()
        .put("bid_id", bid.id())
        .put("area", curves.nameOf(auction.areaOfBid(index)))
        .put("mw", NumberFormats.withAtLeast(bid.mw(), 3))
        .put("bid_price", NumberFormats.withAtLeast(bid.price(), 2))
        .put("cleared_mw", NumberFormats.clearedMw(auction.bought(index)))
        .put("price", NumberFormats.money(auction.bidPrice(index)))
        .put("make_whole_charge", NumberFormats.money(auction.makeWholeCharge(index)))
        .put("payment", NumberFormats.money(auction.payment(index)));
  }

  /**
   * Offers against everything that is wanted of them: the bids and the operator's purchases, less
   * its sales.
   */
  private Chart chart(SettlementReport report, AreaId area) {
    Vertex cleared = new Vertex(auction.clearedIn(area), auction.settlement().price(area));
    Chart chart =
        AuctionCharts.clearing(
            curves.nameOf(area), auction.demand(area), report.supply(area), 0, cleared, curves);
    return new Chart(
        chart.title() + ": offers against bids and the operator",
        chart.xLabel(),
        chart.yLabel(),
        0,
        chart.to(),
        chart.series());
  }
}
