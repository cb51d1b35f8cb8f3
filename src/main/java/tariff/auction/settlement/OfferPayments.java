package tariff.auction.settlement;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import tariff.auction.market.AreaId;
import tariff.auction.market.OfferRules;
import tariff.auction.market.SellOffer;
import tariff.clearing.linear.Allocation;
import tariff.clearing.problem.Offer;
import tariff.clearing.problem.PricingKey;
import tariff.model.Rational;
import tariff.rules.contract.SettlementContract;
import tariff.rules.evaluation.Value;

/** Asks the rules what each offer of a cleared auction is paid. */
record OfferPayments(
    PublishedPrices prices,
    List<SellOffer> offers,
    OfferRules rules,
    Map<Integer, List<SeasonalPools.Part>> seasonalParts) {
  private static final String CLEARED_MW = "cleared_mw";
  private static final String MAKE_WHOLE_MW = "make_whole_mw";
  private static final String CLEARING_PRICE = "clearing_price";

  /** Returns the awards that are not plain, and those of the seasonal offers, by position. */
  Map<Integer, Award> specialAwards() {
    // If the rules read nothing else, one flexible offer can speak for all that have its price.
    boolean areAlike =
        Stream.of(SettlementContract.PAID_PRICE, SettlementContract.MAKE_WHOLE_PAYMENT)
            .allMatch(
                name -> Set.of(CLEARING_PRICE, MAKE_WHOLE_MW).containsAll(rules.inputsOf(name)));
    List<Offer> cleared = prices.clearing().allocation().problem().offers();
    Map<PricingKey, Optional<Award>> byKey = new HashMap<>();
    Map<Integer, Award> awards = new HashMap<>();
    for (int i = 0; i < offers.size(); i++) {
      int offer = i;
      if (offers.get(i).season().isPartOfYear()) {
        awards.put(i, award(i));
      } else if (areAlike && offers.get(i).attributes().minMw().signum() == 0) {
        byKey
            .computeIfAbsent(cleared.get(i).pricingKey(), key -> unlessPlain(award(offer)))
            .ifPresent(award -> awards.put(offer, award));
      } else {
        unlessPlain(award(i)).ifPresent(award -> awards.put(offer, award));
      }
    }
    return awards;
  }

  private static Optional<Award> unlessPlain(Award award) {
    return award.isPlain() ? Optional.empty() : Optional.of(award);
  }

  private Award award(int index) {
    SellOffer offer = offers.get(index);
    List<Map<String, Value>> parts = resultsOf(index);
    Rational makeWhole = Rational.ZERO;
    for (Map<String, Value> part : parts) {
      for (String name : makeWholeNames(offer)) {
        makeWhole = makeWhole.plus(rules.value(name, offer, part).amount());
      }
    }
    return new Award(
        mean(parts, part -> amount(part, CLEARING_PRICE)),
        mean(parts, part -> rules.value(SettlementContract.PAID_PRICE, offer, part).amount()),
        amount(parts.get(0), MAKE_WHOLE_MW),
        makeWhole);
  }

  /** Returns the names of the rules that add up to an offer's make-whole payment. */
  static List<String> makeWholeNames(SellOffer offer) {
    return offer.season().isPartOfYear()
        ? List.of(SettlementContract.MAKE_WHOLE_PAYMENT, SettlementContract.SEASONAL_MAKE_WHOLE)
        : List.of(SettlementContract.MAKE_WHOLE_PAYMENT);
  }

  /**
   * Returns the results that the rules may read of an offer, for each part that has its own price.
   */
  List<Map<String, Value>> resultsOf(int offer) {
    Allocation allocation = prices.clearing().allocation();
    PricingKey key = allocation.problem().offers().get(offer).pricingKey();
    if (!key.season().isPartOfYear()) {
      return List.of(
          results(allocation.cleared(offer), allocation.makeWholeMw(offer), prices.price(key)));
    }
    return seasonalParts
        .getOrDefault(offer, List.of(new SeasonalPools.Part(new AreaId(key.area()), Rational.ZERO)))
        .stream()
        .map(part -> results(part.mw(), Rational.ZERO, prices.price(part.area())))
        .toList();
  }

  private static Map<String, Value> results(
      Rational cleared, Rational makeWholeMw, Rational price) {
    return Map.of(
        CLEARED_MW,
        Value.of(cleared),
        MAKE_WHOLE_MW,
        Value.of(makeWholeMw),
        CLEARING_PRICE,
        Value.of(price));
  }

  private static Rational mean(
      List<Map<String, Value>> parts, Function<Map<String, Value>, Rational> price) {
    if (parts.size() == 1) {
      return price.apply(parts.get(0));
    }
    return Rational.sum(
            parts.stream().map(part -> price.apply(part).times(amount(part, CLEARED_MW))))
        .dividedBy(Rational.sum(parts.stream().map(part -> amount(part, CLEARED_MW))));
  }

  private static Rational amount(Map<String, Value> results, String name) {
    return Objects.requireNonNull(results.get(name)).amount();
  }
}
