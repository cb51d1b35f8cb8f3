/**
 * Follows one provision through the filings that set, changed or repealed it.
 *
 * <p>It may use {@code review.redline}, {@code rules} and the shared packages.
 */
@NullMarked
package tariff.review.history;

import org.jspecify.annotations.NullMarked;
