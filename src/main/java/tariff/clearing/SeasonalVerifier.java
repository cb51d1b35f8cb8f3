package tariff.clearing;

import static tariff.clearing.ClearingVerifier.atMost;
import static tariff.clearing.ClearingVerifier.require;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Offer;
import tariff.model.Season;

/**
 * The part of the {@link ClearingVerifier} that checks seasonal offers. It works out each area's
 * matched MW from the offers that cleared, and does not use the solver's figure.
 */
final class SeasonalVerifier {
  private final ClearingProblem problem;
  private final double[] adders;

  /** The MW cleared within each area, by the area's index. */
  private final Map<Integer, Double> summerMw = new HashMap<>();

  private final Map<Integer, Double> winterMw = new HashMap<>();

  SeasonalVerifier(ClearingProblem problem, double[] adders) {
    this.problem = problem;
    this.adders = adders;
  }

  /** Counts a seasonal offer's cleared MW, and returns what its season earns where it lies. */
  double add(Offer offer, double cleared) {
    Season season = offer.pricingKey().season();
    double price = 0;
    for (int area = offer.area(); area >= 0; area = problem.areas().get(area).parent()) {
      (season == Season.SUMMER ? summerMw : winterMw).merge(area, cleared, Double::sum);
      price += adderOf(season, area).orElse(0);
    }
    return price;
  }

  /** Checks how an area's adder is divided between the seasons, and returns its matched MW. */
  double checkMatch(int area) {
    double summer = summerMw.getOrDefault(area, 0.0);
    double winter = winterMw.getOrDefault(area, 0.0);
    double matched = Math.min(summer, winter);
    require(
        area > 0 || atMost(Math.max(summer, winter), matched),
        "clears unequal summer and winter MW",
        "area",
        area);
    double ofSummer = adderOf(Season.SUMMER, area).orElse(0);
    double ofWinter = adderOf(Season.WINTER, area).orElse(0);
    require(
        atMost(0, ofSummer)
            && atMost(0, ofWinter)
            && (atMost(ofSummer, 0) || atMost(summer, matched))
            && (atMost(ofWinter, 0) || atMost(winter, matched)),
        "pays for seasonal MW that it does not match",
        "area",
        area);
    require(
        (adderOf(Season.SUMMER, area).isEmpty() || atMost(adders[area], ofSummer + ofWinter))
            && (atMost(matched, 0) || atMost(ofSummer + ofWinter, adders[area])),
        "does not divide its adder between the seasons",
        "area",
        area);
    return matched;
  }

  /** Returns a season's part of an area's adder, or nothing if no match is possible there. */
  private OptionalDouble adderOf(Season season, int area) {
    return IntStream.range(problem.areas().size(), problem.constraintCount())
        .filter(
            index ->
                problem.limitAt(index).area() == area && problem.limitAt(index).season() == season)
        .mapToDouble(index -> -adders[index])
        .findFirst();
  }
}
