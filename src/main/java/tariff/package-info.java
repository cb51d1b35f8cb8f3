/**
 * The Java API: {@link tariff.Tariff} and the types that it names. Every other package may change.
 */
@NullMarked
package tariff;

import org.jspecify.annotations.NullMarked;
