package tariff.io.auction;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import tariff.auction.settlement.AuctionTotals;
import tariff.auction.settlement.Zones;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.SourceText;
import tariff.model.Rational;
import tariff.rules.ast.Member;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.evaluation.RulesInForce;

/** Reads what an auction means for load from its saved JSON result. */
public final class SavedTotals {
  private static final String CLEAR_AGAIN = " Clear that auction again, and settle its new result.";

  private final EarlierResult result;
  private final Zones zones;

  private SavedTotals(EarlierResult result, Zones zones) {
    this.result = result;
    this.zones = zones;
  }

  /**
   * Reads the totals. A result of format version 1 lacks them, and they are worked out if they can
   * be.
   */
  public static AuctionTotals read(
      EarlierResult result, RulesInForce rules, Consumer<String> warn) {
    SavedTotals saved = new SavedTotals(result, Zones.of(rules));
    boolean isCurrent = result.json().containsKey("format_version");
    Map<Member, AuctionTotals.Area> areas = new LinkedHashMap<>();
    for (Map<?, ?> row : result.rows("areas")) {
      String name = result.requireField(row, "name", String.class);
      Member area =
          InvalidInputException.locate(
              result.location(), () -> rules.geography().require(ProvisionKey.AREA, name));
      Rational price = saved.amount(row, "price");
      Rational adder = area.equals(rules.geography().root()) ? price : saved.amount(row, "adder");
      areas.put(
          area,
          isCurrent ? saved.stated(name, price, adder) : saved.workedOut(row, name, price, adder));
    }
    if (!areas.containsKey(rules.geography().root())) {
      throw new InvalidInputException(
          result.location(),
          "This result has no area %s. Give the rules that it was cleared with."
              .formatted(rules.geography().root().name()));
    }
    Map<Member, Rational> zoneMw = new LinkedHashMap<>();
    for (Member area : areas.keySet()) {
      saved
          .zones
          .ofSubzone(area)
          .ifPresent(
              zone ->
                  zoneMw.put(
                      zone,
                      isCurrent
                          ? saved.amount(saved.part("zone_mw"), zone.name())
                          : saved.zoneMw(zone, area, areas, warn)));
    }
    return new AuctionTotals(areas, zoneMw);
  }

  private AuctionTotals.Area stated(String area, Rational price, Rational adder) {
    List<Map<?, ?>> costs =
        result.rows(result.requireField(result.json(), "settlement", Map.class), "costs");
    return new AuctionTotals.Area(
        price,
        adder,
        amount(part("area_mw"), area),
        sum(costs, "name", area, row -> amount(row, "upgrade_mw")),
        sum(costs, "name", area, row -> amount(row, "make_whole")),
        sum(costs, "name", area, row -> amount(row, "other_costs")));
  }

  private AuctionTotals.Area workedOut(Map<?, ?> row, String area, Rational price, Rational adder) {
    List<Map<?, ?>> offers = result.rows("offers");
    boolean isIncremental = row.containsKey("net_mw");
    Rational makeWhole = sum(offers, "area", area, offer -> amount(offer, "make_whole_payment"));
    if (isIncremental && makeWhole.signum() != 0) {
      throw new InvalidInputException(
          result.location(),
          "This older result does not say whose load bears its make-whole payments." + CLEAR_AGAIN);
    }
    if (row.get("parent") == null
        && Rational.sum(offers.stream().map(offer -> amount(offer, "cleared_mw")))
                .minus(amount(row, "cleared_mw"))
                .round(2)
                .signum()
            != 0) {
      throw new InvalidInputException(
          result.location(),
          "This older result does not say where its transmission upgrades lie." + CLEAR_AGAIN);
    }
    return new AuctionTotals.Area(
        price,
        adder,
        amount(row, isIncremental ? "net_mw" : "cleared_mw"),
        Rational.ZERO,
        makeWhole,
        sum(
            result.rows("limits"),
            "area",
            area,
            limit -> amount(limit, "adder").times(amount(limit, "cleared_mw"))));
  }

  /** An older result has the MW of a zone only if that zone was modelled. */
  private Rational zoneMw(
      Member zone, Member subzone, Map<Member, AuctionTotals.Area> areas, Consumer<String> warn) {
    AuctionTotals.Area whole = areas.get(zones.areaOf(zone));
    if (whole != null) {
      return whole.netMw();
    }
    AuctionTotals.Area part = Objects.requireNonNull(areas.get(subzone));
    String lack =
        "This older result does not say what cleared in the rest of %s".formatted(zone.name());
    if (part.adder().signum() != 0) {
      throw new InvalidInputException(result.location(), lack + "." + CLEAR_AGAIN);
    }
    warn.accept(
        "%s: %s, so that zone's MW of rights may be too high."
            .formatted(SourceText.fileName(result.location().file()), lack));
    return part.netMw();
  }

  private Map<?, ?> part(String key) {
    return result.requireField(
        result.requireField(result.json(), "settlement", Map.class), key, Map.class);
  }

  private static Rational sum(
      List<Map<?, ?>> rows, String key, String area, Function<Map<?, ?>, Rational> amount) {
    return Rational.sum(rows.stream().filter(row -> area.equals(row.get(key))).map(amount));
  }

  private Rational amount(Map<?, ?> object, String key) {
    return Rational.of(result.requireField(object, key, BigDecimal.class));
  }
}
