package tariff.review.reconcile;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tariff.auction.market.AreaCurve;
import tariff.auction.market.DemandCurves;
import tariff.auction.settlement.AuctionTotals;
import tariff.auction.settlement.LoadAllocation;
import tariff.diagnostic.Location;
import tariff.model.Curve;
import tariff.model.Quantity;
import tariff.model.Rational;
import tariff.model.Vertex;
import tariff.rules.contract.EngineContract;
import tariff.rules.contract.SettlementContract;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.evaluation.Value;
import tariff.rules.evaluation.ValueKey;

/**
 * Compares the figures that PJM posted with the values that the rules give, and lists those that
 * differ by more than rounding.
 */
public final class Reconciliation {
  /** Just over half a cent, since prices are posted to the cent. */
  private static final double PRICE_TOLERANCE = 0.005001;

  /** Wider, since Net CONE in ICAP terms is converted back from a value that was rounded twice. */
  private static final double ICAP_PRICE_TOLERANCE = 0.015;

  /** Just over 0.05 MW, since quantities are posted to a tenth of a MW. */
  private static final double MW_TOLERANCE = 0.05001;

  private final DemandCurves curves;
  private final RuleQuery query;
  private final List<Discrepancy> discrepancies = new ArrayList<>();
  private int comparedCount;

  /**
   * A posted figure that differs from the computed one.
   *
   * @param name how a report labels the figure
   * @param computed null if the computed curve has no such point
   * @param decimals the number of decimals to show
   * @param derivation how the rules arrived at the computed value; null if that would not help
   */
  public record Discrepancy(
      PostedFigure.Amount posted,
      String name,
      @Nullable Rational computed,
      int decimals,
      @Nullable Derivation derivation) {}

  private Reconciliation(DemandCurves curves, RuleQuery query) {
    this.curves = curves;
    this.query = query;
  }

  /** Compares each posted figure with what the rules give. */
  public static Reconciliation of(DemandCurves curves, RuleQuery query, List<PostedFigure> posted) {
    Reconciliation reconciliation = new Reconciliation(curves, query.withAnyName());
    for (PostedFigure each : posted) {
      if (each instanceof PostedFigure.Amount amount) {
        reconciliation.compareAmount(amount);
      } else {
        reconciliation.comparePoint((PostedFigure.Point) each);
      }
    }
    return reconciliation;
  }

  /**
   * Also compares the results of the auction: its prices, and what load is charged.
   *
   * @param isSetting says whether a value was set by the user, and not read from a workbook
   */
  public void compareResults(PostedResults results, Predicate<Location> isSetting) {
    results.prices().forEach(price -> comparePrice(price, results.totals()));
    // What PJM takes off an area's rights is one difference. The figures after it start from PJM's.
    Map<ValueKey, Rational> inputs = new HashMap<>(results.inputs());
    results
        .rightsTakenOff()
        .forEach(
            (total, mw) -> {
              Rational known =
                  query
                      .peek(total.member(), SettlementContract.GRANDFATHERED_RIGHTS)
                      .value()
                      .amount();
              if (mw.minus(known).abs().toDouble() > MW_TOLERANCE) {
                inputs.put(
                    new ValueKey(total.member(), SettlementContract.GRANDFATHERED_RIGHTS), mw);
                discrepancies.add(
                    new Discrepancy(
                        total, total.name(), total.amount().plus(mw).minus(known), 1, null));
              }
            });
    // A figure that the user set outranks the workbook's.
    inputs
        .keySet()
        .removeIf(
            key ->
                Optional.ofNullable(query.inputs().values().get(key))
                    .filter(given -> isSetting.test(given.location()))
                    .isPresent());
    RuleQuery charges =
        LoadAllocation.allocate(List.of(results.totals()), query.withResults(inputs)).query();
    for (PostedFigure.Amount posted : results.figures()) {
      Derivation computed = charges.derive(posted.member(), posted.name());
      boolean isMw = computed.value().quantity().unit().isMegawatts();
      comparedCount++;
      if (computed.value().amount().minus(posted.amount()).abs().toDouble()
          > (isMw ? MW_TOLERANCE : PRICE_TOLERANCE)) {
        discrepancies.add(
            new Discrepancy(posted, posted.name(), computed.value().amount(), isMw ? 1 : 2, null));
      }
    }
  }

