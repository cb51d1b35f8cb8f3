package tariff.auction.settlement;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import tariff.auction.market.AreaId;
import tariff.auction.market.DemandCurves;
import tariff.auction.market.Products;
import tariff.diagnostic.InvalidInputException;
import tariff.model.Rational;
import tariff.rules.ast.Member;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.evaluation.Value;

/**
 * Computes {@link LoadCharges}, as PJM's Manual 18 does. Each adder and make-whole payment is
 * spread over the load of the area where it arose, and the value of the area's imports is credited
 * back to that load as Capacity Transfer Rights.
 */
public final class LoadAllocation {
  private final AuctionSettlement settlement;
  private final Products products;
  private final RuleQuery query;
  private final Map<Member, ZoneTotals> totals = new LinkedHashMap<>();
  private Rational prdCredits = Rational.ZERO;

  /** One zone's charges so far. Every area that overlaps the zone adds to them. */
  private static final class ZoneTotals {
    final Rational obligation;
    Rational price = Rational.ZERO;
    Rational prdFunding = Rational.ZERO;
    Rational rightsMw = Rational.ZERO;
    Rational rightsCredit = Rational.ZERO;

    ZoneTotals(Rational obligation) {
      this.obligation = obligation;
    }
  }

  private LoadAllocation(AuctionSettlement settlement, Products products, RuleQuery query) {
    this.settlement = settlement;
    this.products = products;
    this.query = query;
  }

  /**
   * Returns what load pays, or nothing if the parameters give no zone's peak load.
   *
   * @param query the rules, which can see the auction's results
   * @throws InvalidInputException if only some zones have a peak load
   */
  public static Optional<LoadCharges> allocate(
      AuctionSettlement settlement, Products products, RuleQuery query) {
    List<Member> zones = zonesOf(query.rules());
    if (zones.stream()
        .noneMatch(zone -> query.findValue(zone, EngineContract.PEAK_LOAD).isPresent())) {
      return Optional.empty();
    }
    query.requireInputs(zones, List.of(EngineContract.PEAK_LOAD));
    return Optional.of(new LoadAllocation(settlement, products, query).charges(zones));
  }

  /** The zones are the members of the first scope for which the rules declare a peak load. */
  private static List<Member> zonesOf(RulesInForce rules) {
    return rules.geography().scopes().keySet().stream()
        .filter(
            scope ->
                rules
                    .provisionIndex()
                    .provision(ProvisionKey.value(scope, EngineContract.PEAK_LOAD))
                    .isPresent())
        .findFirst()
        .map(rules.geography()::members)
        .orElse(List.of());
  }

  private LoadCharges charges(List<Member> zones) {
    DemandCurves curves = settlement.curves();
    Function<Member, Rational> peakLoad =
        zone -> query.requireValue(zone, EngineContract.PEAK_LOAD).amount();
    Rational obligationPerPeak =
        perMw(
            clearedIn(AreaId.ROOT),
            Rational.sum(zones.stream().map(peakLoad)),
            curves.root().area());
    zones.forEach(
        zone -> totals.put(zone, new ZoneTotals(peakLoad.apply(zone).times(obligationPerPeak))));
    Map<AreaId, LoadCharges.Rights> rights = new HashMap<>();
    curves.ids().forEach(area -> rights.put(area, chargeArea(area, obligationPerPeak)));
    List<LoadCharges.Zone> charges = new ArrayList<>();
    totals.forEach(
        (zone, total) ->
            charges.add(
                new LoadCharges.Zone(
                    zone.name(),
                    total.obligation,
                    total.price,
                    total.price.plus(total.prdFunding),
                    total.rightsMw,
                    total.rightsCredit)));
    return new LoadCharges(charges, rights, prdCredits);
  }

  /** Adds one area's costs to the zones that overlap it, and returns the rights into the area. */
  private LoadCharges.Rights chargeArea(AreaId id, Rational obligationPerPeak) {
    Member area = settlement.curves().get(id).area();
    Rational adder = settlement.adder(id);
    List<Member> zones = totals.keySet().stream().filter(area::overlaps).toList();
    Rational load = Rational.sum(zones.stream().map(zone -> totalsOf(zone).obligation));
    // An area that is only part of a zone has no load figure. It takes the same share of the zone's
    // load as it has of the zone's cleared MW.
    Rational share =
        zones.size() == 1 && !area.coveredAreas().containsAll(zones.get(0).coveredAreas())
            ? shareOfZone(id, zones.get(0))
            : Rational.ONE;
    Rational obligation = load.times(share);
    Rational price = adder.times(share).plus(perMw(otherCosts(id), load, area));

    Rational rights = obligation.minus(settlement.totalMw(id));
    Rational incrementalRights =
        id.isRoot()
            ? Rational.ZERO
            : amountOrZero(area, EngineContract.INCREMENTAL_RIGHTS).min(rights).max(Rational.ZERO);
    Rational loadRights = rights.minus(incrementalRights);

    // Price Responsive Demand is credited its charges, and the rest of the load funds that.
    Rational prd = amountOrZero(area, EngineContract.RESPONSIVE_LOAD).times(obligationPerPeak);
    Rational prdFunding = perMw(price.times(prd), load.minus(prd), area);
    prdCredits = prdCredits.plus(price.plus(prdFunding).times(prd));

    for (Member zone : zones) {
      ZoneTotals total = totalsOf(zone);
      total.price = total.price.plus(price);
      total.prdFunding = total.prdFunding.plus(prdFunding);
      if (adder.signum() != 0) {
        total.rightsMw = total.rightsMw.plus(perMw(loadRights.times(total.obligation), load, area));
        total.rightsCredit = total.rightsCredit.plus(perMw(loadRights.times(adder), load, area));
      }
    }
    return new LoadCharges.Rights(obligation, incrementalRights, loadRights);
  }

  private Rational amountOrZero(Member area, String name) {
    return query.findValue(area, name).map(Value::amount).orElse(Rational.ZERO);
  }

  private Rational clearedIn(AreaId area) {
    return settlement.clearing().allocation().clearedIn(area.index());
  }

  private Rational shareOfZone(AreaId area, Member zone) {
    Rational inZone =
        settlement.cleared(
            offer ->
                !settlement.pricingKey(offer).isUpgrade()
                    && zone.coveredAreas()
                        .contains(settlement.offers().get(offer).location().name()));
    return inZone.signum() == 0 ? inZone : clearedIn(area).dividedBy(inZone);
  }

  /** Returns an area's make-whole payments, plus the value of its product adders and decrements. */
  private Rational otherCosts(AreaId area) {
    return settlement
        .makeWholeIn(area)
        .minus(settlement.unpaidAdders(area))
        .plus(
            Rational.sum(
                products.limits().stream()
                    .filter(limit -> limit.area().equals(area))
                    .map(
                        limit ->
                            settlement.adder(limit.id()).times(settlement.totalMw(limit.id())))));
  }

  private Rational perMw(Rational amount, Rational load, Member area) {
    if (amount.signum() != 0 && load.signum() <= 0) {
      throw new InvalidInputException(
          query.inputs().sourceLocation(),
          "There is no load in %s to bear its costs. Check the zones' %s."
              .formatted(area.name(), EngineContract.PEAK_LOAD));
    }
    return amount.signum() == 0 ? amount : amount.dividedBy(load);
  }

  private ZoneTotals totalsOf(Member zone) {
    return requireNonNull(totals.get(zone));
  }
}
