/**
 * Reads PJM's planning-parameters workbook. Only this package knows that workbook's layout.
 *
 * <p>It may use {@code io.file}, {@code io.table}, {@code io.yaml}, {@code io.parameters}, {@code
 * review.reconcile}, {@code auction.market}, {@code auction.settlement}, {@code rules} and the
 * shared packages.
 */
@NullMarked
package tariff.io.pjm;

import org.jspecify.annotations.NullMarked;
