package tariff.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tariff.auction.IncrementalAuction;
import tariff.auction.market.AreaCurve;
import tariff.auction.market.AreaId;
import tariff.auction.market.BuyBid;
import tariff.auction.market.DemandCurves;
import tariff.diagnostic.OptionNames;
import tariff.model.Vertex;
import tariff.report.document.Chart;
import tariff.report.document.Column;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.LazyList;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.report.document.Section.Table;
import tariff.report.document.Section.Visibility;
import tariff.rules.ast.Member;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.ReportedValue;
import tariff.rules.evaluation.Value;

/**
 * Builds the result of the {@code incremental} command: an Incremental Auction's prices, the
 * quantity that the operator (PJM) buys or sells and the terms that make it up, and the awards to
 * sell offers and buy bids.
 */
public final class IncrementalReport {
  private final IncrementalAuction auction;
  private final DemandCurves curves;
  private final String name;
  private final String latestScheduled;
  private final Map<Member, List<ReportedValue>> reportedValues;

  public IncrementalReport(
      IncrementalAuction auction,
      String name,
      String latestScheduled,
      Map<Member, List<ReportedValue>> reportedValues) {
    this.auction = auction;
    this.curves = auction.curves();
    this.name = name;
    this.latestScheduled = latestScheduled;
    this.reportedValues = reportedValues;
  }

  public Document document(Lineage lineage, List<String> warnings, OptionNames names) {
    SettlementReport report = new SettlementReport(auction);
    Column<AreaId> operatorMw =
        Column.of("operator_mw", "Operator bought", area -> auction.operatorMw(area).toDecimal(3));
    List<JsonObject> areas =
        report.areasJson(
            List.of(
                operatorMw,
                Column.hidden("net_mw", area -> auction.netMw(area).toDecimal(3)),
                Column.hidden("terms", area -> valuesJson(curves.get(area).area()))));
    JsonObject data =
        report
            .headerJson(name, lineage, warnings)
            .put("latest_scheduled", latestScheduled)
            .put("operator_payment", NumberFormats.money(auction.operatorPayment()))
            .put("areas", areas);
    List<Section> sections =
        new ArrayList<>(
            List.of(
                Verdicts.ofAuction(auction),
                report.charts(area -> chart(report, area)),
                report.areasTable(List.of(operatorMw)),
                termsTable()));
    sections.addAll(report.addConstraints(data));

    curves
        .rules()
        .geography()
        .scopes()
        .keySet()
        .forEach(scope -> addScope(scope, data).ifPresent(sections::add));
    sections.addAll(report.addOffers(data, names));
    List<Integer> bids = LazyList.of(auction.bids().size(), index -> index);
    List<Column<Integer>> bidColumns = bidColumns();
    data.put("bids", JsonObject.rows(bidColumns, bids));
    if (!bids.isEmpty()) {
      sections.addAll(SettlementReport.listSections("bids", "Buy bids", bidColumns, bids, names));
    }
    return new Document(
        "Results of the %s Incremental Auction for %s".formatted(name, curves.rules().year()),
        LineageReport.headerLines(lineage),
        data,
        sections,
        true);
  }

  private JsonObject valuesJson(Member member) {
    JsonObject values = new JsonObject();
    valuesOf(member).forEach(each -> values.put(each.derivation().label(), toCell(each)));
    return values;
  }

  private static @Nullable Object toCell(ReportedValue reported) {
    Value value = reported.derivation().value();
    return value instanceof Value.NumberValue && value.quantity().unit().isMegawatts()
        ? value.amount().toDecimal(1, 3)
        : NumberFormats.of(value);
  }

  private List<ReportedValue> valuesOf(Member member) {
    return requireNonNull(reportedValues.get(member));
  }

  /** Returns the member's reported value of this name, or null if it has none. */
  private @Nullable Object cell(Member member, String valueName) {
    return valuesOf(member).stream()
        .filter(value -> value.derivation().label().equals(valueName))
        .reduce((first, last) -> last)
        .map(IncrementalReport::toCell)
        .orElse(null);
  }

