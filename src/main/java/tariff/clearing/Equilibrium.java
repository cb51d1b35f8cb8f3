package tariff.clearing;

import java.util.List;
import java.util.function.IntFunction;
import tariff.model.Rational;

/**
 * The shadow prices and cleared shares at which a set of flexible offers meets every constraint.
 *
 * @param adders the shadow price of each constraint: the whole price for the root area, the amount
 *     above its parent's price for a nested area, an adder for a product minimum, and a decrement
 *     (zero or negative) for a product maximum
 * @param share gives the fraction of an offer that clears, from 0 to 1, by the offer's index
 */
record Equilibrium(List<Rational> adders, IntFunction<Rational> share) {}
