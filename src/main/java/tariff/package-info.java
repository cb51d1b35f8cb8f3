/**
 * The Java API. {@link tariff.Tariff} is its entry point. The public types of this package stay
 * compatible from release to release, and those of every other package may change.
 *
 * <p>It may use {@code app}, {@code io}, {@code report}, {@code simulation}, {@code review}, {@code
 * auction}, {@code offset}, {@code clearing}, {@code rules} and the shared packages.
 */
@NullMarked
package tariff;

import org.jspecify.annotations.NullMarked;
