/** Users' files to values. */
@NullMarked
package tariff.input;

import org.jspecify.annotations.NullMarked;
