package tariff.clearing;

import java.math.BigDecimal;

/**
 * An offer to sell any amount up to {@code mw}.
 *
 * @param area the position of the innermost area that it lies in
 */
public record Offer(int area, BigDecimal mw, BigDecimal price) {}
