/**
 * Decides in which hours the reference plant runs, and what it earns.
 *
 * <p>It may use {@code offset.data} and the shared packages.
 */
@NullMarked
package tariff.offset.dispatch;

import org.jspecify.annotations.NullMarked;
