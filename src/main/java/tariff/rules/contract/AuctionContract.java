package tariff.rules.contract;

import static tariff.rules.ast.ProvisionKey.AREA;
import static tariff.rules.ast.ProvisionKey.REGION;
import static tariff.rules.contract.ContractEntry.Feature.AUCTION;
import static tariff.rules.contract.ContractEntry.Feature.INCREMENTAL;
import static tariff.rules.contract.EngineContract.ZONE;

import java.util.List;

/** The part of the {@link EngineContract} that declares what auctions read from the rules. */
final class AuctionContract {
  static final List<ContractEntry> ENTRIES =
      List.of(
          entry(
              AUCTION,
              AREA,
              EngineContract.CURVE,
              ValueType.CURVE,
              "The demand curve as it is published"),
          entry(
              AUCTION,
              AREA,
              EngineContract.CLEARING_CURVE,
              ValueType.CURVE,
              "The curve that the auction clears on"),
          entry(
              AUCTION,
              AREA,
              EngineContract.IMPORT_LIMIT,
              ValueType.MW,
              "The most that an area can import from its parent"),
          entry(
              AUCTION,
              REGION,
              EngineContract.ANNUAL_FACTOR,
              ValueType.ANNUAL_FACTOR,
              "For $/MW-day, the days of the year"),
          entry(
              AUCTION,
              AREA,
              EngineContract.OWN_CURVE_REASON,
              ValueType.TEXT,
              "Why an area must be modelled; empty if it need not be"),
          entry(
              AUCTION,
              AREA,
              EngineContract.TAKES_BLOCKS,
              ValueType.YES_OR_NO,
              "Whether an offer there may have `min_mw`"),
          entry(
              AUCTION,
              AREA,
              EngineContract.TAKES_UPGRADES,
              ValueType.YES_OR_NO,
              "Whether an offer there may have `from_area`"),
          entry(
              AUCTION,
              AREA,
              EngineContract.CREDIT_RATE,
              ValueType.MONEY_PER_MW_YEAR,
              "The credit needed there, for `max_credit`"),
          entry(
              AUCTION,
              ZONE,
              EngineContract.PEAK_LOAD,
              ValueType.LOAD_MW,
              "A zone's share of the charges to load"),
          entry(
              AUCTION,
              AREA,
              EngineContract.RESPONSIVE_LOAD,
              ValueType.LOAD_MW,
              "The load that withdraws at the clearing price"),
          entry(
              AUCTION,
              AREA,
              EngineContract.INCREMENTAL_RIGHTS,
              ValueType.MW,
              "The transfer rights of those who paid for upgrades"),
          entry(
              AUCTION,
              REGION,
              EngineContract.NEW_ENTRY_YEARS,
              ValueType.NUMBER,
              "The years that a New Entry Price Adjustment runs after the first"),
          entry(
              AUCTION,
              AREA,
              EngineContract.NEW_ENTRY_REQUIREMENT,
              ValueType.MW,
              "The MW that an area must lack without the new resource"),
          entry(
              AUCTION,
              AREA,
              EngineContract.NEW_ENTRY_PRICE,
              ValueType.PRICE,
              "The price to which that resource must bring the curve"),
          entry(
              AUCTION,
              AREA,
              EngineContract.NEW_ENTRY_LIMIT,
              ValueType.PRICE,
              "The cap on its offer in later years"),
          entry(
              AUCTION,
              AREA,
              EngineContract.TARGET_CAPACITY,
              ValueType.MW,
              "The requirement that a simulation and `point_share` measure against"),
          entry(
              AUCTION,
              AREA,
              EngineContract.TARGET_PRICE,
              ValueType.PRICE,
              "The outermost area's mean price in a long-run simulation"),
          entry(
              AUCTION,
              AREA,
              EngineContract.TARGET_MARGIN,
              ValueType.NUMBER,
              "The outermost area's reserve margin at its requirement"),
          entry(
              INCREMENTAL,
              REGION,
              EngineContract.SCHEDULED_AUCTIONS,
              ValueType.TEXT,
              "The scheduled Incremental Auctions, in order"),
          entry(
              INCREMENTAL,
              REGION,
              EngineContract.CONDITIONAL_AUCTIONS,
              ValueType.TEXT,
              "The auctions that are held only when needed"),
          entry(
              INCREMENTAL,
              AREA,
              EngineContract.TAKES_BIDS,
              ValueType.YES_OR_NO,
              "Whether buy bids are accepted there"),
          entry(
              INCREMENTAL,
              AREA,
              EngineContract.OPERATOR_CURVE,
              ValueType.CURVE,
              "The curve that prices the operator's trades"),
          entry(
              INCREMENTAL,
              AREA,
              EngineContract.OPERATOR_POSITION,
              ValueType.MW,
              "Where on that curve the area stands"),
          entry(
              INCREMENTAL,
              AREA,
              EngineContract.OPERATOR_QUANTITY,
              ValueType.MW,
              "What the operator buys; below zero, what it sells back"),
          entry(
              INCREMENTAL,
              AREA,
              EngineContract.WHOLE_INCREMENT,
              ValueType.YES_OR_NO,
              "Whether it bids the rest of its curve instead"),
          entry(
              INCREMENTAL,
              AREA,
              EngineContract.SELL_BACK_FLOOR,
              ValueType.PRICE,
              "The lowest price at which it sells back"),
          entry(
              INCREMENTAL,
              AREA,
              EngineContract.REMAINING_IMPORT,
              ValueType.MW,
              "What is left of the import limit"));

  private AuctionContract() {}

  private static ContractEntry entry(
      ContractEntry.Feature feature, String scope, String name, ValueType type, String meaning) {
    return new ContractEntry(feature, scope, name, type, meaning);
  }
}
