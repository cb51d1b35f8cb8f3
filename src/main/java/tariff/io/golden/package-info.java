/**
 * Reads the folder of a golden case.
 *
 * <p>It may use {@code io.file}, {@code io.yaml} and the shared packages.
 */
@NullMarked
package tariff.io.golden;

import org.jspecify.annotations.NullMarked;
