/** Exact quantities with units, delivery years, curves, and the two kinds of failure. */
@NullMarked
package tariff.model;

import org.jspecify.annotations.NullMarked;
