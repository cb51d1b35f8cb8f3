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
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.diagnostic.UserOption;
import tariff.offset.data.DispatchPrices;
import tariff.offset.data.MarketData;
import tariff.offset.data.MarketInput;
import tariff.offset.data.OffsetParameters;
import tariff.offset.data.ReferenceResource;
import tariff.offset.dispatch.Dispatch;
import tariff.offset.dispatch.PeakHourDispatch;
import tariff.offset.dispatch.ProjectedDispatch;
import tariff.offset.prices.ForwardPrices;
import tariff.offset.prices.LookbackPeriod;
import tariff.rules.ast.Member;
import tariff.util.NameMatcher;
import tariff.util.ProgressListener;
import tariff.util.Texts;

/**
 * Calculates the Net E&amp;AS offset of each pricing node, by the method that the rules select.
 *
 * <p>Both methods dispatch the Reference Resource once for each year of the {@link LookbackPeriod}.
 * The result, in dollars per MW-year, is the years' net revenues as the rules combine them, plus
 * the ancillary revenue.
 *
 * <p>The historical method (Attachment DD, section 5.10(a)(v)(A)) runs {@link PeakHourDispatch} on
 * each year's actual prices. The forward method (section 5.10(a)(v-1)(A)) runs {@link
 * ProjectedDispatch} on the {@link ForwardPrices} of the delivery year, shaped by each year in
 * turn. Paragraph (B) of each section applies the same method to a zone.
 */
public final class OffsetCalculator {
  private final OffsetParameters parameters;
  private final MarketData data;
  private final ReferenceResource plant;
  private final Consumer<String> warn;
  private final LookbackPeriod lookback;
  private final Dispatch.Costs costs;
  private final @Nullable ForwardPrices forward;

  private OffsetCalculator(
      OffsetParameters parameters,
      MarketData data,
      ReferenceResource plant,
      Consumer<String> warn,
      LookbackPeriod lookback,
      Dispatch.Costs costs,
      @Nullable ForwardPrices forward) {
    this.parameters = parameters;
    this.data = data;
    this.plant = plant;
    this.warn = warn;
    this.lookback = lookback;
    this.costs = costs;
    this.forward = forward;
  }

  /** Chooses the historical years, and reads the plant's costs and the method from the rules. */
  public static OffsetCalculator of(
      OffsetParameters parameters,
      MarketData data,
      ReferenceResource plant,
      Consumer<String> warn) {
    LookbackPeriod lookback = LookbackPeriod.of(parameters, data, warn);
    Double plantStartCost = plant.startCost();
    double ruleStartCost = parameters.has("start_cost") ? parameters.number("start_cost") : 0;
    if (plantStartCost != null
        && parameters.has("start_cost")
        && Math.abs(plantStartCost - ruleStartCost) > 0.005) {
      warn.accept("The plant's start_cost is used in place of the rules' " + ruleStartCost + ".");
    }
    Dispatch.Costs costs =
        new Dispatch.Costs(
            plant,
            parameters.number("vom"),
            plantStartCost == null ? ruleStartCost : plantStartCost,
            parameters.has("cost_adder") ? parameters.number("cost_adder") : 0);
    ForwardPrices forward =
        isForward(parameters)
            ? ForwardPrices.of(parameters, data, lookback, plant.limits(), warn)
            : null;
    return new OffsetCalculator(parameters, data, plant, warn, lookback, costs, forward);
  }

  /** Whether the rules select the forward method rather than the historical one. */
  public static boolean isForward(OffsetParameters parameters) {
    return parameters.choice("eas_method").equals("forward");
  }

  /** Returns the fixed revenue that is added to the combined years, in dollars per MW-year. */
  public double ancillaryRevenue() {
    return parameters.has("ancillary_revenue") ? parameters.number("ancillary_revenue") : 0;
  }

