/**
 * Compares the figures that PJM posts with those that the rules give.
 *
 * <p>It may use {@code auction.market}, {@code auction.settlement}, {@code rules} and the shared
 * packages.
 */
@NullMarked
package tariff.review.reconcile;

import org.jspecify.annotations.NullMarked;
