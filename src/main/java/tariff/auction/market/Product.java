package tariff.auction.market;

/**
 * A kind of capacity that an auction buys, such as Annual or Limited.
 *
 * @param index its position among the year's products, by which the clearing kernel knows it
 * @param name empty in a year whose rules declare no products
 */
public record Product(int index, String name) {}
