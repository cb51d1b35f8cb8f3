package tariff.review.reconcile;

import java.util.List;
import java.util.Map;
import tariff.auction.settlement.AuctionTotals;
import tariff.model.Rational;
import tariff.rules.evaluation.ValueKey;

/**
 * What PJM's results workbook says of a Base Residual Auction.
 *
 * @param totals the prices, MW and costs that the charges to load are worked out from
 * @param inputs the further inputs of those charges, such as the zones' peak loads
 * @param prices each area's clearing price
 * @param figures the other results, each under the name of the value that it should equal
 * @param rightsTakenOff by how many MW each area's rights are less than its imports
 */
public record PostedResults(
    AuctionTotals totals,
    Map<ValueKey, Rational> inputs,
    List<PostedFigure.Amount> prices,
    List<PostedFigure.Amount> figures,
    Map<PostedFigure.Amount, Rational> rightsTakenOff) {}
