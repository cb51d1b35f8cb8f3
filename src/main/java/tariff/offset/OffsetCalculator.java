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
import tariff.diagnostic.UserOption;
import tariff.offset.data.DispatchPrices;
import tariff.offset.data.HourlyCalendar;
import tariff.offset.data.HourlySeries;
import tariff.offset.data.MarketData;
import tariff.offset.data.MarketInput;
import tariff.offset.data.OffsetParameters;
import tariff.offset.data.ReferenceResource;
import tariff.offset.dispatch.Dispatch;
import tariff.offset.dispatch.PeakHourDispatch;
import tariff.offset.dispatch.ProjectedDispatch;
import tariff.offset.prices.ForwardGas;
import tariff.offset.prices.ForwardPower;
import tariff.offset.prices.ForwardReserves;
import tariff.offset.prices.FuturesAverager;
import tariff.offset.prices.LookbackPeriod;
import tariff.rules.ast.Member;
import tariff.util.NameMatcher;
import tariff.util.ProgressListener;
import tariff.util.Texts;

/** Works out the offset of each node, by the method that the rules select. */
public final class OffsetCalculator {
  private final OffsetParameters parameters;
  private final MarketData data;
  private final ReferenceResource plant;
  private final Consumer<String> warn;
  private final LookbackPeriod lookback;
  private final Dispatch.Costs costs;
  private final @Nullable Forward forward;

  private record Forward(ForwardPower power, ForwardGas gas, ForwardReserves reserves) {}

  public OffsetCalculator(
      OffsetParameters parameters,
      MarketData data,
      ReferenceResource plant,
      Consumer<String> warn) {
    this.parameters = parameters;
    this.data = data;
    this.plant = plant;
    this.warn = warn;
    lookback = new LookbackPeriod(parameters, data, warn);
    Double own = plant.startCost();
    double stated = parameters.has("start_cost") ? parameters.number("start_cost") : 0;
    if (own != null && parameters.has("start_cost") && Math.abs(own - stated) > 0.005) {
      warn.accept("The plant's start_cost is used in place of the rules' " + stated + ".");
    }
    costs = new Dispatch.Costs(plant, parameters.number("vom"), own == null ? stated : own);
    if (isForward(parameters)) {
      FuturesAverager futuresAverager = new FuturesAverager(parameters, warn);
      ForwardPower power = new ForwardPower(parameters, data, lookback, futuresAverager, warn);
      forward =
          new Forward(
              power,
              new ForwardGas(parameters, data, lookback, power.delivery(), futuresAverager, warn),
              new ForwardReserves(parameters, data, lookback, power, plant.limits()));
    } else {
      forward = null;
    }
  }

  public static boolean isForward(OffsetParameters parameters) {
    return parameters.choice("eas_method", "historical", "forward").equals("forward");
  }

  /** What is added to the mean of the years. */
  public double ancillaryRevenue() {
    return parameters.has("ancillary_revenue") ? parameters.number("ancillary_revenue") : 0;
  }

  /**
   * The offsets.
   *
   * @param picked the nodes to work out; empty for every one that the method can
   * @param buses generators' buses, each with the zone that it lies in
   */
  public List<NetEasOffset> calculate(
      List<String> picked, Map<String, String> buses, ProgressListener progress) {
    List<String> nodes =
        new ArrayList<>(
            picked.isEmpty() && buses.isEmpty()
                ? usable()
                : picked.stream().map(this::nodeCalled).toList());
    Map<String, String> zoneOfBus = new LinkedHashMap<>();
    buses.forEach((bus, zone) -> zoneOfBus.put(nodeCalled(bus), nodeCalled(zone)));
    nodes.addAll(zoneOfBus.keySet());
    List<NetEasOffset> offsets = new ArrayList<>();
    for (String node : nodes.stream().distinct().toList()) {
      offsets.add(offset(node, zoneOfBus.getOrDefault(node, node)));
      progress.report("nodes", offsets.size(), nodes.size());
    }
    if (parameters.combinesZones()) {
      Map<Member, Double> zones = new HashMap<>();
      offsets.stream()
          .filter(NetEasOffset::isZone)
          .forEach(each -> zones.put(parameters.zone(each.node()).orElseThrow(), each.netEas()));
      parameters
          .combine(zones)
          .ifPresentOrElse(
              offset -> offsets.add(0, new NetEasOffset(rootName(), "", false, offset, List.of())),
              () ->
                  warn.accept(
                      rootName() + "'s offset is made from every zone's, and some are not here."));
    }
    return offsets;
  }

  private String rootName() {
    return parameters.rules().geography().root().name();
  }

