/**
 * Chooses the historical years, and shapes futures into hourly forward prices.
 *
 * <p>It may use {@code offset.data}, {@code rules} and the shared packages.
 */
@NullMarked
package tariff.offset.prices;

import org.jspecify.annotations.NullMarked;
