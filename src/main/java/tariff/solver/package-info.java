/** Loads and drives OR-Tools. Nothing else in the engine touches it. */
@NullMarked
package tariff.solver;

import org.jspecify.annotations.NullMarked;
