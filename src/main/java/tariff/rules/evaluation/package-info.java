/**
 * Evaluates the rules in force on a set of inputs, and records how each value is derived.
 *
 * <p>It may use {@code rules.ast}, {@code rules.contract}, {@code rules.selection}, {@code
 * rules.types} and the shared packages.
 */
@NullMarked
package tariff.rules.evaluation;

import org.jspecify.annotations.NullMarked;
