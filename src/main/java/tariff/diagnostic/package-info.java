/**
 * Errors in users' input, their locations, and the exceptions that carry them.
 *
 * <p>It may use only {@code util}.
 */
@NullMarked
package tariff.diagnostic;

import org.jspecify.annotations.NullMarked;
