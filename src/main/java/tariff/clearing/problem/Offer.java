package tariff.clearing.problem;

import java.math.BigDecimal;

/**
 * An offer to sell any quantity from zero to {@code mw} at {@code price} or more.
 *
 * @param pricingKey the offer's area and product, which decide the price that it is paid
 * @param hasPriority whether it clears before other offers at the same price, as the minimum of an
 *     accepted block does
 */
public record Offer(PricingKey pricingKey, BigDecimal mw, BigDecimal price, boolean hasPriority) {
  public Offer(PricingKey pricingKey, BigDecimal mw, BigDecimal price) {
    this(pricingKey, mw, price, false);
  }

  public int area() {
    return pricingKey.area();
  }

  public Offer withMw(BigDecimal other) {
    return new Offer(pricingKey, other, price, hasPriority);
  }
}
