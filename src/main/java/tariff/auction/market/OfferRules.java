package tariff.auction.market;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import tariff.diagnostic.InvalidInputException;
import tariff.model.Rational;
import tariff.model.Season;
import tariff.rules.ast.Body;
import tariff.rules.ast.Dependencies;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Member;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.contract.SettlementContract;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.MissingInputs;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.evaluation.Value;
import tariff.rules.evaluation.ValueKey;
import tariff.util.Texts;

/**
 * Evaluates the rules of the scope {@code offer}. A formula is evaluated once for all the offers of
 * an area that agree in the inputs that it reads. It may be shared among threads.
 */
public final class OfferRules {
  private final DemandCurves curves;
  private final RuleQuery query;

  /** Guards the query, and the others that record into the same lineage. */
  private final Object lock;

  private final Map<String, List<String>> inputsRead = new ConcurrentHashMap<>();
  private final Map<List<Object>, Value> values = new HashMap<>();
  private final Map<Season, Rational> shares = new ConcurrentHashMap<>();

  OfferRules(DemandCurves curves, RuleQuery query) {
    this(curves, query, new Object());
  }

  private OfferRules(DemandCurves curves, RuleQuery query, Object lock) {
    this.curves = curves;
    this.query = query;
    this.lock = lock;
  }

  /** Returns the inputs that the rules declare as further columns of the offers file. */
  public static List<Provision> columns(RulesInForce rules) {
    return rules.provisionIndex().values(ProvisionKey.OFFER).stream()
        .filter(each -> each.body() instanceof Body.Input && !each.isSupplied())
        .toList();
  }

  /** Returns rules that also see the areas' results. The built-in rules need none, and stay. */
  public OfferRules withResults(Supplier<Map<ValueKey, Rational>> results) {
    synchronized (lock) {
      return index().values(ProvisionKey.OFFER).stream().allMatch(each -> each.filing().isBuiltIn())
          ? this
          : new OfferRules(curves, query.withResults(results.get()), lock);
    }
  }

  /** Returns the offers with the price, MW and minimum at which the rules let them clear. */
  public List<SellOffer> asOffered(List<SellOffer> submitted) {
    boolean keepsPrice = isCopyOf(SettlementContract.OFFERED_PRICE, "price");
    boolean keepsMw = isCopyOf(SettlementContract.OFFERED_MW, "mw");
    boolean keepsFlexible = minimumRule().filing().isBuiltIn();
    List<SellOffer> offered = new ArrayList<>(submitted.size());
    for (SellOffer offer : submitted) {
      BigDecimal price =
          keepsPrice ? offer.price() : figure(SettlementContract.OFFERED_PRICE, offer);
      BigDecimal mw = keepsMw ? offer.mw() : figure(SettlementContract.OFFERED_MW, offer);
      BigDecimal stated = offer.attributes().minMw();
      BigDecimal minMw = stated.signum() == 0 && keepsFlexible ? stated : minimum(offer, mw);
      offered.add(
          price.compareTo(offer.price()) == 0
                  && mw.compareTo(offer.mw()) == 0
                  && minMw.compareTo(stated) == 0
              ? offer
              : new SellOffer(
                  offer.id(),
                  offer.location(),
                  mw,
                  price,
                  offer.product(),
                  offer.attributes().withMinMw(minMw),
                  offer));
    }
    return offered;
  }

  private Provision minimumRule() {
    return index().resolve(ProvisionKey.OFFER, SettlementContract.OFFERED_MIN_MW).orElseThrow();
  }

  private BigDecimal minimum(SellOffer offer, BigDecimal mw) {
    BigDecimal minMw = figure(SettlementContract.OFFERED_MIN_MW, offer);
    if (minMw.signum() > 0 && offer.attributes().minMw().signum() == 0) {
      throw new InvalidInputException(
          minimumRule().location(),
          "Offer %s states no minimum, and a rule cannot give it one. Begin this formula with 'if min_mw = 0 then 0 else'."
              .formatted(Texts.quote(offer.id())));
    }
    if (minMw.compareTo(mw) > 0) {
      throw new InvalidInputException(
          minimumRule().location(),
          "This gives offer %s a minimum of %s MW, and it offers only %s. Limit it with min(..., offered_mw)."
              .formatted(Texts.quote(offer.id()), minMw.toPlainString(), mw.toPlainString()));
    }
    return minMw;
  }

  /** Returns whether a rule is built in, and says only that it equals an input. */
  private boolean isCopyOf(String name, String input) {
    Provision provision = index().resolve(ProvisionKey.OFFER, name).orElseThrow();
    return provision.filing().isBuiltIn()
        && provision.body() instanceof Body.Definition definition
        && definition.formula() instanceof Expr.Reference reference
        && reference.name().equals(input);
  }

