/** One command's work, from the files that it names to the document that it gives. */
@NullMarked
package tariff.job;

import org.jspecify.annotations.NullMarked;
