/** The local page: a thin layer of HTTP over the facade. */
@NullMarked
package tariff.workbench;

import org.jspecify.annotations.NullMarked;
