package tariff.auction.settlement;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tariff.auction.market.OfferRules;
import tariff.auction.market.SellOffer;
import tariff.model.Rational;
import tariff.model.Season;
import tariff.rules.ast.Member;
import tariff.rules.contract.EngineContract;
import tariff.rules.contract.SettlementContract;
import tariff.rules.evaluation.RuleQuery;

/**
 * Applies the New Entry Price Adjustment (NEPA) in one Base Residual Auction (Attachment DD,
 * section 5.14(c)).
 *
 * <p>A large new resource can depress its own area's price in the years after it enters. If it
 * qualified in its first year, a price was set for it then (the set price). If it offers its
 * committed MW at that price again, it is assured of it: should the offer fail to clear, it is
 * resubmitted so that it does, and is made whole. {@link NewEntryElection} has the tests of the
 * first year.
 */
public final class NewEntryPriceAdjustment {
  private static final SellOffer.Attributes SELF_SCHEDULED =
      new SellOffer.Attributes(
          BigDecimal.ZERO, null, "", "", null, null, true, false, Season.ANNUAL, Map.of());

  private final List<SellOffer> offers;

  /**
   * The resources that offered their committed MW at the set price, each with the positions of its
   * offers.
   */
  private final Map<NewEntryStatus, List<Integer>> continuing = new LinkedHashMap<>();

  private final List<NewEntryStatus> lapsed = new ArrayList<>();
  private final Set<NewEntryStatus> resubmitted = new HashSet<>();

  private NewEntryPriceAdjustment(List<SellOffer> offers) {
    this.offers = offers;
  }

  /** Returns those of last year's resources whose term runs on into this year. */
  public static List<NewEntryStatus> stillRunning(List<NewEntryStatus> lastYear, RuleQuery query) {
    Member region = query.rules().geography().region();
    if (lastYear.isEmpty() || !query.defines(region, EngineContract.NEW_ENTRY_YEARS)) {
      return List.of();
    }
    Rational years = query.requireValue(region, EngineContract.NEW_ENTRY_YEARS).amount();
    return lastYear.stream()
        .filter(status -> status.eligible() && !Rational.of(status.year()).isAbove(years))
        .toList();
  }

  /** Finds which of the running resources have offered their committed MW at the set price. */
  public static NewEntryPriceAdjustment of(
      List<SellOffer> offers, List<NewEntryStatus> running, OfferRules rules) {
    NewEntryPriceAdjustment adjustment = new NewEntryPriceAdjustment(offers);
    running.forEach(status -> adjustment.continueOrLapse(status, rules));
    return adjustment;
  }

  private void continueOrLapse(NewEntryStatus status, OfferRules rules) {
    List<Integer> segments = segmentsOf(status.resource());
    // A resource that offers nothing has no offer for the rules to judge.
    Rational committed =
        segments.isEmpty()
            ? status.clearedMw().plus(status.makeWholeMw()).round(3)
            : rules
                .value(
                    SettlementContract.NEW_ENTRY_DUTY,
                    offers.get(segments.get(0)),
                    status.firstYear())
                .amount();
    Rational offered =
        Rational.sum(
            segments.stream()
                .filter(i -> isAtSetPrice(i, status))
                .map(i -> Rational.of(offers.get(i).mw())));
    if (segments.isEmpty() || offered.round(3).isBelow(committed)) {
      lapsed.add(
          status.nextYear(
              false,
              "it did not offer its committed %s MW at %s"
                  .formatted(committed, status.offerPrice().toDecimal(2))));
    } else {
      continuing.put(status, segments);
    }
  }

  private boolean isAtSetPrice(int offer, NewEntryStatus status) {
    return Rational.of(offers.get(offer).asSubmitted().price()).equals(status.offerPrice());
  }

  private List<Integer> segmentsOf(String resource) {
    return IntStream.range(0, offers.size())
        .filter(
            i ->
                offers.get(i).resource().equals(resource)
                    && offers.get(i).season() == Season.ANNUAL)
        .boxed()
        .toList();
  }

  /**
   * Returns the offers with the resubmitted ones replaced. The tariff resubmits an offer at the
   * highest price at which its first year's MW clear. That is the price that results when those MW
   * clear first, so the replacement is a self-scheduled offer.
   */
  public List<SellOffer> offersToClear() {
    if (resubmitted.isEmpty()) {
      return offers;
    }
    List<SellOffer> changed = new ArrayList<>(offers);
    for (NewEntryStatus status : resubmitted) {
      for (int i : requireNonNull(continuing.get(status))) {
        SellOffer offer = offers.get(i);
        BigDecimal mw =
            i == mainSegment(status) ? status.clearedMw().toDecimal(6) : BigDecimal.ZERO;
        changed.set(
            i,
            new SellOffer(
                offer.id(),
                offer.location(),
                mw,
                BigDecimal.ZERO,
                offer.product(),
                SELF_SCHEDULED));
      }
    }
    return changed;
  }

  /** The segment that carries a resubmitted resource: the largest block at the set price. */
  private int mainSegment(NewEntryStatus status) {
    return requireNonNull(continuing.get(status)).stream()
        .min(
            Comparator.comparing((Integer i) -> !isAtSetPrice(i, status))
                .thenComparing(i -> offers.get(i).attributes().minMw().negate())
                .thenComparing(i -> offers.get(i).id()))
        .orElseThrow();
  }

  /**
   * Resubmits each continuing resource that cleared nothing.
   *
   * @return whether there was one, so that the auction must be cleared again
   */
  public boolean resubmitUncleared(AuctionSettlement settlement) {
    return resubmitted.addAll(
        continuing.keySet().stream()
            .filter(
                status ->
                    requireNonNull(continuing.get(status)).stream()
                        .allMatch(i -> settlement.cleared(i).signum() == 0))
            .toList());
  }

  /** Returns the settlement with each resubmitted offer paid up to its set price. */
  public AuctionSettlement makeWhole(AuctionSettlement settlement) {
    return settlement.withResubmitted(
        resubmitted.stream()
            .collect(Collectors.toMap(this::mainSegment, NewEntryStatus::firstYear)));
  }

  /**
   * Returns, by name, every resource that lapsed, continued or elected the adjustment this year.
   */
  public List<NewEntryStatus> statuses(AuctionSettlement settlement) {
    List<NewEntryStatus> statuses = new ArrayList<>(lapsed);
    for (NewEntryStatus status : continuing.keySet()) {
      statuses.add(
          status.nextYear(
              true,
              resubmitted.contains(status)
                  ? "resubmitted, and paid its offer price"
                  : "cleared at its offer"));
    }
    Set<String> known = statuses.stream().map(NewEntryStatus::resource).collect(toSet());
    offers.stream()
        .filter(offer -> offer.attributes().newEntry())
        .map(SellOffer::resource)
        .distinct()
        .filter(resource -> !known.contains(resource))
        .map(resource -> NewEntryElection.test(resource, segmentsOf(resource), settlement))
        .forEach(statuses::add);
    statuses.sort(Comparator.comparing(NewEntryStatus::resource));
    return List.copyOf(statuses);
  }
}
