/**
 * Curves, a tree of areas and offers in; prices and awards out. It knows no tariff, year or market.
 */
@NullMarked
package tariff.clearing;

import org.jspecify.annotations.NullMarked;
