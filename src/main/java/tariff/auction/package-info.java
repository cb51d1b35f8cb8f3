/**
 * Clears and settles the two kinds of auction, and hands results on to the next auction.
 *
 * <p>It may use {@code auction}, {@code clearing}, {@code solver}, {@code rules} and the shared
 * packages.
 */
@NullMarked
package tariff.auction;

import org.jspecify.annotations.NullMarked;
