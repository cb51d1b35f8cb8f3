/**
 * Finds the differences between a golden case's approved and present results, and their causes.
 *
 * <p>It may use {@code rules} and the shared packages.
 */
@NullMarked
package tariff.review.golden;

import org.jspecify.annotations.NullMarked;
