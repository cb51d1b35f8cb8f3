/**
 * One class for each command of the command line. Each reads its options and calls the Java API.
 *
 * <p>It may use {@code cli.support}, {@code workbench}, {@code lsp}, {@code tariff}, {@code app},
 * {@code io.golden} and the shared packages.
 */
@NullMarked
package tariff.cli.command;

import org.jspecify.annotations.NullMarked;
