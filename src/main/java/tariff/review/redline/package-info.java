/**
 * Finds the provisions that a filing changes, and the values that move as a result.
 *
 * <p>It may use {@code auction}, {@code rules} and the shared packages.
 */
@NullMarked
package tariff.review.redline;

import org.jspecify.annotations.NullMarked;
