package tariff.offset;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.offset.data.Hourly;
import tariff.offset.data.MarketData;
import tariff.offset.data.Plant;
import tariff.offset.data.Prices;
import tariff.offset.data.Span;
import tariff.offset.data.Terms;
import tariff.offset.dispatch.Dispatch;
import tariff.offset.dispatch.PeakHourDispatch;
import tariff.offset.dispatch.ProjectedDispatch;
import tariff.offset.prices.ForwardGas;
import tariff.offset.prices.ForwardPower;
import tariff.offset.prices.ForwardReserves;
import tariff.offset.prices.History;
import tariff.offset.prices.Settlements;
import tariff.rules.ast.Member;
import tariff.util.NameMatcher;
import tariff.util.ProgressListener;
import tariff.util.Texts;

/** Works out the offset of each node, by the method that the rules select. */
public final class Offsets {
  private final Terms terms;
  private final MarketData data;
  private final Plant plant;
  private final Consumer<String> warn;
  private final History history;
  private final Dispatch.Costs costs;
  private final @Nullable Forward forward;

  private record Forward(ForwardPower power, ForwardGas gas, ForwardReserves reserves) {}

  public Offsets(Terms terms, MarketData data, Plant plant, Consumer<String> warn) {
    this.terms = terms;
    this.data = data;
    this.plant = plant;
    this.warn = warn;
    history = new History(terms, data, warn);
    Double own = plant.startCost();
    double stated = terms.has("start_cost") ? terms.number("start_cost") : 0;
    if (own != null && terms.has("start_cost") && Math.abs(own - stated) > 0.005) {
      warn.accept("The plant's start_cost is used in place of the rules' " + stated + ".");
    }
    costs = new Dispatch.Costs(plant, terms.number("vom"), own == null ? stated : own);
    if (isForward(terms)) {
      Settlements settlements = new Settlements(terms, warn);
      ForwardPower power = new ForwardPower(terms, data, history, settlements, warn);
      forward =
          new Forward(
              power,
              new ForwardGas(terms, data, history, power.delivery(), settlements, warn),
              new ForwardReserves(terms, data, history, power, plant.limits()));
    } else {
      forward = null;
    }
  }

  public static boolean isForward(Terms terms) {
    return terms.choice("eas_method", "historical", "forward").equals("forward");
  }

  /** What is added to the mean of the years. */
  public double ancillaryRevenue() {
    return terms.has("ancillary_revenue") ? terms.number("ancillary_revenue") : 0;
  }

  /**
   * The offsets.
   *
   * @param picked the nodes to work out; empty for every one that the method can
   * @param buses generators' buses, each with the zone that it lies in
   */
  public List<Offset> of(
      List<String> picked, Map<String, String> buses, ProgressListener progress) {
    List<String> nodes =
        new ArrayList<>(
            picked.isEmpty() && buses.isEmpty()
                ? usable()
                : picked.stream().map(this::nodeCalled).toList());
    Map<String, String> zoneOfBus = new LinkedHashMap<>();
    buses.forEach((bus, zone) -> zoneOfBus.put(nodeCalled(bus), nodeCalled(zone)));
    nodes.addAll(zoneOfBus.keySet());
    List<Offset> offsets = new ArrayList<>();
    for (String node : nodes.stream().distinct().toList()) {
      offsets.add(offset(node, zoneOfBus.getOrDefault(node, node)));
      progress.report("nodes", offsets.size(), nodes.size());
    }
    if (terms.combinesZones()) {
      Map<Member, Double> zones = new HashMap<>();
      offsets.stream()
          .filter(Offset::isZone)
          .forEach(each -> zones.put(terms.zone(each.node()).orElseThrow(), each.netEas()));
      terms
          .combine(zones)
          .ifPresentOrElse(
              offset -> offsets.add(0, new Offset(rootName(), "", false, offset, List.of())),
              () ->
                  warn.accept(
                      rootName() + "'s offset is made from every zone's, and some are not here."));
    }
    return offsets;
  }

  private String rootName() {
    return terms.rules().geography().root().name();
  }

  private boolean isRegion(String node) {
    return NameMatcher.matches(node, terms.text("region_node")) && !terms.combinesZones();
  }

