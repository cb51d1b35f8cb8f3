package tariff.offset.data;

import tariff.diagnostic.UserOption;

/** A kind of market data that the offset is computed from. */
public enum MarketInput {
  DAY_AHEAD(UserOption.DAY_AHEAD, "the day-ahead prices"),
  REAL_TIME(UserOption.REAL_TIME, "the real-time prices"),
  GAS(UserOption.GAS, "the gas prices"),
  FUTURES(UserOption.FUTURES, "the power futures"),
  GAS_FUTURES(UserOption.GAS_FUTURES, "the gas futures"),
  FTR(UserOption.FTR, "the FTR prices"),
  RESERVES(UserOption.RESERVES, "the reserve prices"),
  LOAD(UserOption.LOAD, "the loads");

  private final UserOption option;
  private final String description;

  MarketInput(UserOption option, String description) {
    this.option = option;
    this.description = description;
  }

  /** Returns the option through which its files are given. */
  public UserOption option() {
    return option;
  }

  /** Returns how a message refers to this input, such as "the gas prices". */
  public String description() {
    return description;
  }

  /** Whether only the forward-looking method uses it. */
  public boolean isForwardOnly() {
    return this != DAY_AHEAD && this != REAL_TIME && this != GAS;
  }

  /** Whether the method always needs this input, whichever nodes and plant are given. */
  public boolean isRequired(boolean forward) {
    return !isForwardOnly() || (forward && (this == FUTURES || this == GAS_FUTURES));
  }
}
