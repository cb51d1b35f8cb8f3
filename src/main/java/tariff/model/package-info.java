/**
 * Exact numbers, units, curves and delivery years, which every layer shares.
 *
 * <p>It may use only {@code diagnostic} and {@code util}.
 */
@NullMarked
package tariff.model;

import org.jspecify.annotations.NullMarked;
