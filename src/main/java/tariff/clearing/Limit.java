package tariff.clearing;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import tariff.model.Rational;

/**
 * A bound on what some products clear in an area and those nested in it.
 *
 * @param priceCap for a minimum, the highest price at which it is pursued; null makes this a
 *     maximum
 */
public record Limit(int area, Set<Integer> products, Rational mw, @Nullable Rational priceCap) {}
