package tariff.auction.settlement;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import tariff.model.Rational;
import tariff.rules.ast.Member;
import tariff.rules.contract.SettlementContract;
import tariff.rules.evaluation.RuleQuery;

/**
 * What load pays for one or more auctions, zone by zone, as the rules work it out.
 *
 * @param rightsByArea the Capacity Transfer Rights into each modelled area
 * @param query the rules, which can see the auctions' totals
 */
public record LoadCharges(
    List<Zone> zones, Map<Member, Rights> rightsByArea, Credits credits, RuleQuery query) {
  /**
   * One zone's charges. Each price is per MW of the zone's obligation.
   *
   * @param price the system price, plus the zone's share of adders and make-whole payments
   * @param priceWithPrd that price, plus its share of the credits to Price Responsive Demand (PRD)
   * @param rightsMw the Capacity Transfer Rights of the zone's load
   * @param rightsCredit the value of those rights
   * @param settlementRate that value for each MW of the rights
   */
  public record Zone(
      Member member,
      Rational obligation,
      Rational price,
      Rational priceWithPrd,
      Rational rightsMw,
      Rational rightsCredit,
      Rational settlementRate) {
    /** Returns what the zone's load pays in the end, after the credit for its rights. */
    public Rational netPrice() {
      return priceWithPrd.minus(rightsCredit);
    }

    /** Returns the Locational Reliability Charges of all its load. */
    public Rational charges() {
      return obligation.times(priceWithPrd);
    }
  }

  /**
   * The Capacity Transfer Rights into an area, which come from its obligation less the MW in it.
   *
   * @param adder its adder, weighted over the auctions
   * @param incrementalMw the part that belongs to those who paid for transmission upgrades
   * @param loadMw the part that belongs to the area's load
   */
  public record Rights(
      Rational obligation, Rational adder, Rational incrementalMw, Rational loadMw) {}

  /** Who receives what load is charged. */
  public record Credits(
      Rational resources,
      Rational upgrades,
      Rational grandfatheredRights,
      Rational incrementalRights,
      Rational rightsOfLoad,
      Rational prd) {
    public Rational total() {
      return Rational.sum(
          Stream.of(
              resources, upgrades, grandfatheredRights, incrementalRights, rightsOfLoad, prd));
    }
  }

  static LoadCharges of(RuleQuery query, List<Member> members, List<AuctionTotals> auctions) {
    BiFunction<Member, String, Rational> rule =
        (member, name) -> query.requireValue(member, name).amount();
    List<Zone> zones =
        members.stream()
            .map(
                zone ->
                    new Zone(
                        zone,
                        rule.apply(zone, SettlementContract.ZONAL_OBLIGATION),
                        rule.apply(zone, SettlementContract.ZONAL_PRICE),
                        rule.apply(zone, SettlementContract.ZONAL_PRICE_WITH_PRD),
                        rule.apply(zone, SettlementContract.ZONAL_CTR_MW),
                        rule.apply(zone, SettlementContract.CTR_CREDIT_RATE),
                        rule.apply(zone, SettlementContract.CTR_SETTLEMENT_RATE)))
            .toList();
    Map<Member, Rights> rights = new LinkedHashMap<>();
    for (Member area : auctions.get(0).areas().keySet()) {
      rights.put(
          area,
          new Rights(
              rule.apply(area, SettlementContract.LDA_OBLIGATION),
              rule.apply(area, SettlementContract.WEIGHTED_ADDER),
              rule.apply(area, SettlementContract.LDA_ICTR_MW),
              rule.apply(area, SettlementContract.LDA_CTR_MW)));
    }
    Function<String, Rational> overAreas =
        name -> Rational.sum(rights.keySet().stream().map(area -> rule.apply(area, name)));
    Credits credits =
        new Credits(
            Rational.sum(auctions.stream().map(AuctionTotals::resourceCredits)),
            Rational.sum(auctions.stream().map(AuctionTotals::upgradeCredits)),
            overAreas.apply(SettlementContract.GRANDFATHERED_CREDIT),
            overAreas.apply(SettlementContract.ICTR_CREDIT),
            Rational.sum(zones.stream().map(zone -> zone.obligation.times(zone.rightsCredit))),
            overAreas.apply(SettlementContract.PRD_CREDIT));
    return new LoadCharges(zones, rights, credits, query);
  }

  public Rights rights(Member area) {
    return Objects.requireNonNull(rightsByArea.get(area));
  }

  public Rational charges() {
    return Rational.sum(zones.stream().map(Zone::charges));
  }

  /**
   * Returns a warning if the charges do not equal the credits, as they do by the built-in rules.
   */
  public Optional<String> imbalance() {
    return charges().minus(credits.total()).round(2).signum() == 0
        ? Optional.empty()
        : Optional.of(
            "Under these rules load is charged %s, and %s is credited. Check the rules that replace the built-in ones."
                .formatted(charges().toDecimal(2), credits.total().toDecimal(2)));
  }
}
