/**
 * Computes the Net Energy and Ancillary Services (E&amp;AS) offset: what the reference plant would
 * earn outside the capacity market.
 *
 * <p>It may use {@code offset}, {@code rules} and the shared packages.
 */
@NullMarked
package tariff.offset;

import org.jspecify.annotations.NullMarked;
