package tariff.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tariff.auction.settlement.LoadCharges;
import tariff.auction.settlement.ServedLoad;
import tariff.diagnostic.OptionNames;
import tariff.model.Rational;
import tariff.report.document.Column;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.rules.ast.Member;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.RulesInForce;

/**
 * Builds the result of the {@code settle} command: what each zone and Load Serving Entity pays for
 * a delivery year, and who receives it.
 *
 * @param auctions the names of the auctions that are settled
 * @param isFinal whether they include the last one that is scheduled
 * @param scalingFactors those of the zones whose normalized peak is known
 */
public record SettleReport(
    List<String> auctions,
    boolean isFinal,
    LoadCharges charges,
    Map<Member, Rational> scalingFactors,
    List<ServedLoad.Charge> lses) {
  private static final int PRICE_DECIMALS = 6;

  private static final List<Column<ServedLoad.Charge>> LSE_COLUMNS =
      List.of(
          Column.of("lse", "LSE", each -> each.load().lse()),
          Column.of("zone", "Zone", each -> each.load().zone().name()),
          Column.of("peak_load", "Peak load", each -> each.load().peakLoad().toDecimal(3)),
          Column.of("obligation_mw", "Obligation", each -> each.obligation().toDecimal(3)),
          Column.of("charge", "Charge", each -> NumberFormats.money(each.charge())),
          Column.of("ctr_mw", "Rights MW", each -> each.rightsMw().toDecimal(3)),
          Column.of(
              "ctr_credit", "Rights credit", each -> NumberFormats.money(each.rightsCredit())));

  /** One line of the balance. */
  private record Line(String key, String label, Rational amount) {}

  public Document document(Lineage lineage, List<String> warnings, OptionNames names) {
    List<Member> areas = List.copyOf(charges.rightsByArea().keySet());
    List<Line> credits = creditLines();
    JsonObject creditsJson = new JsonObject();
    credits.forEach(line -> creditsJson.put(line.key, NumberFormats.money(line.amount)));
    JsonObject data =
        LineageReport.toJson(lineage, warnings)
            .put("auctions", auctions)
            .put("final", isFinal)
            .put("system_price", charges.rights(areas.get(0)).adder().toDecimal(PRICE_DECIMALS))
            .put("charges", NumberFormats.money(charges.charges()))
            .put("credits", creditsJson)
            .put("zones", JsonObject.listOf(zoneColumns(), charges.zones()))
            .put("areas", JsonObject.listOf(areaColumns(), areas))
            .put("lses", JsonObject.listOf(LSE_COLUMNS, lses));

    List<Section> sections = new ArrayList<>();
    sections.add(new Section.Verdict(verdict()));
    sections.add(
        new Section.Table<>(
            "zones",
            "Zones; sums of money are for one day",
            zoneColumns(),
            charges.zones(),
            Section.Visibility.MAIN));
    sections.add(
        new Section.Table<>(
            "areas",
            "Areas, each with those nested in it; the first adder is the system price",
            areaColumns(),
            areas,
            Section.Visibility.SUMMARY));
    sections.add(
        new Section.Table<>(
            "credits",
            "Who receives the charges",
            List.of(
                Column.of("recipient", "Credited to", Line::label),
                Column.of("amount", "A day", line -> NumberFormats.money(line.amount))),
            credits,
            Section.Visibility.SUMMARY));
    if (!lses.isEmpty()) {
      sections.addAll(
          SettlementReport.listSections(
              "lses", "Locational Reliability Charges, a day", LSE_COLUMNS, lses, names));
    }
    return new Document(
        "Settlement of " + lineage.rules().year(),
        LineageReport.headerLines(lineage),
        data,
        sections,
        true);
  }

  private String verdict() {
    RulesInForce rules = charges.query().rules();
    String currency =
        rules
            .typeOf(rules.requireValue(ProvisionKey.AREA, "weighted_adder"))
            .unit()
            .currency()
            .toString();
    return "Load is charged %s a day, and %s is credited, for these auctions: %s. %s"
        .formatted(
            NumberFormats.largeSum(NumberFormats.money(charges.charges()), currency),
            NumberFormats.largeSum(NumberFormats.money(charges.credits().total()), currency),
            String.join(", ", auctions),
            isFinal
                ? "The prices are final."
                : "The prices are not final until the last scheduled auction is added.");
  }

  private List<Line> creditLines() {
    LoadCharges.Credits credits = charges.credits();
    return List.of(
        new Line("resources", "Resources, with make-whole payments", credits.resources()),
        new Line("upgrades", "Transmission upgrades", credits.upgrades()),
        new Line("grandfathered_rights", "Grandfathered rights", credits.grandfatheredRights()),
        new Line("incremental_rights", "Incremental rights", credits.incrementalRights()),
        new Line("rights_of_load", "Rights of load", credits.rightsOfLoad()),
        new Line("prd", "Price Responsive Demand", credits.prd()),
        new Line("total", "All", credits.total()));
  }

  private List<Column<LoadCharges.Zone>> zoneColumns() {
    Column<LoadCharges.Zone> factor =
        Column.hidden(
            "scaling_factor",
            zone ->
                Optional.ofNullable(scalingFactors.get(zone.member()))
                    .map(each -> each.toDecimal(PRICE_DECIMALS))
                    .orElse(null));
    return List.of(
        Column.of("name", "Zone", zone -> zone.member().name()),
        Column.of("obligation_mw", "Obligation", zone -> zone.obligation().toDecimal(3)),
        scalingFactors.isEmpty() ? factor : factor.withLabel("Scaling"),
        Column.of(
            "adjusted_price", "Adjusted price", zone -> zone.price().toDecimal(PRICE_DECIMALS)),
        Column.of(
            "final_price",
            isFinal ? "Final price" : "With PRD",
            zone -> zone.priceWithPrd().toDecimal(PRICE_DECIMALS)),
        Column.of("charges", "Charges", zone -> NumberFormats.money(zone.charges())),
        Column.of("ctr_mw", "Rights MW", zone -> zone.rightsMw().toDecimal(3)),
        Column.hidden(
            "ctr_value", zone -> NumberFormats.money(zone.rightsCredit().times(zone.obligation()))),
        Column.of(
            "ctr_credit_rate",
            "Credit rate",
            zone -> zone.rightsCredit().toDecimal(PRICE_DECIMALS)),
        Column.of(
            "ctr_settlement_rate",
            "Settlement rate",
            zone -> zone.settlementRate().toDecimal(PRICE_DECIMALS)));
  }

  private List<Column<Member>> areaColumns() {
    return List.of(
        Column.of("name", "Area", Member::name),
        Column.of(
            "adder",
            "Weighted adder",
            area -> charges.rights(area).adder().toDecimal(PRICE_DECIMALS)),
        Column.of(
            "obligation_mw", "Obligation", area -> charges.rights(area).obligation().toDecimal(3)),
        Column.of(
            "incremental_rights_mw",
            "Incremental rights",
            area -> charges.rights(area).incrementalMw().toDecimal(3)),
        Column.of("ctr_mw", "Rights of load", area -> charges.rights(area).loadMw().toDecimal(3)));
  }
}
