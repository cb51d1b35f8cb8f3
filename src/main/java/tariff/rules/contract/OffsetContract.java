package tariff.rules.contract;

import java.util.List;
import tariff.rules.ast.ProvisionKey;

/** The part of the {@link EngineContract} that declares what the offset reads from the rules. */
final class OffsetContract {
  static final List<ContractEntry> ENTRIES =
      List.of(
          ofRegion("eas_method", ValueType.TEXT, "How the offset is computed")
              .oneOf("historical", "forward"),
          ofRegion("vom", ValueType.DOLLARS_PER_MWH, "The plant's variable operating cost"),
          ofRegion(
              "cost_adder",
              ValueType.NUMBER,
              "The share by which the plant's running cost is raised"),
          ofRegion("start_cost", ValueType.DOLLARS_PER_START, "The cost of one start"),
          ofRegion(
              "ancillary_revenue",
              ValueType.DOLLARS_PER_MW_YEAR_ICAP,
              "A fixed revenue from ancillary services"),
          ofRegion(
              "combined_net_revenue",
              ValueType.DOLLARS_PER_MW_YEAR_ICAP,
              "The years' net revenues as one figure"),
          ofRegion("history_years", ValueType.NUMBER, "The calendar years of prices that are used")
              .whole(1, 30),
          ofRegion("first_peak_hour", ValueType.NUMBER, "The first on-peak hour, by its end")
              .whole(1, 24),
          ofRegion("last_peak_hour", ValueType.NUMBER, "The last on-peak hour, by its end")
              .whole(1, 24),
          ofRegion(
                  "block_hours",
                  ValueType.NUMBER,
                  "The hours of one block in the peak-hour dispatch")
              .whole(1, 24),
          ofRegion("hours_to_run", ValueType.NUMBER, "The profitable hours that make a block run")
              .whole(1, 24),
          ofRegion("gas_day_hour", ValueType.NUMBER, "The hour from which a day's gas price holds")
              .whole(0, 23),
          ofRegion(
              "missing_hours_allowed",
              ValueType.NUMBER,
              "The share of a year's hours that may lack prices"),
          ofRegion("longest_gas_gap", ValueType.NUMBER, "The days that one gas price may hold")
              .whole(1, 100_000),
          ofRegion(
                  "longest_futures_gap",
                  ValueType.NUMBER,
                  "The days that futures may go without a trade")
              .whole(1, 100_000),
          ofRegion("auction_date", ValueType.DATE, "The day on which the auction opens"),
          ofRegion(
                  "futures_days",
                  ValueType.NUMBER,
                  "The trading days over which futures are averaged")
              .whole(1, 1_000),
          ofRegion(
                  "futures_lead_days",
                  ValueType.NUMBER,
                  "The days before the auction at which that average ends")
              .whole(0, 10_000),
          ofRegion(
              "least_power_divisor",
              ValueType.DOLLARS_PER_MWH,
              "The smallest power price that is divided by"),
          ofRegion(
              "least_gas_divisor",
              ValueType.DOLLARS_PER_MMBTU,
              "The smallest gas price that is divided by"),
          ofRegion(
                  "synchronized_method",
                  ValueType.TEXT,
                  "How synchronized reserve prices are projected")
              .oneOf("historical", "scaled"),
          ofRegion(
                  "non_synchronized_method",
                  ValueType.TEXT,
                  "How non-synchronized reserve prices are projected")
              .oneOf("historical", "scaled"),
          ofRegion("regulation_method", ValueType.TEXT, "How regulation prices are projected")
              .oneOf("historical", "scaled"),
          ofRegion(
              "secondary_reserve_price",
              ValueType.DOLLARS_PER_MWH,
              "The price of secondary reserve"),
          ofRegion(
              "reserve_price_node", ValueType.TEXT, "The node whose prices scale reserve prices"),
          ofRegion("reserve_zone", ValueType.TEXT, "The reserve zone whose results are read"),
          ofRegion("region_node", ValueType.TEXT, "The node that has the region's prices"),
          ofRegion(
              "market_time_zone", ValueType.TEXT, "The market's time zone, such as Europe/London"),
          entry(EngineContract.ZONE, "hub", ValueType.TEXT, "The hub whose futures price a zone"),
          // Rule sets also use this name for zones, and in other units.
          entry(
                  ProvisionKey.AREA,
                  EngineContract.NET_EAS,
                  ValueType.DOLLARS_PER_MW_YEAR_ICAP,
                  "As a formula, how the zones' offsets make the region's")
              .notEnforced());

  private OffsetContract() {}

  private static ContractEntry ofRegion(String name, ValueType type, String meaning) {
    return entry(ProvisionKey.REGION, name, type, meaning);
  }

  private static ContractEntry entry(String scope, String name, ValueType type, String meaning) {
    return new ContractEntry(ContractEntry.Feature.OFFSET, scope, name, type, meaning);
  }
}
