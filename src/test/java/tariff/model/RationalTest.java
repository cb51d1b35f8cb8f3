package tariff.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RationalTest {
  private static Rational of(String text) {
    return Rational.of(new BigDecimal(text));
  }

  @Test
  void negativeNumbersOrderAsOnTheLine() {
    Rational third = Rational.ONE.dividedBy(Rational.of(-3));
    assertThat(Stream.of(of("-0.5"), of("2"), third, of("-7"), Rational.ZERO).sorted())
        .containsExactly(of("-7"), of("-0.5"), third, Rational.ZERO, of("2"));
    assertThat(third.hashCode()).isEqualTo(Rational.of(-1).dividedBy(Rational.of(3)).hashCode());
  }

  @Test
  void halvesRoundAwayFromZero() {
    assertThat(of("482.355").toDecimal(2)).isEqualTo("482.36");
    assertThat(of("-0.005").toDecimal(2)).isEqualTo("-0.01");
  }

  @Test
  void aDecimalAndAFractionOfOneValueAreOneNumber() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      Rational decimal = Rational.of(BigDecimal.valueOf(random.nextInt(), random.nextInt(-3, 35)));
      Rational fraction = decimal.dividedBy(Rational.ONE);

      assertThat(decimal).isEqualTo(fraction).hasSameHashCodeAs(fraction);
      assertThat(decimal.times(decimal).minus(decimal))
          .isEqualTo(fraction.times(fraction).minus(fraction));
      assertThat(decimal.toDecimal(3, 6)).isEqualTo(fraction.toDecimal(3, 6));
      assertThat(decimal.floor()).isEqualTo(fraction.floor());
    }
  }
}
