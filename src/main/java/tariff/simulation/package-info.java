/**
 * Clears an auction many times under random shocks, and takes statistics of the outcomes.
 *
 * <p>It may use {@code auction}, {@code clearing}, {@code rules} and the shared packages.
 */
@NullMarked
package tariff.simulation;

import org.jspecify.annotations.NullMarked;
