/**
 * One class for each thing that the program does. A job reads its inputs, calls the engine, and
 * returns a report.
 *
 * <p>It may use {@code app}, {@code io}, {@code report}, {@code review}, {@code simulation}, {@code
 * auction}, {@code offset}, {@code rules}, {@code clearing}, {@code solver} and the shared
 * packages.
 */
@NullMarked
package tariff.app.job;

import org.jspecify.annotations.NullMarked;
