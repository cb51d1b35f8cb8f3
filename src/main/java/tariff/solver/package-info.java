/**
 * A thin layer over OR-Tools for linear and mixed-integer programs.
 *
 * <p>It may use only the shared packages.
 */
@NullMarked
package tariff.solver;

import org.jspecify.annotations.NullMarked;