  /** The name of a value in the rules, and the label under which they ask to show it. */
  private record Term(String name, String label) {
    static Term of(ReportedValue value) {
      String name = value.derivation().label();
      return new Term(name, requireNonNullElse(value.label(), name));
    }
  }

  private List<Term> termsOf(List<Member> members) {
    return members.stream()
        .flatMap(member -> valuesOf(member).stream())
        .map(Term::of)
        .distinct()
        .toList();
  }

  /**
   * Returns the terms of the operator's quantity, with a row for each term and a column for each
   * area.
   */
  private Table<Term> termsTable() {
    List<Member> areas = curves.areas().stream().map(AreaCurve::area).toList();
    List<Column<Term>> columns = new ArrayList<>();
    columns.add(Column.of("term", "Term", Term::label));
    columns.add(Column.of("name", "Name", Term::name));
    for (Member area : areas) {
      columns.add(Column.of(area.name(), area.name(), term -> cell(area, term.name())));
    }
    return new Table<>(
        "terms",
        "The operator's quantity; 'explain' takes each name",
        columns,
        termsOf(areas),
        Visibility.SUMMARY);
  }

  /**
   * Adds the reported values of a scope's members to {@code data}, and returns their table. Does
   * nothing for a scope without such values, or for areas, which are in the table of terms.
   */
  private Optional<Section> addScope(String scope, JsonObject data) {
    List<Member> members =
        scope.equals(ProvisionKey.AREA)
            ? List.of()
            : reportedValues.keySet().stream()
                .filter(member -> member.scope().equals(scope))
                .toList();
    List<Term> terms = termsOf(members);
    if (terms.isEmpty()) {
      return Optional.empty();
    }
    Column<Member> area =
        Column.of("area", "Area", member -> String.join(", ", member.coveredAreas()));
    data.put(
        data.asMap().containsKey(scope) ? scope + "_" : scope,
        members.stream()
            .map(member -> JsonObject.of(List.of(area), member).putAll(valuesJson(member)))
            .toList());
    List<Column<Member>> columns = new ArrayList<>(List.of(area));
    for (Term term : terms) {
      columns.add(Column.of(term.name(), term.label(), member -> cell(member, term.name())));
    }
    return Optional.of(
        new Table<>(
            scope, "Each " + scope + " in the parameters", columns, members, Visibility.SUMMARY));
  }

  /** Returns the columns of a buy bid's award. A row is the bid's index in the auction. */
  private List<Column<Integer>> bidColumns() {
    List<BuyBid> bids = auction.bids();
    return List.of(
        Column.of("bid_id", "Bid", bid -> bids.get(bid).id()),
        Column.of("area", "Area", bid -> curves.nameOf(auction.areaOfBid(bid))),
        Column.of("mw", "Wanted", bid -> NumberFormats.withAtLeast(bids.get(bid).mw(), 3)),
        Column.of("bid_price", "At", bid -> NumberFormats.withAtLeast(bids.get(bid).price(), 2)),
        Column.of("cleared_mw", "Cleared", bid -> NumberFormats.clearedMw(auction.bought(bid))),
        Column.of("price", "Pays", bid -> curves.published(auction.bidPrice(bid))),
        Column.of(
            "make_whole_charge",
            "Make-whole",
            bid -> NumberFormats.money(auction.makeWholeCharge(bid))),
        Column.of("payment", "Payment", bid -> NumberFormats.money(auction.payment(bid))));
  }

  /**
   * Charts the sell offers against net demand: the bids plus the operator's purchases, less its
   * sales.
   */
  private Chart chart(SettlementReport report, AreaId area) {
    Vertex cleared = new Vertex(auction.clearedIn(area), auction.settlement().prices().price(area));
    Chart chart =
        AuctionCharts.clearing(
            curves.nameOf(area), auction.demand(area), report.supply(area), 0, cleared, curves);
    return new Chart(
        chart.title() + ": offers against bids and the operator",
        chart.xLabel(),
        chart.yLabel(),
        0,
        chart.xMax(),
        chart.series());
  }
}
