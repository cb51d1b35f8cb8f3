/**
 * One class for each kind of result. A report arranges finished results as a document, and computes
 * nothing that matters.
 *
 * <p>It may use {@code report}, {@code review}, {@code simulation}, {@code auction}, {@code
 * offset}, {@code clearing}, {@code rules} and the shared packages.
 */
@NullMarked
package tariff.report;

import org.jspecify.annotations.NullMarked;
