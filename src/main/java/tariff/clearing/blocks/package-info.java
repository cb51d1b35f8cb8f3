/**
 * The search for the choice of minimum blocks with the least cost, and the bounds that prove it.
 *
 * <p>It may use {@code clearing.linear}, {@code clearing.exact}, {@code clearing.problem}, {@code
 * solver} and the shared packages.
 */
@NullMarked
package tariff.clearing.blocks;

import org.jspecify.annotations.NullMarked;