  /** Looking forward, a hub stands in only where there is no zone. */
  private List<String> usable() {
    List<String> all = List.copyOf(data.nodes().keySet());
    List<String> zones =
        all.stream().filter(node -> terms.zone(node).isPresent() || isRegion(node)).toList();
    if (forward == null) {
      return all;
    }
    List<String> hubs = all.stream().filter(data.powerFutures()::containsKey).toList();
    if (zones.isEmpty() && hubs.isEmpty()) {
      throw new InvalidInputException(
          Location.of("--futures"),
          "No node in the prices is a zone, or a hub with futures. Add such a one.");
    }
    return zones.isEmpty() ? hubs : zones;
  }

  private String nodeCalled(String written) {
    String byId = data.nodeIds().get(written);
    if (byId != null && !written.isEmpty()) {
      return byId;
    }
    return data.nodes().keySet().stream()
        .filter(
            node ->
                NameMatcher.matches(node, written)
                    || (terms.zone(node).isPresent()
                        && terms.zone(node).equals(terms.zone(written)))
                    || (NameMatcher.matches(written, rootName()) && isRegion(node)))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    Location.of(written),
                    "The prices have no such node."
                        + NameMatcher.suggestion(written, data.nodes().keySet())));
  }

  private Offset offset(String node, String zone) {
    MarketData.Node prices = requireNonNull(data.nodes().get(node));
    String place = terms.zone(zone).map(Member::name).orElse(isRegion(zone) ? rootName() : zone);
    Plant.Fuel fuel = plant.fuelAt(place);
    String hub = gasHub(fuel, place);
    List<Offset.Year> years = new ArrayList<>();
    history
        .yearsOf(node, prices)
        .forEach(
            (year, span) -> {
              double[] gas = history.gas(requireNonNull(data.gas().get(hub)), span);
              Prices.Reserves none = Prices.Reserves.none(span.size());
              Prices past =
                  new Prices(
                      span,
                      span.of(prices.dayAhead()),
                      span.of(prices.realTime()),
                      plus(gas, fuel.adder()),
                      none,
                      none);
              int missing =
                  history.requireEnough(
                      node,
                      span,
                      Map.of(
                          "--day-ahead",
                          past.dayAhead(),
                          "--real-time",
                          past.realTime(),
                          "--gas",
                          gas));
              if (forward == null) {
                years.add(
                    new Offset.Year(
                        year,
                        missing,
                        past,
                        new PeakHourDispatch(
                                terms.count("first_peak_hour", 1, 24),
                                terms.count("last_peak_hour", 1, 24),
                                terms.count("block_hours", 1, 24),
                                terms.count("hours_to_run", 1, 24))
                            .run(past, costs)));
              } else {
                Prices ahead =
                    ahead(
                        forward,
                        node,
                        zone,
                        plus(forward.gas.hourly(hub, span), fuel.adder()),
                        span);
                years.add(
                    new Offset.Year(year, missing, ahead, ProjectedDispatch.run(ahead, costs)));
              }
            });
    double mean =
        years.stream().mapToDouble(year -> year.dispatch().total()).average().orElseThrow()
            / plant.capacity();
    return new Offset(
        node.equals(zone) ? place : node,
        node,
        terms.zone(node).isPresent(),
        mean + ancillaryRevenue(),
        years);
  }

  private static Prices ahead(
      Forward forward, String node, String zone, double[] fuel, Span shape) {
    Function<Function<MarketData.Node, Hourly>, double[]> hourly =
        market ->
            node.equals(zone)
                ? forward.power.hourly(node, market, shape)
                : forward.power.atBus(node, zone, market, shape);
    List<Prices.Reserves> reserves = forward.reserves.shapedBy(shape);
    return new Prices(
        forward.power.delivery(),
        hourly.apply(MarketData.Node::dayAhead),
        hourly.apply(MarketData.Node::realTime),
        fuel,
        reserves.get(0),
        reserves.get(1));
  }

  private String gasHub(Plant.Fuel fuel, String place) {
    Set<String> hubs = data.gas().keySet();
    String hub = fuel.hub().isEmpty() && hubs.size() == 1 ? hubs.iterator().next() : fuel.hub();
    if (!hubs.contains(hub)) {
      throw new InvalidInputException(
          Location.of("--gas"),
          "There are no gas prices for %s%s. Add them, or name a gas_hub in the plant file.%s"
              .formatted(
                  place,
                  hub.isEmpty() ? "" : " at " + Texts.quote(hub),
                  hubs.contains("") ? "" : NameMatcher.suggestionOrChoices(hub, hubs)));
    }
    return hub;
  }

  private static double[] plus(double[] prices, double adder) {
    return Arrays.stream(prices).map(price -> price + adder).toArray();
  }
}
