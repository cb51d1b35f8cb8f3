package tariff.auction;

import java.nio.file.Path;
import java.util.List;
import tariff.support.Project;

/**
 * A synthetic rule set with two zones, WEST and EAST. Demand is fixed at 1,000 MW in the region, of
 * which 300 must lie in EAST.
 */
record SmallMarket(Path folder) {
  private static final String RULES =
      """
      filing M-1 "A synthetic market"
        effective 2020-01-01
      for 2021/2022
        cite "Synthetic"
        scope zone under zones
        cite "Synthetic"
        members of area
          RTO
          WEST in RTO is zone
          EAST in RTO is zone
        cite "Synthetic"
        area input demand as MW UCAP
        cite "Synthetic"
        area curve = curve_through(500 $/MW-day UCAP at demand) with vertical end
        cite "Synthetic"
        area clearing_curve = curve
        cite "Synthetic"
        area import_limit = 0 MW UCAP
        cite "Synthetic"
        region annual_factor = days_in_year
        cite "Synthetic"
        region summer_share = 184 / 365
        cite "Synthetic"
        region scheduled_auctions = "first, second, third"
        cite "Synthetic"
        region input fpr as UCAP/ICAP
        cite "Synthetic"
        zone input peak_load as MW
      """;

  Path file(String name, String text) {
    return Project.write(folder.resolve(name), text);
  }

  List<Object> command(String name, String moreParameters) {
    file("rules/market.tariff", RULES);
    return List.of(
        name,
        "--rules",
        folder.resolve("rules"),
        file(
            "parameters.yaml",
            "delivery_year: 2021/2022\nareas: {RTO: {demand: 1000}, EAST: {demand: 300}}\n"
                + moreParameters));
  }
}
