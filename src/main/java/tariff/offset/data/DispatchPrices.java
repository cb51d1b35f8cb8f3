package tariff.offset.data;

/**
 * A year of hourly prices to dispatch against; not a number where one is missing.
 *
 * @param fuel gas with its adder
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record DispatchPrices(
    HourlyCalendar calendar,
    double[] dayAhead,
    double[] realTime,
    double[] fuel,
    Reserves dayAheadReserves,
    Reserves realTimeReserves) {
  /** Prices for reserve held while running, reserve held while off, and regulation. */
  public record Reserves(double[] running, double[] offline, double[] regulation) {
    public static Reserves none(int hours) {
      return new Reserves(new double[hours], new double[hours], new double[hours]);
    }
  }
}
