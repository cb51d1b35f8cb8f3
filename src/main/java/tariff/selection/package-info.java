/** Which provisions are in force. The choice is made by Drools, in {@code selection.drl}. */
@NullMarked
package tariff.selection;

import org.jspecify.annotations.NullMarked;
