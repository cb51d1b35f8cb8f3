/**
 * The form of a result before it has a format: its JSON data, tables, charts and text.
 *
 * <p>It may use {@code rules.evaluation} and the shared packages.
 */
@NullMarked
package tariff.report.document;

import org.jspecify.annotations.NullMarked;
