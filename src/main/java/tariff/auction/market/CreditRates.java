package tariff.auction.market;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tariff.model.Rational;
import tariff.rules.ast.Body;
import tariff.rules.ast.Dependencies;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Member;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.evaluation.ValueKey;

/**
 * Gives the credit rate of an offer's location. An area that is not modelled takes the rate of the
 * area around it, unless the rules or the parameters state one for it by name.
 */
final class CreditRates {
  private final RuleQuery query;
  private final Map<Member, Rational> rates = new HashMap<>();

  CreditRates(RuleQuery query) {
    this.query = query;
  }

  Rational at(Member location) {
    return rates.computeIfAbsent(
        location, area -> query.requireValue(ownerOf(area), EngineContract.CREDIT_RATE).amount());
  }

  private Member ownerOf(Member area) {
    return query.inputs().isModelled(area) || hasOwnRate(area)
        ? area
        : query.rules().geography().parent(area).map(this::ownerOf).orElse(area);
  }

  /** The rate is given for the area, or is made from a table that has a row for it. */
  private boolean hasOwnRate(Member area) {
    ProvisionIndex index = query.rules().provisionIndex();
    List<Provision> rate =
        index.resolve(ProvisionKey.AREA, EngineContract.CREDIT_RATE).stream().toList();
    return query.inputs().values().containsKey(new ValueKey(area, EngineContract.CREDIT_RATE))
        || Dependencies.reachableFrom(rate, index).stream().anyMatch(each -> hasRow(each, area));
  }

  private static boolean hasRow(Provision provision, Member area) {
    return provision.key().scope().equals(ProvisionKey.AREA)
        && provision.body() instanceof Body.Definition definition
        && definition.formula() instanceof Expr.Table table
        && table.rowFor(area).filter(row -> !row.members().isEmpty()).isPresent();
  }
}
