package tariff.clearing;

import tariff.model.Curve;
import tariff.model.Rational;

/**
 * A place with a demand curve. In a list of areas the root comes first, and parents before their
 * children.
 *
 * @param parent its parent's position in that list; -1 for the root
 * @param importLimit how much of its curve can be met from outside it
 */
public record Area(int parent, Curve curve, Rational importLimit) {}
