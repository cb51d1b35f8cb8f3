/** Checks on rules and results: what is faulty, what changed, and what differs from a source. */
@NullMarked
package tariff.review;

import org.jspecify.annotations.NullMarked;
