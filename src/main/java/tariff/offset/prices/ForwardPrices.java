package tariff.offset.prices;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import tariff.offset.data.DispatchPrices;
import tariff.offset.data.HourlyCalendar;
import tariff.offset.data.HourlySeries;
import tariff.offset.data.MarketData;
import tariff.offset.data.OffsetParameters;
import tariff.offset.data.ReferenceResource;

/**
 * Supplies the delivery year's hourly prices for the forward method of Attachment DD, section
 * 5.10(a)(v-1): power by paragraph (C), ancillary services by (D) and gas by (E). Futures set the
 * monthly level of power and gas, and one historical year, the shape year, sets the pattern within
 * each month.
 */
public final class ForwardPrices {
  private final ForwardPower power;
  private final ForwardGas gas;
  private final ForwardReserves reserves;

  private ForwardPrices(ForwardPower power, ForwardGas gas, ForwardReserves reserves) {
    this.power = power;
    this.gas = gas;
    this.reserves = reserves;
  }

  /** Prepares the prices of the rules' delivery year. Each series is calculated on demand. */
  public static ForwardPrices of(
      OffsetParameters parameters,
      MarketData data,
      LookbackPeriod lookback,
      ReferenceResource.OperatingLimits limits,
      Consumer<String> warn) {
    FuturesAverager futuresAverager = new FuturesAverager(parameters, warn);
    HourlyCalendar delivery = parameters.calendarFrom(parameters.rules().year().firstDay());
    MonthlyForwardPower monthly =
        new MonthlyForwardPower(parameters, data, lookback, delivery, futuresAverager, warn);
    ForwardPower power = new ForwardPower(parameters, delivery, monthly, warn);
    return new ForwardPrices(
        power,
        new ForwardGas(parameters, data, lookback, delivery, futuresAverager, warn),
        new ForwardReserves(parameters, data, lookback, power, limits));
  }

  /** Returns a hub's gas price in each hour of the delivery year, in $/MMBtu. */
  public double[] gasPrices(String hub, HourlyCalendar shapeYear) {
    return gas.hourly(hub, shapeYear);
  }

  /**
   * Returns the prices to dispatch against at a node.
   *
   * @param zone the zone of a generator's bus; for any other node, the node itself
   * @param fuel the hourly gas prices including the fuel adder
   */
  public DispatchPrices dispatchPrices(
      String node, String zone, double[] fuel, HourlyCalendar shapeYear) {
    Function<Function<MarketData.PricingNode, HourlySeries>, double[]> hourly =
        market ->
            node.equals(zone)
                ? power.hourly(node, market, shapeYear)
                : power.atBus(node, zone, market, shapeYear);
    List<DispatchPrices.Reserves> reservePrices = reserves.shapedBy(shapeYear);
    return new DispatchPrices(
        power.delivery(),
        hourly.apply(MarketData.PricingNode::dayAhead),
        hourly.apply(MarketData.PricingNode::realTime),
        fuel,
        reservePrices.get(0),
        reservePrices.get(1));
  }
}
