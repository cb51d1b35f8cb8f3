/**
 * Reads an auction's tables: offers, bids, loss of load, and the result of an earlier auction.
 *
 * <p>It may use {@code io.file}, {@code io.table}, {@code simulation}, {@code auction}, {@code
 * rules} and the shared packages.
 */
@NullMarked
package tariff.io.auction;

import org.jspecify.annotations.NullMarked;
