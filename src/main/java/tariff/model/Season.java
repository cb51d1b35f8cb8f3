package tariff.model;

import java.util.Locale;

/** The part of the delivery year for which capacity is sold. */
public enum Season {
  ANNUAL,
  SUMMER,
  WINTER,
  /** A MW of summer capacity paired with a MW of winter capacity, as an auction matches them. */
  MATCHED;

  /** Returns whether this is summer or winter. */
  public boolean isPartOfYear() {
    return this == SUMMER || this == WINTER;
  }

  /** Returns the name in lower case, as an offers file has it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
