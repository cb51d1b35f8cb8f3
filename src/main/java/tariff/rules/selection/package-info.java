/**
 * Selects, with Drools, the provisions that are in force for a delivery year.
 *
 * <p>It may use {@code rules.syntax}, {@code rules.contract}, {@code rules.ast} and the shared
 * packages.
 */
@NullMarked
package tariff.rules.selection;

import org.jspecify.annotations.NullMarked;
