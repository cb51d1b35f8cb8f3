/**
 * The clearing kernel. It finds the quantities and prices that maximize welfare, and knows nothing
 * of tariffs or rules. It is one package so that its algorithms can stay package-private.
 *
 * <p>It may use {@code solver} and the shared packages.
 */
@NullMarked
package tariff.clearing;

import org.jspecify.annotations.NullMarked;
