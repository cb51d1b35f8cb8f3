/**
 * Runs the golden cases, and compares their results with the approved ones.
 *
 * <p>It may use {@code app}, {@code io}, {@code report}, {@code review.golden}, {@code simulation},
 * {@code offset.data}, {@code rules} and the shared packages.
 */
@NullMarked
package tariff.app.golden;

import org.jspecify.annotations.NullMarked;