  private BigDecimal figure(String name, SellOffer offer) {
    return value(name, offer, Map.of()).amount().toDecimal(0, 9);
  }

  /** Returns the inputs of an offer that a rule can read, directly or through other rules. */
  public List<String> inputsOf(String name) {
    return inputsRead.computeIfAbsent(
        name,
        unused ->
            Dependencies.reachableFrom(
                    index().resolve(ProvisionKey.OFFER, name).stream().toList(), index())
                .stream()
                .filter(
                    each ->
                        each.key().scope().equals(ProvisionKey.OFFER)
                            && each.body() instanceof Body.Input)
                .map(each -> each.key().name())
                .toList());
  }

  /**
   * Returns a value of one offer.
   *
   * @param results what the engine has found out about the offer, by the name of the input
   * @throws InvalidInputException if the rule needs an input that the offer lacks
   */
  public Value value(String name, SellOffer offer, Map<String, Value> results) {
    List<Object> key = new ArrayList<>(List.of(name, curves.areaOf(offer.location()).index()));
    inputsOf(name).forEach(input -> key.add(input(input, offer.asSubmitted(), results)));
    synchronized (lock) {
      return values.computeIfAbsent(key, unused -> derive(query, name, offer, results).value());
    }
  }

  /** Derives a value of one offer, with a query that may allow names outside the contract. */
  public Derivation derive(
      RuleQuery asked, String name, SellOffer offer, Map<String, Value> results) {
    Map<String, Value> inputs = new HashMap<>();
    inputsOf(name).forEach(input -> inputs.put(input, input(input, offer.asSubmitted(), results)));
    inputs.values().removeIf(value -> !value.isKnown());
    Derivation derivation = asked.deriveForRow(memberOf(offer), inputs, name);
    for (MissingInputs.MissingInput input :
        MissingInputs.find(List.of(derivation), curves.rules().year())) {
      Provision declared = input.missing().provision();
      if (declared != null && declared.key().scope().equals(ProvisionKey.OFFER)) {
        throw new InvalidInputException(
            declared.isSupplied() ? derivation.location() : declared.location(),
            "Offer %s has no '%s', which '%s' needs. %s"
                .formatted(
                    Texts.quote(offer.id()),
                    declared.key().name(),
                    name,
                    declared.isSupplied()
                        ? "It is known only under the New Entry Price Adjustment."
                        : "Fill that column of the offers file, or declare a value 'if absent'."));
      }
    }
    MissingInputs.requireNone(List.of(derivation), query.inputs());
    return derivation;
  }

  /** Returns an offer as the rules know it: a member that lies in its modelled area. */
  public Member memberOf(SellOffer offer) {
    return new Member(
        ProvisionKey.OFFER,
        offer.id(),
        List.of(),
        Set.of(curves.nameOf(curves.areaOf(offer.location()))));
  }

  private static Value input(String name, SellOffer offer, Map<String, Value> results) {
    SellOffer.Attributes attributes = offer.attributes();
    return switch (name) {
      case "price" -> Value.of(Rational.of(offer.price()));
      case "mw" -> Value.of(Rational.of(offer.mw()));
      case "min_mw" -> Value.of(Rational.of(attributes.minMw()));
      case "season" -> new Value.TextValue(offer.season().toString());
      case "product" -> new Value.TextValue(offer.product().name());
      case "resource" -> new Value.TextValue(offer.resource());
      case "seller" -> new Value.TextValue(attributes.seller());
      case "is_upgrade" -> new Value.BooleanValue(attributes.sourceArea() != null);
      default ->
          results.getOrDefault(name, attributes.columns().getOrDefault(name, new Value.Unknown()));
    };
  }

  /** Returns the part of the delivery year for which an offer of this season is paid. */
  public Rational shareOfYear(Season season) {
    if (!season.isPartOfYear()) {
      return Rational.ONE;
    }
    Rational summer = shares.computeIfAbsent(Season.SUMMER, unused -> summerShare());
    return season == Season.SUMMER ? summer : Rational.ONE.minus(summer);
  }

  private Rational summerShare() {
    Member region = curves.rules().geography().region();
    synchronized (lock) {
      Rational share = query.requireValue(region, SettlementContract.SUMMER_SHARE).amount();
      if (share.signum() <= 0 || !share.isBelow(Rational.ONE)) {
        throw new InvalidInputException(
            query.peek(region, SettlementContract.SUMMER_SHARE).location(),
            "'summer_share' must be above 0 and below 1.");
      }
      return share;
    }
  }

  private ProvisionIndex index() {
    return curves.rules().provisionIndex();
  }
}
