/**
 * Reads rows and typed cells from CSV files and workbooks, for the readers of each kind of table.
 *
 * <p>It may use {@code io.file}, {@code rules.evaluation} and the shared packages.
 */
@NullMarked
package tariff.io.table;

import org.jspecify.annotations.NullMarked;
