package tariff.clearing;

import java.math.BigDecimal;

/**
 * An offer to sell any amount up to {@code mw}.
 *
 * @param first whether it clears before the other offers at its price
 */
public record Offer(Kind kind, BigDecimal mw, BigDecimal price, boolean first) {
  public Offer(Kind kind, BigDecimal mw, BigDecimal price) {
    this(kind, mw, price, false);
  }

  public int area() {
    return kind.area();
  }

  public Offer withMw(BigDecimal other) {
    return new Offer(kind, other, price, first);
  }
}
