package tariff.clearing.blocks;

import java.util.Collection;
import java.util.Set;
import tariff.clearing.problem.PricingKey;
import tariff.solver.LinearModel;

/**
 * The least that each LDA can cost on its own. Most of a large auction's cost above the {@link
 * LagrangianBound} lies in the few blocks of its small LDAs, so little of the budget is left for
 * the rest, and far fewer blocks stay open.
 *
 * @param nodes the work that the solver spent
 */
record LdaBounds(Budget budget, long nodes) {
  /** The most work that is spent on one LDA. A search that stops there still gives a bound. */
  private static final int MAX_NODES = 200;

  /** Solves the model of each LDA that has an open block, innermost first. */
  static LdaBounds of(
      ReducedCostFixing start, Collection<BlockChoice> tried, Set<PricingKey> pricedKeys) {
    ReducedCostFixing fixing = start;
    long nodes = 0;
    for (int lda = start.bound().problem().areas().size() - 1; lda > 0; lda--) {
      double least = 0;
      if (fixing.openIn(lda).findAny().isPresent()) {
        try (LinearModel program = LinearModel.mixedInteger()) {
          BudgetedMarket.addTo(program, fixing, tried, pricedKeys, lda);
          LinearModel.SearchResult search = program.branchAndBound(MAX_NODES);
          nodes += search.nodes();
          // The bound is lowered by more than the solver's error. A failed search gives none.
          least = Double.isFinite(search.bound()) ? search.bound() * (1 - 1e-6) - 0.01 : 0;
        }
      }
      fixing = ReducedCostFixing.of(start.bound(), fixing.budget().withLeast(lda, least));
    }
    return new LdaBounds(fixing.budget(), nodes);
  }
}
