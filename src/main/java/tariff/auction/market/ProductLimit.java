package tariff.auction.market;

import tariff.clearing.problem.Limit;

/**
 * A minimum or maximum on what a group of products clears in an area and the areas nested in it
 * (Attachment DD, section 5.10(c)).
 *
 * @param id identifies the limit when its adder is looked up
 * @param name the name of the rule value that gives its MW
 * @param limit the limit in the form that the clearing kernel takes
 */
public record ProductLimit(LimitId id, String name, AreaId area, Limit limit) {}
