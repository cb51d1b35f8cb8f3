package tariff.model;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, exact rational number.
 *
 * <p>Arithmetic never rounds. Methods that round to a number of decimals round halves away from
 * zero. A value is stored as a {@link BigDecimal} where it is known to be a decimal, and as a
 * fraction otherwise; equality depends only on the value.
 */
public final class Rational implements Comparable<Rational> {
  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);

  /**
   * A decimal with more places is stored as a fraction. Repeated multiplication would otherwise
   * pile up trailing zeros, which a fraction cancels.
   */
  private static final int MAX_DECIMALS = 30;

  /**
   * The value as a decimal, on which arithmetic is many times faster; null if {@code fraction}
   * holds the value.
   */
  private final @Nullable BigDecimal decimal;

  private final @Nullable BigFraction fraction;

  private Rational(@Nullable BigDecimal decimal, @Nullable BigFraction fraction) {
    this.decimal = decimal;
    this.fraction = fraction;
  }

  public static Rational of(long whole) {
    return of(BigDecimal.valueOf(whole));
  }

  public static Rational of(BigDecimal decimal) {
    return decimal.scale() > MAX_DECIMALS
        ? of(asFraction(decimal))
        : new Rational(
            decimal.scale() < 0 ? decimal.setScale(0, RoundingMode.UNNECESSARY) : decimal, null);
  }

  private static Rational of(BigFraction fraction) {
    return new Rational(null, fraction);
  }

  private static BigFraction asFraction(BigDecimal decimal) {
    return BigFraction.of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
  }

  private BigFraction fraction() {
    return decimal == null ? requireNonNull(fraction) : asFraction(decimal);
  }

  public static Rational sum(Stream<Rational> terms) {
    return terms.reduce(ZERO, Rational::plus);
  }

  public Rational plus(Rational other) {
    return decimal != null && other.decimal != null
        ? of(decimal.add(other.decimal))
        : of(fraction().add(other.fraction()));
  }

  public Rational minus(Rational other) {
    return plus(other.negate());
  }

  public Rational times(Rational other) {
    return decimal != null && other.decimal != null
        ? of(decimal.multiply(other.decimal))
        : of(fraction().multiply(other.fraction()));
  }

  public Rational dividedBy(Rational other) {
    return of(fraction().divide(other.fraction()));
  }

  public Rational negate() {
    return decimal != null ? of(decimal.negate()) : of(fraction().negate());
  }

  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  public Rational min(Rational other) {
    return isAbove(other) ? other : this;
  }

  public Rational max(Rational other) {
    return isBelow(other) ? other : this;
  }

  public int signum() {
    return decimal != null ? decimal.signum() : fraction().signum();
  }

  public boolean isAbove(Rational other) {
    return compareTo(other) > 0;
  }

  public boolean isBelow(Rational other) {
    return compareTo(other) < 0;
  }

  /** Returns the greatest whole number that is not above this one. */
  public Rational floor() {
    return of(toDecimal(0, RoundingMode.FLOOR));
  }

  public Rational round(int decimals) {
    return of(toDecimal(decimals));
  }

  /** Returns the value rounded to exactly this many decimals. */
  public BigDecimal toDecimal(int decimals) {
    return toDecimal(decimals, RoundingMode.HALF_UP);
  }

  private BigDecimal toDecimal(int decimals, RoundingMode mode) {
    return decimal != null
        ? decimal.setScale(decimals, mode)
        : fraction().bigDecimalValue(decimals, mode);
  }

  /**
   * Returns the value rounded to {@code maxDecimals}, with trailing zeros removed until only {@code
   * minDecimals} remain.
   */
  public BigDecimal toDecimal(int minDecimals, int maxDecimals) {
    BigDecimal stripped =
        decimal != null && decimal.scale() <= minDecimals
            ? decimal
            : toDecimal(maxDecimals).stripTrailingZeros();
    return stripped.scale() < minDecimals
        ? stripped.setScale(minDecimals, RoundingMode.UNNECESSARY)
        : stripped;
  }

  public double toDouble() {
    return decimal != null ? decimal.doubleValue() : fraction().doubleValue();
  }

  /** Returns the length in bits of the numerator or the denominator, whichever is longer. */
  public int bitLength() {
    BigFraction reduced = fraction();
    return Math.max(reduced.getNumerator().bitLength(), reduced.getDenominator().bitLength());
  }

  @Override
  public int compareTo(Rational other) {
    return decimal != null && other.decimal != null
        ? decimal.compareTo(other.decimal)
        : fraction().compareTo(other.fraction());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof Rational that && compareTo(that) == 0);
  }

  @Override
  public int hashCode() {
    return fraction().hashCode();
  }

  /**
   * Returns the exact decimal if it has at most 12 places, and otherwise its first 6 places
   * followed by "...".
   */
  @Override
  public String toString() {
    BigDecimal exact = toDecimal(0, 12);
    return of(exact).equals(this)
        ? exact.toPlainString()
        : toDecimal(6, RoundingMode.DOWN).toPlainString() + "...";
  }
}
