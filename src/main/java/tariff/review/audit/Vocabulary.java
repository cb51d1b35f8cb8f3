package tariff.review.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.model.YearSpan;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.ast.RuleFile;
import tariff.rules.ast.RuleSet;
import tariff.rules.ast.Wording;
import tariff.util.Texts;

/**
 * The words that the rule files declare for names, as they hold for one provision's years. A term
 * holds if it does in any of those years, and an anchor if it does in the first.
 */
record Vocabulary(List<Wording> own, List<Wording> all) {

  /**
   * The words around a formula in a text.
   *
   * @param member the member whose row it is, or null for the whole formula or the other members
   */
  record Anchor(String phrase, @Nullable String member) {}

  static Vocabulary of(RuleFile file, RuleSet rules, YearSpan years) {
    return new Vocabulary(
        file.wordings().stream().filter(each -> holds(each, years)).toList(),
        rules.files().stream()
            .flatMap(each -> each.wordings().stream())
            .filter(each -> holds(each, years))
            .toList());
  }

  private static boolean holds(Wording wording, YearSpan years) {
    return wording.kind() == Wording.Kind.AT
        ? wording.years().contains(years.first())
        : wording.years().overlaps(years);
  }

  /** Returns the terms by which a text may refer to a name. */
  List<String> terms(String name) {
    return phrases(all, Wording.Kind.CALLED, key -> key.name().equals(name));
  }

  /** Returns the name that each term stands for. The audited file's own terms come first. */
  Map<String, String> namesByTerm() {
    Map<String, String> names = new LinkedHashMap<>();
    Stream.concat(own.stream(), all.stream())
        .filter(each -> each.kind() == Wording.Kind.CALLED)
        .forEach(
            each -> each.phrases().forEach(term -> names.putIfAbsent(term, each.key().name())));
    return names;
  }

  /**
   * Returns the audited file's anchors for a value, or else all others and the name's own words.
   */
  List<Anchor> anchors(ProvisionKey key) {
    List<Anchor> anchors = new ArrayList<>();
    for (Wording wording : isPinned(key) ? own : all) {
      if (wording.kind() == Wording.Kind.AT && wording.key().equals(key)) {
        wording
            .phrases()
            .forEach(phrase -> anchors.add(new Anchor(Texts.normalize(phrase), wording.member())));
      }
    }
    if (!isPinned(key) && key.name().contains("_")) {
      for (String verb : List.of(" is ", " equals ", " shall be ")) {
        anchors.add(new Anchor(key.name().replace('_', ' ') + verb + Wording.SLOT, null));
      }
    }
    return anchors;
  }

  boolean isPinned(ProvisionKey key) {
    return !phrases(own, Wording.Kind.AT, key::equals).isEmpty();
  }

  List<ProvisionKey> anchoredKeys() {
    return all.stream()
        .filter(each -> each.kind() == Wording.Kind.AT)
        .map(Wording::key)
        .distinct()
        .toList();
  }

  /** Returns the reason that the audited file gives for differing from the text. */
  Optional<String> acceptance(ProvisionKey key) {
    return phrases(own, Wording.Kind.ACCEPTED, key::equals).stream().reduce((a, b) -> a + " " + b);
  }

  /** Returns a pattern that finds a phrase as whole words, in any case. */
  static Pattern pattern(String phrase) {
    return Pattern.compile("(?i)(?<![\\w-])" + Pattern.quote(phrase.strip()) + "(?!\\w)");
  }

  private static List<String> phrases(
      List<Wording> from, Wording.Kind kind, Predicate<ProvisionKey> key) {
    return from.stream()
        .filter(each -> each.kind() == kind && key.test(each.key()))
        .flatMap(each -> each.phrases().stream())
        .map(Texts::normalize)
        .toList();
  }
}
