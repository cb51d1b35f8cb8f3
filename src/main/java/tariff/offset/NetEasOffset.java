package tariff.offset;

import java.util.List;
import tariff.offset.data.DispatchPrices;
import tariff.offset.dispatch.Dispatch;

/**
 * One place's offset, in money a MW-year of installed capacity.
 *
 * @param name the zone's name in the rules, the region's, or else the node's
 * @param years none where it is made from other offsets
 */
public record NetEasOffset(
    String name, String node, boolean isZone, double netEas, List<Year> years) {
  /** One historical year, or the delivery year as that one shapes it. */
  public record Year(int year, int missingHours, DispatchPrices prices, Dispatch dispatch) {}
}
