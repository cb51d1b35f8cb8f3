package tariff.clearing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import tariff.clearing.problem.Block;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Offer;
import tariff.model.Curve;
import tariff.model.Rational;
import tariff.model.Vertex;

/** An independent clearing, in plain doubles: each area, innermost first, walks up its offers. */
public final class Walk {
  private final ClearingProblem problem;
  private final double[] cleared;
  private final double[] prices;

  public Walk(ClearingProblem problem, IntToDoubleFunction offered) {
    this.problem = problem;
    cleared = new double[problem.offers().size()];
    prices = new double[problem.areas().size()];
    for (int area = prices.length - 1; area >= 0; area--) {
      double next = Double.MAX_VALUE;
      for (List<Integer> level : levels(area)) {
        double price = problem.offers().get(level.get(0)).price().doubleValue();
        double room = wanted(area, price) - position(area);
        double left = level.stream().mapToDouble(i -> offered.applyAsDouble(i) - cleared[i]).sum();
        if (room > 0) {
          fill(level, offered, Math.min(room, left));
        }
        next = left > Math.max(0, room) + 1e-9 ? Math.min(next, price) : next;
      }
      prices[area] = Math.min(next, priceAt(area, position(area) - 1e-9));
    }
  }

  /** Raises the level's offers to one share, but lowers none. */
  private void fill(List<Integer> level, IntToDoubleFunction offered, double more) {
    double low = 0;
    double high = 1;
    for (int step = 0; step < 60; step++) {
      double share = (low + high) / 2;
      if (level.stream()
              .mapToDouble(i -> Math.max(0, share * offered.applyAsDouble(i) - cleared[i]))
              .sum()
          < more) {
        low = share;
      } else {
        high = share;
      }
    }
    for (int i : level) {
      cleared[i] = Math.max(cleared[i], high * offered.applyAsDouble(i));
    }
  }

  private Collection<List<Integer>> levels(int area) {
    Map<Double, List<Integer>> levels = new TreeMap<>();
    IntStream.range(0, cleared.length)
        .filter(i -> holds(area, problem.offers().get(i).area()))
        .forEach(
            i ->
                levels
                    .computeIfAbsent(
                        problem.offers().get(i).price().doubleValue()
                            - (problem.offers().get(i).hasPriority() ? 1e-3 : 0),
                        unused -> new ArrayList<>())
                    .add(i));
    return levels.values();
  }

  private boolean holds(int outer, int area) {
    return area == outer || (area > 0 && holds(outer, problem.areas().get(area).parent()));
  }

  public double clearedIn(int area) {
    return IntStream.range(0, cleared.length)
        .filter(i -> holds(area, problem.offers().get(i).area()))
        .mapToDouble(i -> cleared[i])
        .sum();
  }

  private double position(int area) {
    return clearedIn(area) + problem.areas().get(area).importLimit().toDouble();
  }

  public double price(int area) {
    return area < 0 ? 0 : Math.max(prices[area], price(problem.areas().get(area).parent()));
  }

  /** The curve's straight parts, each as MW and price at both ends. */
  private List<double[]> pieces(int area) {
    Curve curve = problem.areas().get(area).curve();
    List<Vertex> corners = new ArrayList<>(curve.vertices());
    if (curve.openEnded()) {
      corners.add(new Vertex(Rational.of(1_000_000), curve.last().price()));
    }
    return IntStream.range(1, corners.size())
        .mapToObj(
            i ->
                new double[] {
                  corners.get(i - 1).mw().toDouble(),
                  corners.get(i - 1).price().toDouble(),
                  corners.get(i).mw().toDouble(),
                  corners.get(i).price().toDouble()
                })
        .toList();
  }

  private double priceAt(int area, double mw) {
    return pieces(area).stream()
        .filter(piece -> mw < piece[2] && piece[0] < piece[2])
        .findFirst()
        .map(piece -> along(piece, Math.max(0, mw)))
        .orElse(0.0);
  }

  private static double along(double[] piece, double mw) {
    return piece[1] + (piece[3] - piece[1]) * (mw - piece[0]) / (piece[2] - piece[0]);
  }

  private double wanted(int area, double price) {
    return pieces(area).stream()
        .filter(piece -> piece[1] >= price)
        .mapToDouble(
            piece ->
                piece[3] >= price
                    ? piece[2]
                    : piece[0] + (piece[2] - piece[0]) * (piece[1] - price) / (piece[1] - piece[3]))
        .max()
        .orElse(0);
  }

  private double surplus(int area, double above) {
    double end = Math.min(position(area), wanted(area, above));
    return pieces(area).stream()
        .filter(piece -> piece[0] < Math.min(end, piece[2]))
        .mapToDouble(
            piece ->
                ((piece[1] + along(piece, Math.min(end, piece[2]))) / 2 - above)
                    * (Math.min(end, piece[2]) - piece[0]))
        .sum();
  }

  /** Clears with the blocks whose bits are set, the first block being the highest bit. */
  public static Walk accepting(ClearingProblem problem, int subset) {
    List<Offer> lots = new ArrayList<>(problem.offers());
    for (int i = 0; i < problem.blocks().size(); i++) {
      Block block = problem.blocks().get(i);
      Offer offer = lots.get(block.offer());
      boolean accepted = (subset >> (problem.blocks().size() - 1 - i) & 1) == 1;
      lots.set(
          block.offer(),
          offer.withMw(accepted ? offer.mw().subtract(block.minimum()) : BigDecimal.ZERO));
      if (accepted) {
        lots.add(new Offer(offer.pricingKey(), block.minimum(), offer.price(), true));
      }
    }
    return new Walk(Markets.flexible(problem.areas(), lots), i -> lots.get(i).mw().doubleValue());
  }

  /** The cost of this clearing at another's parent prices. */
  public double cost(Walk pricedBy) {
    List<Offer> lots = problem.offers();
    double cost = 0;
    for (int i = 0; i < lots.size(); i++) {
      Offer lot = lots.get(i);
      if (lot.hasPriority() && cleared[i] < 1e-7) {
        return Double.MAX_VALUE;
      }
      cost +=
          lot.price().doubleValue() * cleared[i]
              + (lot.hasPriority() ? price(lot.area()) * (lot.mw().doubleValue() - cleared[i]) : 0);
    }
    return cost
        - IntStream.range(0, problem.areas().size())
            .mapToDouble(area -> surplus(area, pricedBy.price(problem.areas().get(area).parent())))
            .sum();
  }
}
