package tariff.offset.data;

/**
 * One year of hourly prices to dispatch the Reference Resource against. Each array is indexed by
 * the calendar's hours, and holds NaN where a price is missing.
 *
 * @param dayAhead the day-ahead locational marginal prices (LMPs), in $/MWh
 * @param realTime the real-time LMPs, in $/MWh
 * @param fuel the gas prices including the fuel adder, in $/MMBtu
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record DispatchPrices(
    HourlyCalendar calendar,
    double[] dayAhead,
    double[] realTime,
    double[] fuel,
    Reserves dayAheadReserves,
    Reserves realTimeReserves) {
  /**
   * The hourly prices of ancillary services in one market, in $/MWh.
   *
   * @param synchronizedReserve the price of synchronized reserve, which the plant provides while it
   *     runs
   * @param offlineReserve the price of the reserve that the plant provides while it is off
   */
  public record Reserves(
      double[] synchronizedReserve, double[] offlineReserve, double[] regulation) {
    /** Returns prices of zero for every service and hour. */
    public static Reserves none(int hours) {
      return new Reserves(new double[hours], new double[hours], new double[hours]);
    }
  }
}
