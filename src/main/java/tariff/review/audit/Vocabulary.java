package tariff.review.audit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tariff.model.YearSpan;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.ast.RuleFile;
import tariff.rules.ast.RuleSet;
import tariff.rules.ast.Wording;
import tariff.util.Texts;

/** The words that the rule files declare for names, as they hold for one provision's years. */
record Vocabulary(List<Wording> own, List<Wording> all) {
  static Vocabulary of(RuleFile file, RuleSet rules, YearSpan years) {
    return new Vocabulary(
        file.wordings().stream().filter(each -> each.years().overlaps(years)).toList(),
        rules.files().stream()
            .flatMap(each -> each.wordings().stream())
            .filter(each -> each.years().overlaps(years))
            .toList());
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
  List<String> anchors(ProvisionKey key) {
    List<String> pinned = phrases(own, Wording.Kind.AT, key::equals);
    if (!pinned.isEmpty()) {
      return pinned;
    }
    Stream<String> plain =
        Stream.of(" is ", " equals ", " shall be ")
            .map(verb -> key.name().replace('_', ' ') + verb + Wording.SLOT);
    return Stream.concat(
            phrases(all, Wording.Kind.AT, key::equals).stream(),
            plain.filter(each -> key.name().contains("_")))
        .toList();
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
