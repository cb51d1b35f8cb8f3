package tariff.auction.market;

import java.math.BigDecimal;
import tariff.rules.ast.Member;

/**
 * A bid to buy up to {@code mw} of capacity at no more than {@code price} in an Incremental Auction
 * (Attachment DD, section 5.12(b)). It is one row of a bids file.
 *
 * @param location the area or zone that the bid names, whether or not it is modelled
 */
public record BuyBid(
    String id, Member location, BigDecimal mw, BigDecimal price, Product product) {}
