/**
 * Clears an auction that has buy bids as well as sell offers, by restating it for the kernel.
 *
 * <p>It may use {@code clearing} and the shared packages.
 */
@NullMarked
package tariff.clearing.twosided;

import org.jspecify.annotations.NullMarked;
