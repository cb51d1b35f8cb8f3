package tariff.rules.selection;

import java.util.Locale;

/** What became of a provision that governs the year in hand. */
public enum SelectionStatus {
  IN_FORCE,
  SUPERSEDED,
  TIED,
  NOT_YET_EFFECTIVE,
  PENDING,
  REJECTED,
  LEFT_OUT;

  /** In words, such as "not yet effective". */
  public String describe() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
