package tariff.clearing.exact;

import tariff.model.Rational;

/**
 * The point in the {@link MeritOrder} up to which offers clear. Every lower level clears in full,
 * this level clears pro rata, and no higher level clears.
 *
 * @param level the marginal level
 * @param share the fraction of that level that clears, at least 0 and less than 1
 */
record Cutoff(int level, Rational share) {
  /** Returns the cutoff that clears every lower level and none of this one. */
  static Cutoff below(int level) {
    return new Cutoff(level, Rational.ZERO);
  }

  boolean isAbove(Cutoff other) {
    return level != other.level ? level > other.level : share.isAbove(other.share);
  }

  /** Returns the fraction of the given level that clears, from 0 to 1. */
  Rational shareOf(int other) {
    return other == level ? share : other < level ? Rational.ONE : Rational.ZERO;
  }
}
