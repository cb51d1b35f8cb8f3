/** A value, and how it was derived from the rules in force and the given figures. */
@NullMarked
package tariff.evaluation;

import org.jspecify.annotations.NullMarked;
