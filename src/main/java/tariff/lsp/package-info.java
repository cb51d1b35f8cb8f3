/**
 * The language server, which gives any editor that speaks the Language Server Protocol the same
 * help as the workbench.
 *
 * <p>It may use {@code app}, {@code io.file}, {@code rules.ast} and the shared packages.
 */
@NullMarked
package tariff.lsp;

import org.jspecify.annotations.NullMarked;