  private boolean isRegion(String node) {
    return NameMatcher.matches(node, parameters.text("region_node")) && !parameters.combinesZones();
  }

  /** Looking forward, a hub stands in only where there is no zone. */
  private List<String> usable() {
    List<String> all = List.copyOf(data.nodes().keySet());
    List<String> zones =
        all.stream().filter(node -> parameters.zone(node).isPresent() || isRegion(node)).toList();
    if (forward == null) {
      return all;
    }
    List<String> hubs = all.stream().filter(data.powerFutures()::containsKey).toList();
    if (zones.isEmpty() && hubs.isEmpty()) {
      throw new InvalidInputException(
          parameters.optionNames().at(UserOption.FUTURES),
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
                    || (parameters.zone(node).isPresent()
                        && parameters.zone(node).equals(parameters.zone(written)))
                    || (NameMatcher.matches(written, rootName()) && isRegion(node)))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    Location.of(written),
                    "The prices have no such node."
                        + NameMatcher.suggestion(written, data.nodes().keySet())));
  }

  private NetEasOffset offset(String node, String zone) {
    MarketData.PricingNode prices = requireNonNull(data.nodes().get(node));
    String place =
        parameters.zone(zone).map(Member::name).orElse(isRegion(zone) ? rootName() : zone);
    ReferenceResource.GasSupply fuel = plant.fuelAt(place);
    String hub = gasHub(fuel, place);
    List<NetEasOffset.Year> years = new ArrayList<>();
    lookback
        .yearsOf(node, prices)
        .forEach(
            (year, calendar) -> {
              double[] gas = lookback.gas(requireNonNull(data.gas().get(hub)), calendar);
              DispatchPrices.Reserves none = DispatchPrices.Reserves.none(calendar.size());
              DispatchPrices past =
                  new DispatchPrices(
                      calendar,
                      calendar.valuesOf(prices.dayAhead()),
                      calendar.valuesOf(prices.realTime()),
                      plus(gas, fuel.adder()),
                      none,
                      none);
              int missing =
                  lookback.requireEnough(
                      node,
                      calendar,
                      Map.of(
                          MarketInput.DAY_AHEAD,
                          past.dayAhead(),
                          MarketInput.REAL_TIME,
                          past.realTime(),
                          MarketInput.GAS,
                          gas));
              if (forward == null) {
                years.add(
                    new NetEasOffset.Year(
                        year,
                        missing,
                        past,
                        new PeakHourDispatch(
                                parameters.wholeNumber("first_peak_hour", 1, 24),
                                parameters.wholeNumber("last_peak_hour", 1, 24),
                                parameters.wholeNumber("block_hours", 1, 24),
                                parameters.wholeNumber("hours_to_run", 1, 24))
                            .run(past, costs)));
              } else {
                DispatchPrices ahead =
                    ahead(
                        forward,
                        node,
                        zone,
                        plus(forward.gas.hourly(hub, calendar), fuel.adder()),
                        calendar);
                years.add(
                    new NetEasOffset.Year(
                        year, missing, ahead, ProjectedDispatch.run(ahead, costs)));
              }
            });
    double mean =
        years.stream()
                .mapToDouble(year -> year.dispatch().totalNetRevenue())
                .average()
                .orElseThrow()
            / plant.capacity();
    return new NetEasOffset(
        node.equals(zone) ? place : node,
        node,
        parameters.zone(node).isPresent(),
        mean + ancillaryRevenue(),
        years);
  }

  private static DispatchPrices ahead(
      Forward forward, String node, String zone, double[] fuel, HourlyCalendar shape) {
    Function<Function<MarketData.PricingNode, HourlySeries>, double[]> hourly =
        market ->
            node.equals(zone)
                ? forward.power.hourly(node, market, shape)
                : forward.power.atBus(node, zone, market, shape);
    List<DispatchPrices.Reserves> reserves = forward.reserves.shapedBy(shape);
    return new DispatchPrices(
        forward.power.delivery(),
        hourly.apply(MarketData.PricingNode::dayAhead),
        hourly.apply(MarketData.PricingNode::realTime),
        fuel,
        reserves.get(0),
        reserves.get(1));
  }

  private String gasHub(ReferenceResource.GasSupply fuel, String place) {
    Set<String> hubs = data.gas().keySet();
    String hub = fuel.hub().isEmpty() && hubs.size() == 1 ? hubs.iterator().next() : fuel.hub();
    if (!hubs.contains(hub)) {
      throw new InvalidInputException(
          parameters.optionNames().at(UserOption.GAS),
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
