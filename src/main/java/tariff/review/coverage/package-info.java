/**
 * Finds the figures of a rule file, and changes each a little to see whether a test notices.
 *
 * <p>It may use {@code rules} and the shared packages.
 */
@NullMarked
package tariff.review.coverage;

import org.jspecify.annotations.NullMarked;
