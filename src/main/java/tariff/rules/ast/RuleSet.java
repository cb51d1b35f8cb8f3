package tariff.rules.ast;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.InvalidValueException;
import tariff.model.DeliveryYear;
import tariff.util.NameMatcher;
import tariff.util.Texts;

/**
 * Rule files taken together.
 *
 * @param files in the order of their filings' rank
 * @param isComplete false when a syntax error hid something that other rules may refer to
 */
public record RuleSet(List<RuleFile> files, boolean isComplete) {
  /**
   * Reads the files, and reports the faults that need no choice of year or date to be seen.
   *
   * @param drafts files that join the others, each in place of any with the same docket
   */
  public static RuleSet of(
      List<RuleFile> files, List<RuleFile> drafts, boolean whole, Diagnostics diagnostics) {
    Map<String, RuleFile> byDocket = byDocket(files, diagnostics);
    byDocket.putAll(byDocket(drafts, diagnostics));
    List<RuleFile> ranked = new ArrayList<>(byDocket.values());
    ranked.sort(Comparator.comparing(RuleFile::filing, Filing.BY_RANK));
    RuleSet rules =
        new RuleSet(List.copyOf(ranked), whole && ranked.stream().allMatch(RuleFile::isComplete));
    ranked.forEach(file -> findDoubles(file, diagnostics));
    if (rules.isComplete) {
      rules.findIdleRepeals(diagnostics);
    }
    return rules;
  }

  private static Map<String, RuleFile> byDocket(List<RuleFile> files, Diagnostics diagnostics) {
    Map<String, RuleFile> byDocket = new LinkedHashMap<>();
    for (RuleFile file : files) {
      RuleFile first = byDocket.putIfAbsent(key(file.filing().docket()), file);
      if (first != null) {
        diagnostics.add(
            new Diagnostic(
                    file.filing().location(), "Two files have this docket. Give each its own.")
                .withNote(first.filing().location(), "The other is here."));
      }
    }
    return byDocket;
  }

  private static String key(String docket) {
    return Texts.plain(docket).toLowerCase(Locale.ROOT);
  }

  private static void findDoubles(RuleFile file, Diagnostics diagnostics) {
    Map<ProvisionKey, List<Provision>> seen = new HashMap<>();
    for (Provision provision : file.provisions()) {
      List<Provision> earlier = seen.computeIfAbsent(provision.key(), s -> new ArrayList<>());
      earlier.stream()
          .filter(other -> other.years().overlaps(provision.years()))
          .findFirst()
          .ifPresent(other -> diagnostics.add(doubled(provision, other)));
      earlier.add(provision);
    }
  }

  private static Diagnostic doubled(Provision second, Provision first) {
    DeliveryYear year = Collections.max(List.of(first.years().first(), second.years().first()));
    return new Diagnostic(
            second.location(),
            "This filing defines '%s' twice for %s. Delete one, or part their years."
                .formatted(second.key(), year))
        .withNote(first.location(), "The other is here.");
  }

  /** A misspelt repeal would leave the rule in force without a word. */
  private void findIdleRepeals(Diagnostics diagnostics) {
    List<Provision> rules =
        provisions().stream().filter(each -> !(each.body() instanceof Body.Repeal)).toList();
    for (Provision repeal : provisions()) {
      if (repeal.body() instanceof Body.Repeal
          && rules.stream()
              .noneMatch(
                  rule ->
                      rule.key().equals(repeal.key()) && rule.years().overlaps(repeal.years()))) {
        List<String> others =
            rules.stream()
                .map(Provision::key)
                .filter(key -> !key.equals(repeal.key()))
                .map(ProvisionKey::toString)
                .toList();
        diagnostics.add(
            repeal.location(),
            "No filing defines '%s' for these years, so this repeals nothing.%s"
                .formatted(repeal.key(), NameMatcher.suggestion(repeal.key().toString(), others)));
      }
    }
  }

  public List<Filing> filings() {
    return files.stream().map(RuleFile::filing).toList();
  }

  public List<Provision> provisions() {
    return files.stream().flatMap(file -> file.provisions().stream()).toList();
  }

  public Optional<RuleFile> find(String docket) {
    return files.stream().filter(file -> key(file.filing().docket()).equals(key(docket))).findAny();
  }

  /**
   * The file of this docket.
   *
   * @throws InvalidValueException if there is none
   */
  public RuleFile file(String docket) {
    List<String> dockets = filings().stream().map(Filing::docket).toList();
    return find(docket)
        .orElseThrow(
            () ->
                new InvalidValueException(
                    "No rule file has the docket %s.%s"
                        .formatted(
                            Texts.quote(docket),
                            NameMatcher.suggestionOrChoices(docket, dockets))));
  }
}
