/**
 * The terms of a market that is to be cleared: its areas, offers, minimum blocks and limits.
 *
 * <p>It may use the shared packages.
 */
@NullMarked
package tariff.clearing.problem;

import org.jspecify.annotations.NullMarked;
