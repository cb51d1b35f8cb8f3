/**
 * What an editor of rule files needs to know: the meaning of a name, where it is defined and used,
 * and what may be typed next.
 *
 * <p>It may use {@code app}, {@code io.file}, {@code rules} and the shared packages.
 */
@NullMarked
package tariff.app.editor;

import org.jspecify.annotations.NullMarked;
