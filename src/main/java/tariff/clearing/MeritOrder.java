package tariff.clearing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import tariff.model.Rational;

/** All offers ranked by price. Offers at one price make one level, and levels count from 0. */
final class MeritOrder {
  private final List<BigDecimal> prices = new ArrayList<>();
  private final List<Stack> stacks = new ArrayList<>();
  private final int[] levelOf;

  MeritOrder(int areas, List<Offer> offers) {
    for (int area = 0; area < areas; area++) {
      stacks.add(new Stack());
    }
    levelOf = new int[offers.size()];
    Integer[] order = new Integer[offers.size()];
    Arrays.setAll(order, i -> i);
    Arrays.sort(order, Comparator.comparing(i -> offers.get(i).price()));
    for (int i : order) {
      Offer offer = offers.get(i);
      if (prices.isEmpty() || prices.get(prices.size() - 1).compareTo(offer.price()) != 0) {
        prices.add(offer.price());
      }
      levelOf[i] = prices.size() - 1;
      if (offer.mw().signum() > 0) {
        stacks.get(offer.area()).add(levelOf[i], offer.mw());
      }
    }
  }

  int levels() {
    return prices.size();
  }

  Rational price(int level) {
    return Rational.of(prices.get(level));
  }

  int levelOf(int offer) {
    return levelOf[offer];
  }

  Stack stack(int area) {
    return stacks.get(area);
  }
}
