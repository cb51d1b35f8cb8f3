package tariff.auction.settlement;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import tariff.model.Rational;
import tariff.rules.ast.Member;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.contract.SettlementContract;
import tariff.rules.evaluation.RuleQuery;

/**
 * The load that one Load Serving Entity (LSE) serves in one zone.
 *
 * @param peakLoad its obligation peak load, in MW
 */
public record ServedLoad(String lse, Member zone, Rational peakLoad) {
  /**
   * What that load owes and is credited a day.
   *
   * @param charge its Locational Reliability Charge (Attachment DD, section 5.14(e))
   */
  public record Charge(
      ServedLoad load,
      Rational obligation,
      Rational charge,
      Rational rightsMw,
      Rational rightsCredit) {}

  /** Asks the rules what each of some loads is charged, given what the zones pay. */
  public static List<Charge> charges(List<ServedLoad> loads, LoadCharges ofZones) {
    Zones zones = Zones.of(ofZones.query().rules());
    RuleQuery query =
        ofZones
            .query()
            .withResults(
                inputs ->
                    loads.forEach(
                        load ->
                            inputs.setEngineInput(
                                inputs.addRow(ProvisionKey.SERVED_LOAD, zones.areaOf(load.zone)),
                                "obligation_peak_load",
                                load.peakLoad)));
    List<Member> rows = query.inputs().rows(ProvisionKey.SERVED_LOAD);
    query.requireInputs(rows, List.of(SettlementContract.RELIABILITY_CHARGE));
    List<Charge> charges = new ArrayList<>();
    for (Member row : rows) {
      Function<String, Rational> rule = name -> query.requireValue(row, name).amount();
      charges.add(
          new Charge(
              loads.get(charges.size()),
              rule.apply(SettlementContract.LSE_OBLIGATION),
              rule.apply(SettlementContract.RELIABILITY_CHARGE),
              rule.apply(SettlementContract.LSE_CTR_MW),
              rule.apply(SettlementContract.LSE_CTR_CREDIT)));
    }
    return charges;
  }
}
