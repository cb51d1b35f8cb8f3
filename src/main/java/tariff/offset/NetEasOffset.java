package tariff.offset;

import java.util.List;
import tariff.offset.data.DispatchPrices;
import tariff.offset.dispatch.Dispatch;

/**
 * The Net Energy and Ancillary Services (E&amp;AS) Revenue Offset of one location: what the
 * Reference Resource would earn there in a year outside the capacity market, after its running
 * costs (Attachment DD, section 5.10(a)(v) and (v-1)). It is subtracted from the Cost of New Entry
 * (CONE) to give Net CONE.
 *
 * @param name the name of the zone or the region in the rules, or else the node's name
 * @param node the pricing node whose prices were used; empty if the offset is combined from the
 *     zones'
 * @param netEas the offset, in dollars per MW-year of installed capacity
 * @param years the simulations that were averaged; empty if the offset is combined from the zones'
 */
public record NetEasOffset(
    String name, String node, boolean isZone, double netEas, List<Year> years) {
  /**
   * The simulation of one year. The historical method dispatches against that year's own prices,
   * and the forward method against the delivery year's prices as shaped by that year.
   *
   * @param year the historical calendar year
   * @param missingHours how many of its hours lack a power price or a gas price
   */
  public record Year(int year, int missingHours, DispatchPrices prices, Dispatch dispatch) {}
}
