package tariff.clearing;

import java.math.BigDecimal;

/**
 * An offer to sell any amount up to {@code mw}.
 *
 * @param hasPriority whether it clears before the other offers at its price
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
