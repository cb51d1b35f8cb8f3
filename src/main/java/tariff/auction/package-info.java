/**
 * Turns rules and inputs into a problem for the kernel, and its answer into prices and payments.
 */
@NullMarked
package tariff.auction;

import org.jspecify.annotations.NullMarked;
