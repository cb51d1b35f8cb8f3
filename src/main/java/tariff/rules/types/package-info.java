/**
 * Checks the names, types and units of one year's provisions.
 *
 * <p>It may use {@code rules.ast}, {@code rules.contract} and the shared packages.
 */
@NullMarked
package tariff.rules.types;

import org.jspecify.annotations.NullMarked;
