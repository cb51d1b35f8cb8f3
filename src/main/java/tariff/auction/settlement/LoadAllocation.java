package tariff.auction.settlement;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import tariff.auction.market.DemandCurves;
import tariff.clearing.Allocation;
import tariff.clearing.ClearingProblem;
import tariff.diagnostic.InvalidInputException;
import tariff.model.Rational;
import tariff.rules.ast.Member;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.Value;

/** Spreads each adder and make-whole payment over the load of the area where it arose. */
final class LoadAllocation {
  private final AuctionSettlement settlement;
  private final DemandCurves curves;
  private final Allocation allocation;
  private final Map<Member, Account> accounts = new LinkedHashMap<>();
  private final Rational obligationPerPeak;
  private Rational responsiveCredits = Rational.ZERO;

  private static final class Account {
    final Rational obligation;
    Rational price = Rational.ZERO;
    Rational funding = Rational.ZERO;
    Rational rightsMw = Rational.ZERO;
    Rational rightsCredit = Rational.ZERO;

    Account(Rational obligation) {
      this.obligation = obligation;
    }
  }

  LoadAllocation(AuctionSettlement settlement, List<Member> zones) {
    this.settlement = settlement;
    curves = settlement.curves();
    allocation = settlement.clearing().allocation();
    Function<Member, Rational> peak =
        zone -> curves.requireValue(zone, EngineContract.PEAK_LOAD).amount();
    obligationPerPeak =
        per(
            allocation.clearedIn(0),
            Rational.sum(zones.stream().map(peak)),
            curves.areas().get(0).area());
    zones.forEach(
        zone -> accounts.put(zone, new Account(peak.apply(zone).times(obligationPerPeak))));
  }

  LoadCharges charges() {
    List<LoadCharges.Rights> rights =
        IntStream.range(0, curves.areas().size()).mapToObj(this::charge).toList();
    List<LoadCharges.Zone> zones = new ArrayList<>();
    accounts.forEach(
        (zone, sums) ->
            zones.add(
                new LoadCharges.Zone(
                    zone.name(),
                    sums.obligation,
                    sums.price,
                    sums.price.plus(sums.funding),
                    sums.rightsMw,
                    sums.rightsCredit)));
    return new LoadCharges(zones, rights, responsiveCredits);
  }

  private LoadCharges.Rights charge(int index) {
    Member area = curves.areas().get(index).area();
    List<Member> zones = accounts.keySet().stream().filter(area::overlaps).toList();
    Rational load = Rational.sum(zones.stream().map(zone -> account(zone).obligation));
    // A part of a zone has no load of its own, and takes the zone's in step with its cleared MW.
    Rational share =
        zones.size() == 1 && !area.coveredAreas().containsAll(zones.get(0).coveredAreas())
            ? shareOfZone(index, zones.get(0))
            : Rational.ONE;
    Rational obligation = load.times(share);
    Rational price = settlement.adder(index).times(share).plus(per(otherCosts(index), load, area));

    Rational rights = obligation.minus(allocation.total(index));
    Rational incremental =
        index == 0
            ? Rational.ZERO
            : curves
                .findValue(area, EngineContract.INCREMENTAL_RIGHTS)
                .map(Value::amount)
                .orElse(Rational.ZERO)
                .min(rights)
                .max(Rational.ZERO);
    Rational forLoad = rights.minus(incremental);

    Rational responsive =
        curves
            .findValue(area, EngineContract.RESPONSIVE_LOAD)
            .map(Value::amount)
            .orElse(Rational.ZERO)
            .times(obligationPerPeak);
    Rational funding = per(price.times(responsive), load.minus(responsive), area);
    responsiveCredits = responsiveCredits.plus(price.plus(funding).times(responsive));

    for (Member zone : zones) {
      Account account = account(zone);
      account.price = account.price.plus(price);
      account.funding = account.funding.plus(funding);
      if (settlement.adder(index).signum() != 0) {
        account.rightsMw =
            account.rightsMw.plus(per(forLoad.times(account.obligation), load, area));
        account.rightsCredit =
            account.rightsCredit.plus(per(forLoad.times(settlement.adder(index)), load, area));
      }
    }
    return new LoadCharges.Rights(obligation, incremental, forLoad);
  }

  private Rational shareOfZone(int area, Member zone) {
    Rational inZone =
        settlement.cleared(
            offer ->
                !settlement.pricingKey(offer).isUpgrade()
                    && zone.coveredAreas()
                        .contains(settlement.offers().get(offer).location().name()));
    return inZone.signum() == 0 ? inZone : allocation.clearedIn(area).dividedBy(inZone);
  }

  /** Make-whole payments, and product adders and decrements. */
  private Rational otherCosts(int area) {
    ClearingProblem problem = allocation.problem();
    return settlement
        .makeWholeIn(area)
        .plus(
            Rational.sum(
                IntStream.range(problem.areas().size(), problem.constraintCount())
                    .filter(i -> problem.limits().get(i - problem.areas().size()).area() == area)
                    .mapToObj(i -> settlement.adder(i).times(allocation.total(i)))));
  }

  private Rational per(Rational amount, Rational load, Member area) {
    if (amount.signum() != 0 && load.signum() <= 0) {
      throw new InvalidInputException(
          curves.evaluator().inputs().sourceLocation(),
          "There is no load in %s to bear its costs. Check the zones' %s."
              .formatted(area.name(), EngineContract.PEAK_LOAD));
    }
    return amount.signum() == 0 ? amount : amount.dividedBy(load);
  }

  private Account account(Member zone) {
    return requireNonNull(accounts.get(zone));
  }
}
