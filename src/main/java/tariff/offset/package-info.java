/** The Net Energy and Ancillary Services Revenue Offset, from market prices. */
@NullMarked
package tariff.offset;

import org.jspecify.annotations.NullMarked;
