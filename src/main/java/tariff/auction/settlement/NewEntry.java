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
import tariff.auction.market.Curves;
import tariff.auction.market.SellOffer;
import tariff.model.Rational;
import tariff.rules.ast.Geography;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.Evaluator;
import tariff.rules.evaluation.Value;

/** The New Entry Price Adjustment: who qualifies for it, and what it does in the years after. */
public final class NewEntry {
  private final Curves curves;
  private final List<SellOffer> offers;
  private final Map<Standing, List<Integer>> continuing = new LinkedHashMap<>();
  private final List<Standing> lapsed = new ArrayList<>();
  private final Set<Standing> resubmitted = new HashSet<>();

  /**
   * A resource's place in the adjustment.
   *
   * @param year 1 in the year of its election
   * @param offerPrice at which it must offer in the years after
   * @param clearedMw in its first year
   * @param makeWholeMw in its first year
   */
  public record Standing(
      String resource,
      String area,
      int year,
      boolean eligible,
      String reason,
      Rational offerPrice,
      Rational clearedMw,
      Rational makeWholeMw) {
    Standing aYearOn(boolean still, String why) {
      return new Standing(resource, area, year + 1, still, why, offerPrice, clearedMw, makeWholeMw);
    }
  }

  public NewEntry(Curves curves, List<SellOffer> offers, List<Standing> earlier) {
    this.curves = curves;
    this.offers = offers;
    for (Standing standing : earlier) {
      List<Integer> segments = segments(standing.resource);
      String fault = fault(standing, segments.stream().map(offers::get).toList());
      if (fault.isEmpty()) {
        continuing.put(standing, segments);
      } else {
        lapsed.add(standing.aYearOn(false, fault));
      }
    }
  }

  /**
   * Those of the year before that run on into this one. Their areas are made known to the rules.
   */
  public static List<Standing> runningOn(List<Standing> earlier, Evaluator evaluator) {
    Geography geography = evaluator.rules().geography();
    if (earlier.isEmpty()
        || !evaluator.defines(geography.region(), EngineContract.NEW_ENTRY_YEARS)) {
      return List.of();
    }
    Rational years =
        evaluator.require(geography.region(), EngineContract.NEW_ENTRY_YEARS).value().amount();
    List<Standing> running =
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

  private static String fault(Standing standing, List<SellOffer> segments) {
    Rational committed = standing.clearedMw.plus(standing.makeWholeMw);
    Rational offered =
        Rational.sum(
            segments.stream()
                .filter(each -> Rational.of(each.price()).equals(standing.offerPrice))
                .map(each -> Rational.of(each.mw())));
    return offered.round(3).isBelow(committed.round(3))
        ? "it did not offer its committed %s MW at %s"
            .formatted(committed.round(3), standing.offerPrice.toDecimal(2))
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
    SellOffer.Terms first =
        new SellOffer.Terms(BigDecimal.ZERO, null, "", "", null, null, true, false);
    for (Standing standing : resubmitted) {
      for (int i : requireNonNull(continuing.get(standing))) {
        SellOffer offer = offers.get(i);
        changed.set(
            i,
            new SellOffer(
                offer.id(),
                offer.place(),
                i == lead(standing) ? standing.clearedMw.toDecimal(6) : BigDecimal.ZERO,
                BigDecimal.ZERO,
                offer.product(),
                first));
      }
    }
    return changed;
  }

  private int lead(Standing standing) {
    return requireNonNull(continuing.get(standing)).stream()
        .min(
            Comparator.comparing(
                    (Integer i) -> !Rational.of(offers.get(i).price()).equals(standing.offerPrice))
                .thenComparing(i -> offers.get(i).terms().minMw().negate())
                .thenComparing(i -> offers.get(i).id()))
        .orElseThrow();
  }

  /** Whether the auction must be cleared again. */
  public boolean resubmitThoseLeftOut(Awards awards) {
    return resubmitted.addAll(
        continuing.keySet().stream()
            .filter(
                each ->
                    requireNonNull(continuing.get(each)).stream()
                        .allMatch(i -> awards.cleared(i).signum() == 0))
            .toList());
  }

  /** Makes resubmitted offers whole, and tests this year's elections. */
  public List<Standing> settle(Awards awards) {
    List<Standing> standings = new ArrayList<>(lapsed);
    for (Standing standing : continuing.keySet()) {
      standings.add(
          standing.aYearOn(
              true,
              resubmitted.contains(standing)
                  ? "resubmitted, and paid its offer price"
                  : "cleared at its offer"));
      if (resubmitted.contains(standing)) {
        int offer = lead(standing);
        Rational cleared = awards.cleared(offer);
        Rational more =
            Rational.of(offers.get(offer).terms().minMw())
                .minus(cleared)
                .min(standing.makeWholeMw)
                .max(Rational.ZERO);
        Rational owed =
            cleared.plus(more).times(standing.offerPrice).minus(cleared.times(awards.paid(offer)));
        awards.resubmitted(offer, new Awards.MakeWhole(more, owed.max(Rational.ZERO)));
      }
    }
    offers.stream()
        .filter(offer -> offer.terms().newEntry())
        .map(SellOffer::resource)
        .distinct()
        .filter(resource -> standings.stream().noneMatch(each -> each.resource.equals(resource)))
        .toList()
        .forEach(resource -> standings.add(elect(resource, awards)));
    standings.sort(Comparator.comparing(Standing::resource));
    return standings;
  }

  private Standing elect(String resource, Awards awards) {
    List<Integer> segments = segments(resource);
    int index = awards.kind(segments.get(0)).area();
    AreaCurve area = curves.areas().get(index);
    Rational cleared = Rational.sum(segments.stream().map(awards::cleared));
    Rational makeWhole = Rational.sum(segments.stream().map(i -> awards.makeWhole(i).mw()));
    Rational after =
        awards
            .clearing()
            .allocation()
            .total(index)
            .plus(requireNonNullElse(area.importLimit(), Rational.ZERO))
            .plus(
                Rational.sum(
                    IntStream.range(0, offers.size())
                        .filter(
                            i ->
                                awards
                                    .clearing()
                                    .allocation()
                                    .market()
                                    .isWithin(awards.kind(i).area(), index))
                        .mapToObj(i -> awards.makeWhole(i).mw())));
    Rational before = after.minus(cleared).minus(makeWhole);
    Rational requirement =
        curves.require(area.area(), EngineContract.NEW_ENTRY_REQUIREMENT).amount();
    Rational lowPrice = curves.require(area.area(), EngineContract.NEW_ENTRY_PRICE).amount();
    Rational price =
        curves
            .require(area.area(), EngineContract.NEW_ENTRY_LIMIT)
            .amount()
            .min(awards.paid(segments.get(0)));
    String fault = "";
    if (segments.stream().noneMatch(awards::isMarginal)) {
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
    return new Standing(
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
