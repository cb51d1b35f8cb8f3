package tariff.auction.settlement;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import tariff.auction.market.AreaCurve;
import tariff.auction.market.DemandCurves;
import tariff.auction.market.SellOffer;
import tariff.model.Rational;
import tariff.rules.ast.Geography;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.Evaluator;
import tariff.rules.evaluation.Value;

/** The New Entry Price Adjustment: who qualifies for it, and what it does in the years after. */
public final class NewEntryPriceAdjustment {
  private final DemandCurves curves;
  private final List<SellOffer> offers;
  private final Map<Status, List<Integer>> continuing = new LinkedHashMap<>();
  private final List<Status> lapsed = new ArrayList<>();
  private final Set<Status> resubmitted = new HashSet<>();

  /**
   * A resource's place in the adjustment.
   *
   * @param year 1 in the year of its election
   * @param offerPrice at which it must offer in the years after
   * @param clearedMw in its first year
   * @param makeWholeMw in its first year
   */
  public record Status(
      String resource,
      String area,
      int year,
      boolean eligible,
      String reason,
      Rational offerPrice,
      Rational clearedMw,
      Rational makeWholeMw) {
    Status nextYear(boolean still, String why) {
      return new Status(resource, area, year + 1, still, why, offerPrice, clearedMw, makeWholeMw);
    }
  }

  public NewEntryPriceAdjustment(
      DemandCurves curves, List<SellOffer> offers, List<Status> earlier) {
    this.curves = curves;
    this.offers = offers;
    for (Status status : earlier) {
      List<Integer> segments = segments(status.resource);
      String fault = fault(status, segments.stream().map(offers::get).toList());
      if (fault.isEmpty()) {
        continuing.put(status, segments);
      } else {
        lapsed.add(status.nextYear(false, fault));
      }
    }
  }

  /**
   * Those of the year before that run on into this one. Their areas are made known to the rules.
   */
  public static List<Status> continuing(List<Status> earlier, Evaluator evaluator) {
    Geography geography = evaluator.rules().geography();
    if (earlier.isEmpty()
        || !evaluator.defines(geography.region(), EngineContract.NEW_ENTRY_YEARS)) {
      return List.of();
    }
    Rational years =
        evaluator.require(geography.region(), EngineContract.NEW_ENTRY_YEARS).value().amount();
    List<Status> running =
        earlier.stream()
            .filter(each -> each.eligible && !Rational.of(each.year).isAbove(years))
            .toList();
    running.forEach(
        each ->
            geography
                .member(ProvisionKey.AREA, each.area)
                .ifPresent(
                    area ->
                        evaluator
                            .inputs()
                            .setEngineInput(area, "new_entry", new Value.BooleanValue(true))));
    return running;
  }

  private List<Integer> segments(String resource) {
    return IntStream.range(0, offers.size())
        .filter(i -> offers.get(i).resource().equals(resource))
        .boxed()
        .toList();
  }

  private static String fault(Status status, List<SellOffer> segments) {
    Rational committed = status.clearedMw.plus(status.makeWholeMw);
    Rational offered =
        Rational.sum(
            segments.stream()
                .filter(each -> Rational.of(each.price()).equals(status.offerPrice))
                .map(each -> Rational.of(each.mw())));
    return offered.round(3).isBelow(committed.round(3))
        ? "it did not offer its committed %s MW at %s"
            .formatted(committed.round(3), status.offerPrice.toDecimal(2))
        : "";
  }

  /**
   * The highest price at which the first year's MW clear is the price that results when they go in
   * first, so a resubmitted offer goes in as self-scheduled.
   */
  public List<SellOffer> offersToClear() {
    if (resubmitted.isEmpty()) {
      return offers;
    }
    List<SellOffer> changed = new ArrayList<>(offers);
    SellOffer.Attributes first =
        new SellOffer.Attributes(BigDecimal.ZERO, null, "", "", null, null, true, false);
    for (Status status : resubmitted) {
      for (int i : requireNonNull(continuing.get(status))) {
        SellOffer offer = offers.get(i);
        changed.set(
            i,
            new SellOffer(
                offer.id(),
                offer.location(),
                i == lead(status) ? status.clearedMw.toDecimal(6) : BigDecimal.ZERO,
                BigDecimal.ZERO,
                offer.product(),
                first));
      }
    }
    return changed;
  }

