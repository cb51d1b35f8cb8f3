/**
 * A rule file as data: filings, provisions, formulas and the geography that they declare.
 *
 * <p>It may use only the shared packages.
 */
@NullMarked
package tariff.rules.ast;

import org.jspecify.annotations.NullMarked;
