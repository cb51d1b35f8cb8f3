/**
 * Extracts the text of a filing from a plain text, Word, RTF or PDF file.
 *
 * <p>It may use {@code io.file}, {@code review.audit} and the shared packages.
 */
@NullMarked
package tariff.io.filing;

import org.jspecify.annotations.NullMarked;
