/**
 * Opens users' files safely, and writes a file whole or not at all.
 *
 * <p>It may use only the shared packages.
 */
@NullMarked
package tariff.io.file;

import org.jspecify.annotations.NullMarked;
