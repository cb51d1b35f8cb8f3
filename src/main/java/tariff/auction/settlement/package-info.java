/**
 * Turns a clearing into published prices, payments to sellers and charges to load.
 *
 * <p>It may use {@code auction.market}, {@code clearing}, {@code rules} and the shared packages.
 */
@NullMarked
package tariff.auction.settlement;

import org.jspecify.annotations.NullMarked;
