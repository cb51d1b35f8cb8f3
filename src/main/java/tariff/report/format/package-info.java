/**
 * One writer for each output format: text, JSON, CSV, HTML and XLSX.
 *
 * <p>It may use {@code report.document} and the shared packages.
 */
@NullMarked
package tariff.report.format;

import org.jspecify.annotations.NullMarked;
