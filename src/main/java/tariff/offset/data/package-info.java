/**
 * The inputs of the offset: hourly prices, the calendar, the reference plant and the rules'
 * figures.
 *
 * <p>It may use {@code rules} and the shared packages.
 */
@NullMarked
package tariff.offset.data;

import org.jspecify.annotations.NullMarked;
