/**
 * Reads and writes YAML, and keeps the line and column of every value for messages.
 *
 * <p>It may use only the shared packages.
 */
@NullMarked
package tariff.io.yaml;

import org.jspecify.annotations.NullMarked;
