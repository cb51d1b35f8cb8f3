/**
 * Small helpers for names, text, caching and progress, which know nothing of the domain.
 *
 * <p>It may use no other package.
 */
@NullMarked
package tariff.util;

import org.jspecify.annotations.NullMarked;
