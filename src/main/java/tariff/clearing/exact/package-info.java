/**
 * Finds the prices and shares of flexible offers in exact arithmetic, near the margins that the
 * solver has found.
 *
 * <p>It may use {@code clearing.problem} and the shared packages.
 */
@NullMarked
package tariff.clearing.exact;

import org.jspecify.annotations.NullMarked;
