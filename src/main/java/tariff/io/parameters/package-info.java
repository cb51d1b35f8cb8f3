/**
 * Reads a parameters file, and binds its values to the inputs that the rules declare.
 *
 * <p>It may use {@code io.yaml}, {@code auction}, {@code rules} and the shared packages.
 */
@NullMarked
package tariff.io.parameters;

import org.jspecify.annotations.NullMarked;
