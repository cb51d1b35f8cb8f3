/**
 * Checks rule files as a whole, for every delivery year, and runs their examples.
 *
 * <p>It may use {@code rules} and the shared packages.
 */
@NullMarked
package tariff.rules.check;

import org.jspecify.annotations.NullMarked;
