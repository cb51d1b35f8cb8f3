package tariff.model;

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

  private final BigFraction fraction;

  private Rational(BigFraction fraction) {
    this.fraction = fraction;
  }

  public static Rational of(long whole) {
    return new Rational(BigFraction.of(whole));
  }

  public static Rational of(BigDecimal decimal) {
    return new Rational(
        decimal.scale() <= 0
            ? BigFraction.of(decimal.toBigIntegerExact())
            : BigFraction.of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale())));
  }

  public static Rational sum(Stream<Rational> terms) {
    return terms.reduce(ZERO, Rational::plus);
  }

  public Rational plus(Rational other) {
    return new Rational(fraction.add(other.fraction));
  }

  public Rational minus(Rational other) {
    return new Rational(fraction.subtract(other.fraction));
  }

  public Rational times(Rational other) {
    return new Rational(fraction.multiply(other.fraction));
  }

  public Rational dividedBy(Rational other) {
    return new Rational(fraction.divide(other.fraction));
  }

  public Rational negate() {
    return new Rational(fraction.negate());
  }

  public Rational abs() {
    return new Rational(fraction.abs());
  }

  public Rational min(Rational other) {
    return isAbove(other) ? other : this;
  }

  public Rational max(Rational other) {
    return isBelow(other) ? other : this;
  }

  public int signum() {
    return fraction.signum();
  }

  public boolean isAbove(Rational other) {
    return compareTo(other) > 0;
  }

  public boolean isBelow(Rational other) {
    return compareTo(other) < 0;
  }

  /** The greatest whole number that is not above this one. */
  public Rational floor() {
    return of(fraction.bigDecimalValue(0, RoundingMode.FLOOR));
  }

  public Rational round(int decimals) {
    return of(toDecimal(decimals));
  }

  /** Rounded to exactly this many decimals. */
  public BigDecimal toDecimal(int decimals) {
    return fraction.bigDecimalValue(decimals, RoundingMode.HALF_UP);
  }

  /** Rounded to {@code most} decimals, then shorn of trailing zeros down to {@code least}. */
  public BigDecimal toDecimal(int least, int most) {
    BigDecimal shorn = toDecimal(most).stripTrailingZeros();
    return shorn.scale() < least ? shorn.setScale(least, RoundingMode.UNNECESSARY) : shorn;
  }

  public double toDouble() {
    return fraction.doubleValue();
  }

  /** The size of the longer of numerator and denominator. */
  public int bitLength() {
    return Math.max(fraction.getNumerator().bitLength(), fraction.getDenominator().bitLength());
  }

  @Override
  public int compareTo(Rational other) {
    return fraction.compareTo(other.fraction);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof Rational that && fraction.equals(that.fraction));
  }

  @Override
  public int hashCode() {
    return fraction.hashCode();
  }

  /** A decimal, followed by "..." where digits were cut off. */
  @Override
  public String toString() {
    BigDecimal exact = toDecimal(0, 12);
    return of(exact).equals(this)
        ? exact.toPlainString()
        : fraction.bigDecimalValue(6, RoundingMode.DOWN).toPlainString() + "...";
  }
}
