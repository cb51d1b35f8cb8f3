/**
 * The local web server behind the browser workbench, in which analysts edit rule files.
 *
 * <p>It may use {@code tariff}, {@code app.editor}, {@code io}, {@code review.audit}, {@code
 * rules.ast}, {@code rules.syntax}, {@code report.document}, {@code report.format} and the shared
 * packages.
 */
@NullMarked
package tariff.workbench;

import org.jspecify.annotations.NullMarked;
