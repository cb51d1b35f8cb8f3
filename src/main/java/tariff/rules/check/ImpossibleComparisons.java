package tariff.rules.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tariff.diagnostic.Diagnostic;
import tariff.rules.ast.Body;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Operator;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.ast.RuleSet;
import tariff.rules.contract.EngineContract;
import tariff.util.NameMatcher;

/**
 * Finds a comparison that can never hold, such as {@code season = "Summer"}. The engine spells each
 * season, product and auction in one way, and texts are compared exactly.
 */
final class ImpossibleComparisons {
  private ImpossibleComparisons() {}

  /** Returns a warning for each such comparison in a provision. */
  static List<Diagnostic> in(Provision provision, RuleSet rules, Supplier<List<String>> products) {
    if (!(provision.body() instanceof Body.Definition definition)) {
      return List.of();
    }
    boolean isOfOffer = provision.key().scope().equals(ProvisionKey.OFFER);
    List<Diagnostic> warnings = new ArrayList<>();
    for (Expr expr : parts(definition.formula()).toList()) {
      if (!(expr instanceof Expr.Binary binary) || binary.operator() != Operator.EQUAL) {
        continue;
      }
      boolean isNameFirst = binary.left() instanceof Expr.Reference;
      if ((isNameFirst ? binary.left() : binary.right()) instanceof Expr.Reference name
          && (isNameFirst ? binary.right() : binary.left()) instanceof Expr.TextConstant text
          && !definition.parameters().contains(name.name())) {
        List<String> possible =
            switch (name.name()) {
              case "season" -> isOfOffer ? List.of("annual", "summer", "winter") : List.of();
              case "product" -> isOfOffer ? products.get() : List.of();
              case "auction" -> auctions(rules);
              default -> List.of();
            };
        if (!possible.isEmpty() && !possible.contains(text.text())) {
          warnings.add(
              new Diagnostic(
                  text.location(),
                  "'%s' is never \"%s\". Write one of: %s."
                      .formatted(name.name(), text.text(), String.join(", ", possible))));
        }
      }
    }
    return warnings;
  }

  /** Returns every auction that some filing names, since a formula may serve several years. */
  private static List<String> auctions(RuleSet rules) {
    Set<String> lists =
        Set.of(EngineContract.SCHEDULED_AUCTIONS, EngineContract.CONDITIONAL_AUCTIONS);
    Set<String> names = new LinkedHashSet<>(List.of("base"));
    for (Provision provision : rules.provisions()) {
      if (lists.contains(provision.key().name())
          && provision.body() instanceof Body.Definition definition) {
        if (!(definition.formula() instanceof Expr.TextConstant text)) {
          return List.of(); // The names are computed, so any may be right.
        }
        Arrays.stream(text.text().split("[,;]", -1))
            .map(NameMatcher::normalize)
            .filter(name -> !name.isEmpty())
            .forEach(names::add);
      }
    }
    return List.copyOf(names);
  }

  private static Stream<Expr> parts(Expr expr) {
    return Stream.concat(
        Stream.of(expr), expr.operands().stream().flatMap(ImpossibleComparisons::parts));
  }
}
