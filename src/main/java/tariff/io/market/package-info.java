/**
 * Reads the market data and the plant from which the Net E&amp;AS offset is computed.
 *
 * <p>It may use {@code io.file}, {@code io.table}, {@code io.yaml}, {@code offset.data}, {@code
 * rules} and the shared packages.
 */
@NullMarked
package tariff.io.market;

import org.jspecify.annotations.NullMarked;
