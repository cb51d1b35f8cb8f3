/**
 * What goes into an auction: demand curves, products, offers and bids, and their translation for
 * the clearing kernel.
 *
 * <p>It may use {@code clearing}, {@code rules} and the shared packages.
 */
@NullMarked
package tariff.auction.market;

import org.jspecify.annotations.NullMarked;
