/**
 * The clearing kernel. It finds the quantities and prices that maximize welfare, and knows nothing
 * of tariffs or rules. {@link tariff.clearing.ClearingResult#solve} is its entry point, and checks
 * every result with a separate verifier.
 *
 * <p>It may use the subpackages of {@code clearing}, {@code solver} and the shared packages.
 */
@NullMarked
package tariff.clearing;

import org.jspecify.annotations.NullMarked;
