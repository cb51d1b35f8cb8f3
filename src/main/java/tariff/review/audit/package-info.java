/**
 * Checks the provisions of a rule file against the text of its filing.
 *
 * <p>It may use {@code rules.ast} and the shared packages.
 */
@NullMarked
package tariff.review.audit;

import org.jspecify.annotations.NullMarked;
