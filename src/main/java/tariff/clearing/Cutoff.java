package tariff.clearing;

import tariff.model.Rational;

/**
 * How far up a stack the clearing has gone: every cheaper level whole, and a share of this one.
 *
 * @param share from 0, and below 1
 */
record Cutoff(int level, Rational share) {
  static Cutoff below(int level) {
    return new Cutoff(level, Rational.ZERO);
  }

  boolean isAbove(Cutoff other) {
    return level != other.level ? level > other.level : share.isAbove(other.share);
  }

  Rational shareOf(int other) {
    return other == level ? share : other < level ? Rational.ONE : Rational.ZERO;
  }
}
