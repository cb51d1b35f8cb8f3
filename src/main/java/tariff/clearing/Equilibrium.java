package tariff.clearing;

import java.util.List;
import java.util.function.IntFunction;
import tariff.model.Rational;

/**
 * Prices at which flexible offers meet every constraint.
 *
 * @param adders each constraint's shadow price: the root's whole price, an inner area's over its
 *     parent's, a minimum's adder or, below zero, a maximum's decrement
 * @param share the part of each offer that clears, from 0 to 1
 */
record Equilibrium(List<Rational> adders, IntFunction<Rational> share) {}
