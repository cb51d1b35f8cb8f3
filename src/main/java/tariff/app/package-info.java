/**
 * The state of one run of a command: its options, the files that it reads, and its warnings.
 *
 * <p>It may use {@code io}, {@code report.document}, {@code auction}, {@code clearing}, {@code
 * rules} and the shared packages.
 */
@NullMarked
package tariff.app;

import org.jspecify.annotations.NullMarked;
