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
 * All the rule files that a command works with, before any are selected by year or date.
 *
 * @param files the files from lowest to highest precedence; see {@link Filing#BY_RANK}
 * @param isComplete false if an error made the reader skip something that other rules may refer to
 */
public record RuleSet(List<RuleFile> files, boolean isComplete) {
  /**
   * Combines parsed files into a rule set. Reports the errors that do not depend on a year or date:
   * duplicate dockets, duplicate definitions and repeals of nothing.
   *
   * @param drafts additional files, each of which replaces any file with the same docket
   * @param allFilesRead false if some file could not be read at all
   */
  public static RuleSet of(
      List<RuleFile> files, List<RuleFile> drafts, boolean allFilesRead, Diagnostics diagnostics) {
    Map<String, RuleFile> byDocket = indexByDocket(files, diagnostics);
    byDocket.putAll(indexByDocket(drafts, diagnostics));
    List<RuleFile> ranked = new ArrayList<>(byDocket.values());
    ranked.sort(Comparator.comparing(RuleFile::filing, Filing.BY_RANK));
    RuleSet rules =
        new RuleSet(
            List.copyOf(ranked), allFilesRead && ranked.stream().allMatch(RuleFile::isComplete));
    ranked.forEach(file -> reportDuplicates(file, diagnostics));
    if (rules.isComplete) {
      rules.reportUnmatchedRepeals(diagnostics);
    }
    return rules;
  }

  private static Map<String, RuleFile> indexByDocket(
      List<RuleFile> files, Diagnostics diagnostics) {
    Map<String, RuleFile> byDocket = new LinkedHashMap<>();
    for (RuleFile file : files) {
      RuleFile first = byDocket.putIfAbsent(docketKey(file.filing().docket()), file);
      if (first != null) {
        diagnostics.add(
            new Diagnostic(
                    file.filing().location(), "Two files have this docket. Give each its own.")
                .withNote(first.filing().location(), "The other is here."));
      }
    }
    return byDocket;
  }

  private static String docketKey(String docket) {
    return Texts.normalize(docket).toLowerCase(Locale.ROOT);
  }

  private static void reportDuplicates(RuleFile file, Diagnostics diagnostics) {
    Map<ProvisionKey, List<Provision>> seen = new HashMap<>();
    for (Provision provision : file.provisions()) {
      List<Provision> earlier = seen.computeIfAbsent(provision.key(), s -> new ArrayList<>());
      earlier.stream()
          .filter(other -> other.years().overlaps(provision.years()))
          .findFirst()
          .ifPresent(other -> diagnostics.add(duplicateError(provision, other)));
      earlier.add(provision);
    }
  }

  private static Diagnostic duplicateError(Provision second, Provision first) {
    DeliveryYear year = Collections.max(List.of(first.years().first(), second.years().first()));
    return new Diagnostic(
            second.location(),
            "This filing defines '%s' twice for %s. Delete one, or give them years that do not overlap."
                .formatted(second.key(), year))
        .withNote(first.location(), "The other is here.");
  }

  /**
   * Reports repeals that match no provision. A misspelt repeal would otherwise leave the rule in
   * force silently.
   */
  private void reportUnmatchedRepeals(Diagnostics diagnostics) {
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
    return files.stream()
        .filter(file -> docketKey(file.filing().docket()).equals(docketKey(docket)))
        .findAny();
  }

  /**
   * Returns the file that has this docket, ignoring case.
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
