/**
 * Runs the examples and the golden cases on changed rules, to find the figures that none pins.
 *
 * <p>It may use {@code app}, {@code io}, {@code report}, {@code review}, {@code rules} and the
 * shared packages.
 */
@NullMarked
package tariff.app.coverage;

import org.jspecify.annotations.NullMarked;
