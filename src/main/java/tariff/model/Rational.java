package tariff.model;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** An exact number. Nothing is rounded unless a caller asks, and then half away from zero. */
public final class Rational implements Comparable<Rational> {
  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);

  /** Beyond this a decimal's zeros would pile up, where a fraction cancels them. */
  private static final int MAX_DECIMALS = 30;

  /** Set where the number is known as a decimal, on which arithmetic is many times faster. */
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

  /** The greatest whole number that is not above this one. */
  public Rational floor() {
    return of(toDecimal(0, RoundingMode.FLOOR));
  }

  public Rational round(int decimals) {
    return of(toDecimal(decimals));
  }

  /** Rounded to exactly this many decimals. */
  public BigDecimal toDecimal(int decimals) {
    return toDecimal(decimals, RoundingMode.HALF_UP);
  }

  private BigDecimal toDecimal(int decimals, RoundingMode mode) {
    return decimal != null
        ? decimal.setScale(decimals, mode)
        : fraction().bigDecimalValue(decimals, mode);
  }

  /** Rounded to {@code most} decimals, then shorn of trailing zeros down to {@code least}. */
  public BigDecimal toDecimal(int least, int most) {
    BigDecimal shorn =
        decimal != null && decimal.scale() <= least
            ? decimal
            : toDecimal(most).stripTrailingZeros();
    return shorn.scale() < least ? shorn.setScale(least, RoundingMode.UNNECESSARY) : shorn;
  }

  public double toDouble() {
    return decimal != null ? decimal.doubleValue() : fraction().doubleValue();
  }

  /** The size of the longer of numerator and denominator. */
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

  /** A decimal, followed by "..." where digits were cut off. */
  @Override
  public String toString() {
    BigDecimal exact = toDecimal(0, 12);
    return of(exact).equals(this)
        ? exact.toPlainString()
        : toDecimal(6, RoundingMode.DOWN).toPlainString() + "...";
  }
}