  /**
   * Calculates the offset of each node and bus. If the rules combine the zones' offsets into the
   * region's, and every zone is present, the region's offset comes first.
   *
   * @param requestedNodes names or ids; if there are none and no buses, every node that the method
   *     can price is used
   * @param buses maps each generator's bus to the zone that it lies in
   */
  public List<NetEasOffset> calculate(
      List<String> requestedNodes, Map<String, String> buses, ProgressListener progress) {
    List<String> nodes =
        new ArrayList<>(
            requestedNodes.isEmpty() && buses.isEmpty()
                ? defaultNodes()
                : requestedNodes.stream().map(this::resolveNode).toList());
    Map<String, String> zoneOfBus = new LinkedHashMap<>();
    buses.forEach((bus, zone) -> zoneOfBus.put(resolveNode(bus), resolveNode(zone)));
    nodes.addAll(zoneOfBus.keySet());
    List<NetEasOffset> offsets = new ArrayList<>();
    for (String node : nodes.stream().distinct().toList()) {
      offsets.add(calculateNode(node, zoneOfBus.getOrDefault(node, node)));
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

  /**
   * Returns the nodes to use if the user names none. The historical method takes them all. The
   * forward method takes the zones and the region or, if there are none, the hubs with futures.
   */
  private List<String> defaultNodes() {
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
          "No node in the prices is a zone, or a hub with futures. Add the prices of one that is.");
    }
    return zones.isEmpty() ? hubs : zones;
  }

  /** Finds the node that the user means by an id, a node's name, or a zone's or region's name. */
  private String resolveNode(String written) {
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

  /** Calculates one offset. {@code zone} differs from {@code node} only for a generator's bus. */
  private NetEasOffset calculateNode(String node, String zone) {
    MarketData.PricingNode prices = requireNonNull(data.nodes().get(node));
    String place =
        parameters.zone(zone).map(Member::name).orElse(isRegion(zone) ? rootName() : zone);
    ReferenceResource.GasSupply fuel = plant.fuelAt(place);
    String hub = resolveGasHub(fuel, place);
    List<NetEasOffset.Year> years = new ArrayList<>();
    lookback
        .yearsOf(node, prices)
        .forEach(
            (year, calendar) -> {
              double[] gas = lookback.gas(requireNonNull(data.gas().get(hub)), calendar);
              DispatchPrices.Reserves none = DispatchPrices.Reserves.none(calendar.size());
              DispatchPrices historical =
                  new DispatchPrices(
                      calendar,
                      calendar.valuesOf(prices.dayAhead()),
                      calendar.valuesOf(prices.realTime()),
                      withAdder(gas, fuel.adder()),
                      none,
                      none);
              int missing =
                  lookback.requireEnough(
                      node,
                      calendar,
                      Map.of(
                          MarketInput.DAY_AHEAD,
                          historical.dayAhead(),
                          MarketInput.REAL_TIME,
                          historical.realTime(),
                          MarketInput.GAS,
                          gas));
              if (forward == null) {
                years.add(
                    new NetEasOffset.Year(
                        year,
                        missing,
                        historical,
                        new PeakHourDispatch(
                                parameters.wholeNumber("first_peak_hour"),
                                parameters.wholeNumber("last_peak_hour"),
                                parameters.wholeNumber("block_hours"),
                                parameters.wholeNumber("hours_to_run"))
                            .run(historical, costs)));
              } else {
                DispatchPrices projected =
                    forward.dispatchPrices(
                        node,
                        zone,
                        withAdder(forward.gasPrices(hub, calendar), fuel.adder()),
                        calendar);
                years.add(
                    new NetEasOffset.Year(
                        year, missing, projected, ProjectedDispatch.run(projected, costs)));
              }
            });
    double combined =
        parameters.combineYears(
            years.stream()
                .map(year -> year.dispatch().totalNetRevenue() / plant.capacity())
                .toList());
    return new NetEasOffset(
        node.equals(zone) ? place : node,
        node,
        parameters.zone(node).isPresent(),
        combined + ancillaryRevenue(),
        years);
  }

  private String resolveGasHub(ReferenceResource.GasSupply fuel, String place) {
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

  private static double[] withAdder(double[] prices, double adder) {
    return Arrays.stream(prices).map(price -> price + adder).toArray();
  }
}
