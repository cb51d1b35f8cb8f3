/** The rule language: text to provisions, the checks on them, and the formatter. */
@NullMarked
package tariff.language;

import org.jspecify.annotations.NullMarked;