  /** An area's price is its parent's or its own curve's, at MW that are posted to a tenth. */
  private void comparePrice(PostedFigure.Amount posted, AuctionTotals totals) {
    AreaCurve area = curves.get(curves.areaOf(posted.member()));
    AuctionTotals.Area own = Objects.requireNonNull(totals.areas().get(posted.member()));
    Rational parentPrice = own.price().minus(own.adder());
    Rational mw =
        own.netMw()
            .plus(own.upgradeMw())
            .plus(Objects.requireNonNullElse(area.importLimit(), Rational.ZERO));
    Rational tenth = Rational.of(new BigDecimal("0.1"));
    Curve curve = area.clearingCurve();
    Rational nearest =
        posted
            .amount()
            .min(curve.highestPriceAt(mw.minus(tenth)).max(parentPrice))
            .max(curve.lowestPriceAt(mw.plus(tenth)).max(parentPrice));
    boolean agrees = nearest.minus(posted.amount()).abs().toDouble() <= 2 * PRICE_TOLERANCE;
    compare(
        posted,
        posted.name(),
        agrees ? posted.amount() : curve.highestPriceAt(mw).max(parentPrice),
        PRICE_TOLERANCE,
        query.peek(posted.member(), EngineContract.CLEARING_CURVE));
  }

  private void compareAmount(PostedFigure.Amount posted) {
    boolean icap = posted.name().equals(PostedFigure.NET_CONE_ICAP);
    String name = icap ? "net_cone" : posted.name();
    Optional<Value> factor =
        icap
            ? query.findValue(posted.member(), "ucap_per_icap")
            : Optional.of(new Value.NumberValue(Quantity.dimensionless(Rational.ONE)));
    query
        .findValue(posted.member(), name)
        .flatMap(value -> factor.map(by -> value.amount().times(by.amount())))
        .ifPresent(
            computed ->
                compare(
                    posted,
                    posted.name(),
                    computed,
                    icap ? ICAP_PRICE_TOLERANCE : PRICE_TOLERANCE,
                    query.peek(posted.member(), name)));
  }

  private void comparePoint(PostedFigure.Point posted) {
    AreaCurve area = curves.get(curves.areaOf(posted.area()));
    String name = "point " + posted.letter();
    if (posted.vertex() == 0) {
      // PJM also posts points in the middle of a horizontal segment. The computed curve need
      // only pass through such a point, so compare with its nearest MW at that price.
      Curve curve = area.clearingCurve();
      Rational price = posted.price().amount();
      Rational minMw =
          curve.vertices().stream()
              .filter(vertex -> vertex.price().equals(price))
              .map(Vertex::mw)
              .findFirst()
              .or(() -> curve.demandAt(price))
              .orElse(posted.mw().amount());
      Rational nearest =
          curve.demandAt(price).orElse(posted.mw().amount()).min(posted.mw().amount()).max(minMw);
      compare(
          posted.mw(),
          name + " mw, after PRD",
          nearest,
          2 * MW_TOLERANCE,
          query.peek(posted.area(), EngineContract.CLEARING_CURVE));
      return;
    }
    Vertex computed =
        area.curve().vertices().stream().skip(posted.vertex()).findFirst().orElse(null);
    String source =
        area.points().stream()
            .filter(point -> point.vertex().equals(computed) && !point.name().isEmpty())
            .map(Value.PointValue::name)
            .findFirst()
            .orElse(EngineContract.CURVE);
    Derivation derivation = query.peek(posted.area(), source);
    compare(
        posted.price(),
        name + " price",
        computed == null ? null : computed.price(),
        PRICE_TOLERANCE,
        derivation);
    compare(
        posted.mw(),
        name + " mw",
        computed == null ? null : computed.mw(),
        MW_TOLERANCE,
        derivation);
  }

  private void compare(
      PostedFigure.Amount posted,
      String name,
      @Nullable Rational computed,
      double tolerance,
      Derivation derivation) {
    comparedCount++;
    if (computed == null || computed.minus(posted.amount()).abs().toDouble() > tolerance) {
      discrepancies.add(
          new Discrepancy(posted, name, computed, posted.name().equals("mw") ? 1 : 2, derivation));
    }
  }

  public List<Discrepancy> discrepancies() {
    return discrepancies;
  }

  /** Returns the number of figures that were compared, whether or not they agreed. */
  public int comparedCount() {
    return comparedCount;
  }
}
