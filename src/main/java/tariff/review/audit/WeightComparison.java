package tariff.review.audit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tariff.model.Rational;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Wording;

/** Compares a weighted sum with the sentences that give each of several terms a weight. */
final class WeightComparison {
  private static final Pattern WEIGHT =
      Pattern.compile(
          "(?i)\\bweight(?:ed|ing)? (?:at |by |of )?(\\d{1,3}(?:\\.\\d{1,9})?) ?(?:%|percent)");
  private static final int MAX_DESCRIPTION = 260;

  private WeightComparison() {}

  static List<Passage> passagesIn(
      AuditContext context, String scope, Expr.WeightedSum sum, Prose.Range section) {
    List<Passage> passages = new ArrayList<>();
    List<MatchResult> weights = context.prose().find(WEIGHT, section);
    int start = 0;
    for (int i = 1; i <= weights.size(); i++) {
      if (i == weights.size()
          || weights.get(i).start() > context.prose().sentenceEnd(weights.get(i - 1).end()) + 1) {
        if (i - start > 1) {
          passages.add(compare(context, scope, sum, weights.subList(start, i)));
        }
        start = i;
      }
    }
    return passages;
  }

  private static Passage compare(
      AuditContext context, String scope, Expr.WeightedSum sum, List<MatchResult> weights) {
    int start = Math.max(0, weights.get(0).start() - MAX_DESCRIPTION);
    List<String> differences = new ArrayList<>();
    Set<Integer> used = new HashSet<>();
    boolean isCompared = true;
    for (int i = 0; i < sum.terms().size(); i++) {
      String name = sum.terms().get(i) instanceof Expr.Reference reference ? reference.name() : "";
      List<String> terms = context.vocabulary().terms(name);
      if (terms.isEmpty()) {
        isCompared = false;
        continue;
      }
      int found =
          IntStream.range(0, weights.size())
              .filter(
                  at ->
                      mentions(
                          context.prose(),
                          terms,
                          new Prose.Range(
                              at == 0 ? start : weights.get(at - 1).end(),
                              weights.get(at).start())))
              .findFirst()
              .orElse(-1);
      if (found < 0 || !used.add(found)) {
        differences.add("The passage has no weight for this use of " + name + ".");
      } else if (!Rational.of(new BigDecimal(weights.get(found).group(1)).movePointLeft(2))
          .equals(sum.weights().get(i))) {
        differences.add(
            "The passage weights %s by %s%%.".formatted(name, weights.get(found).group(1)));
      }
    }
    Set<String> names = Formulas.names(sum);
    Prose.Range sentence = new Prose.Range(start, weights.get(weights.size() - 1).end());
    if (!isCompared) {
      context.vocabulary().all().stream()
          .filter(
              each ->
                  each.kind() == Wording.Kind.CALLED
                      && each.key().scope().equals(scope)
                      && !names.contains(each.key().name()))
          .filter(each -> mentions(context.prose(), each.phrases(), sentence))
          .forEach(
              each ->
                  differences.add(
                      "The passage weights "
                          + each.key().name()
                          + ", and the provision does not."));
    }
    if (weights.size() != sum.terms().size()) {
      differences.add(
          "The passage has %d weights, and the provision has %d."
              .formatted(weights.size(), sum.terms().size()));
    }
    return new Passage(
        sentence,
        context.outline().at(weights.get(0).start()),
        differences,
        isCompared && !Provisos.follow(context.prose(), sentence.to()));
  }

  private static boolean mentions(Prose prose, List<String> terms, Prose.Range range) {
    return terms.stream().anyMatch(term -> !prose.find(Vocabulary.pattern(term), range).isEmpty());
  }
}
