/**
 * The names and types of the values that the engine asks of the rules.
 *
 * <p>It may use {@code rules.ast} and the shared packages.
 */
@NullMarked
package tariff.rules.contract;

import org.jspecify.annotations.NullMarked;
