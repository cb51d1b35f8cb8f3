/**
 * Parses rule files with ANTLR, explains syntax errors, and formats rule files.
 *
 * <p>It may use {@code rules.ast} and the shared packages.
 */
@NullMarked
package tariff.rules.syntax;

import org.jspecify.annotations.NullMarked;
