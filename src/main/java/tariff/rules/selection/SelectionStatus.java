package tariff.rules.selection;

import java.util.Locale;

/** Says whether a provision that covers a delivery year is in force and, if it is not, why. */
public enum SelectionStatus {
  /** It comes from the latest filing that counts, among those that define its key. */
  IN_FORCE,
  /** A later filing defines the same key. */
  SUPERSEDED,
  /** A correction of its filing, or a later correction of the same filing, defines the same key. */
  CORRECTED,

  /** Another provision with the same key has the same date and none is later, which is an error. */
  TIED,
  /** Its filing, or its own section, takes effect after the as-of date. */
  NOT_YET_EFFECTIVE,

  /** Its filing is a correction that is accepted after the as-of date. */
  NOT_YET_ACCEPTED,

  /** Its filing was vacated on or before the as-of date. */
  VACATED,

  /** Its filing corrects one that does not count. */
  ORIGINAL_NOT_COUNTED,
  /** The regulator has not yet decided on its filing. */
  PENDING,
  /** The regulator rejected its filing. */
  REJECTED,
  /** The user asked to leave its filing out. */
  LEFT_OUT;

  /** Returns whether the provision counts, and lost to another. */
  public boolean isOutranked() {
    return this == SUPERSEDED || this == CORRECTED;
  }

  /** Returns the status in words, such as "not yet effective". */
  public String describe() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
