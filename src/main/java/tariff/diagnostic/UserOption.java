package tariff.diagnostic;

import java.util.Locale;

/**
 * Something that a user chooses or supplies, and that a message may have to point to. Each front
 * end has its own name for it, which {@link OptionNames} gives.
 */
public enum UserOption {
  AS_OF("Tariff.asOf"),
  WITH("Tariff.with"),
  WITHOUT("Tariff.without"),
  READING("Tariff.reading"),
  SET("Tariff.set"),
  AFTER("Tariff.after"),
  YEAR("deliveryYear"),
  AREA("area"),
  BIDS("bids"),
  OFFER("offerId"),
  SLOPE("slope"),
  FROM("from"),
  TO("to"),
  TEMPLATE("Tariff.template"),
  APPROVE("Tariff.approve"),
  TABLE("Result.table"),
  DETAIL("Result.withDetail"),
  FORMAT("format"),
  DRAWS("Draws.of"),
  SUPPLY_SD("Draws.shocks, supply"),
  DEMAND_SD("Draws.shocks, demand"),
  IMPORT_SD("Draws.shocks, imports"),
  AUCTION_DATE("auctionDate"),
  NODE("MarketFiles.only"),
  DAY_AHEAD("dayAhead"),
  REAL_TIME("realTime"),
  GAS("gas"),
  FUTURES("futures"),
  GAS_FUTURES("gasFutures"),
  FTR("ftr"),
  RESERVES("MarketFiles.reserves"),
  LOAD("MarketFiles.load");

  private final String javaName;

  UserOption(String javaName) {
    this.javaName = javaName;
  }

  /** Returns the method or parameter of the Java API through which it is given. */
  public String javaName() {
    return javaName;
  }

  /** Returns its name in lower case with hyphens, such as {@code day-ahead}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