  private int lead(Status status) {
    return requireNonNull(continuing.get(status)).stream()
        .min(
            Comparator.comparing(
                    (Integer i) -> !Rational.of(offers.get(i).price()).equals(status.offerPrice))
                .thenComparing(i -> offers.get(i).attributes().minMw().negate())
                .thenComparing(i -> offers.get(i).id()))
        .orElseThrow();
  }

  /** Whether the auction must be cleared again. */
  public boolean resubmitThoseLeftOut(AuctionSettlement settlement) {
    return resubmitted.addAll(
        continuing.keySet().stream()
            .filter(
                each ->
                    requireNonNull(continuing.get(each)).stream()
                        .allMatch(i -> settlement.cleared(i).signum() == 0))
            .toList());
  }

  /** Makes resubmitted offers whole, and tests this year's elections. */
  public List<Status> settle(AuctionSettlement settlement) {
    List<Status> standings = new ArrayList<>(lapsed);
    for (Status status : continuing.keySet()) {
      standings.add(
          status.nextYear(
              true,
              resubmitted.contains(status)
                  ? "resubmitted, and paid its offer price"
                  : "cleared at its offer"));
      if (resubmitted.contains(status)) {
        int offer = lead(status);
        Rational cleared = settlement.cleared(offer);
        Rational more =
            Rational.of(offers.get(offer).attributes().minMw())
                .minus(cleared)
                .min(status.makeWholeMw)
                .max(Rational.ZERO);
        Rational owed =
            cleared
                .plus(more)
                .times(status.offerPrice)
                .minus(cleared.times(settlement.paidPrice(offer)));
        settlement.markResubmitted(
            offer, new AuctionSettlement.MakeWhole(more, owed.max(Rational.ZERO)));
      }
    }
    offers.stream()
        .filter(offer -> offer.attributes().newEntry())
        .map(SellOffer::resource)
        .distinct()
        .filter(resource -> standings.stream().noneMatch(each -> each.resource.equals(resource)))
        .toList()
        .forEach(resource -> standings.add(elect(resource, settlement)));
    standings.sort(Comparator.comparing(Status::resource));
    return standings;
  }

  private Status elect(String resource, AuctionSettlement settlement) {
    List<Integer> segments = segments(resource);
    int index = settlement.pricingKey(segments.get(0)).area();
    AreaCurve area = curves.areas().get(index);
    Rational cleared = Rational.sum(segments.stream().map(settlement::cleared));
    Rational makeWhole = Rational.sum(segments.stream().map(i -> settlement.makeWhole(i).mw()));
    Rational after =
        settlement
            .clearing()
            .allocation()
            .total(index)
            .plus(requireNonNullElse(area.importLimit(), Rational.ZERO))
            .plus(
                Rational.sum(
                    IntStream.range(0, offers.size())
                        .filter(
                            i ->
                                settlement
                                    .clearing()
                                    .allocation()
                                    .problem()
                                    .isWithin(settlement.pricingKey(i).area(), index))
                        .mapToObj(i -> settlement.makeWhole(i).mw())));
    Rational before = after.minus(cleared).minus(makeWhole);
    Rational requirement =
        curves.requireValue(area.area(), EngineContract.NEW_ENTRY_REQUIREMENT).amount();
    Rational lowPrice = curves.requireValue(area.area(), EngineContract.NEW_ENTRY_PRICE).amount();
    Rational price =
        curves
            .requireValue(area.area(), EngineContract.NEW_ENTRY_LIMIT)
            .amount()
            .min(settlement.paidPrice(segments.get(0)));
    String fault = "";
    if (segments.stream().noneMatch(settlement::isMarginal)) {
      fault = "it is not the marginal offer";
    } else if (!before.isBelow(requirement)) {
      fault =
          "without it the area has %s MW, which is not below the requirement of %s"
              .formatted(before.round(1), requirement.round(1));
    } else if (area.clearingCurve().lowestPriceAt(after).isAbove(lowPrice)) {
      fault =
          "with it the area has %s MW, where the curve is still above %s"
              .formatted(after.round(1), lowPrice.toDecimal(2));
    }
    return new Status(
        resource,
        area.area().name(),
        1,
        fault.isEmpty(),
        fault.isEmpty() ? "it meets the tests" : fault,
        price,
        cleared,
        makeWhole);
  }
}
