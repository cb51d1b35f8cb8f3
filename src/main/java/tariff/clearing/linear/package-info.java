/**
 * The market as a linear program, and its clearing for one fixed choice of minimum blocks.
 *
 * <p>It may use {@code clearing.exact}, {@code clearing.problem}, {@code solver} and the shared
 * packages.
 */
@NullMarked
package tariff.clearing.linear;

import org.jspecify.annotations.NullMarked;
