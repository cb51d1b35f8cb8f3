package tariff.auction.market;

import java.math.BigDecimal;
import tariff.rules.ast.Member;

/** A row of a bids file. */
public record BuyBid(String id, Member location, BigDecimal mw, BigDecimal price, int product) {}
