/**
 * Starts the command line, and turns the outcome of a command into an exit code.
 *
 * <p>It may use {@code cli}, {@code tariff}, {@code app}, {@code io.golden} and the shared
 * packages.
 */
@NullMarked
package tariff.cli;

import org.jspecify.annotations.NullMarked;
