/** The command line: a thin layer over the Java API. */
@NullMarked
package tariff.cli;

import org.jspecify.annotations.NullMarked;
