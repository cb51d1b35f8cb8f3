package tariff.auction;

import java.math.BigDecimal;
import tariff.language.Member;

/**
 * A row of an offers file.
 *
 * @param place the area or zone that it names, modelled or not
 */
public record SellOffer(String id, Member place, BigDecimal mw, BigDecimal price) {}
