package tariff.clearing;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/**
 * An offer that is either refused, or paid for at least its minimum.
 *
 * @param offer its position among the offers
 * @param dependentOffers the offers, none of them cheaper, that are refused with it
 * @param prerequisite the position of a block that must be accepted first; -1 for none
 */
public record Block(
    int offer, BigDecimal minimum, List<Integer> dependentOffers, int prerequisite) {
  List<Integer> offers() {
    return Stream.concat(Stream.of(offer), dependentOffers.stream()).toList();
  }
}
