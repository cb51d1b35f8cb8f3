/**
 * What the commands share: their common options, the console, and the printing of a result.
 *
 * <p>It may use {@code tariff}, {@code app}, {@code io.golden} and the shared packages.
 */
@NullMarked
package tariff.cli.support;

import org.jspecify.annotations.NullMarked;
