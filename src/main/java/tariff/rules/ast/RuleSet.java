package tariff.rules.ast;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.InvalidValueException;
import tariff.diagnostic.SourceText;
import tariff.model.DeliveryYear;
import tariff.util.NameMatcher;
import tariff.util.Texts;

/**
 * All the rule files that a command works with, before any are selected by year or date.
 *
 * @param files the files from lowest to highest precedence; see {@link Filing#BY_RANK}
 * @param isComplete false if an error made the reader skip something that other rules may refer to
 * @param warnings what a draft loses of the file that it replaces
 */
public record RuleSet(List<RuleFile> files, boolean isComplete, List<Diagnostic> warnings) {
  /**
   * Combines parsed files into a rule set. Reports the errors that do not depend on a year or date:
   * duplicate dockets, duplicate definitions and repeals of nothing.
   *
   * @param drafts additional files, each of which replaces any file with the same docket
   * @param allFilesRead false if some file could not be read at all
   */
  public static RuleSet of(
      List<RuleFile> files, List<RuleFile> drafts, boolean allFilesRead, Diagnostics diagnostics) {
    List<RuleFile> all = distinctByDocket(files, diagnostics);
    List<Diagnostic> warnings = new ArrayList<>();
    for (RuleFile draft : distinctByDocket(drafts, diagnostics)) {
      List<RuleFile> replaced =
          all.stream()
              .filter(file -> docketKeys(file).anyMatch(docketKeys(draft).toList()::contains))
              .toList();
      replaced.forEach(file -> lostProvisions(file, draft).ifPresent(warnings::add));
      all.removeAll(replaced);
      all.add(draft);
    }
    boolean isComplete = allFilesRead && all.stream().allMatch(RuleFile::isComplete);
    List<RuleFile> ranked =
        Corrections.withInheritedDates(new RuleSet(all, isComplete, List.of()), diagnostics)
            .stream()
            .sorted(Comparator.comparing(RuleFile::filing, Filing.BY_RANK))
            .toList();
    RuleSet rules = new RuleSet(ranked, isComplete, List.copyOf(warnings));
    ranked.forEach(file -> reportDuplicates(file, diagnostics));
    if (rules.isComplete) {
      rules.reportUnmatchedRepeals(diagnostics);
    }
    return rules;
  }

  /** A new filing that was begun from a copy of an old one may still have its docket. */
  private static Optional<Diagnostic> lostProvisions(RuleFile replaced, RuleFile draft) {
    return replaced.provisions().stream()
        .filter(
            old ->
                draft.isComplete()
                    && draft.provisions().stream()
                        .noneMatch(
                            kept ->
                                kept.key().equals(old.key()) && kept.years().overlaps(old.years())))
        .findFirst()
        .map(
            lost ->
                new Diagnostic(
                    draft.filing().location(),
                    "This draft has the docket of %s, and takes the place of that whole file. So its '%s' for %s no longer counts. If this is a new filing, give it its own docket."
                        .formatted(
                            SourceText.fileName(replaced.source().name()),
                            lost.key(),
                            lost.years())));
  }

  private static List<RuleFile> distinctByDocket(List<RuleFile> files, Diagnostics diagnostics) {
    Map<String, RuleFile> byDocket = new HashMap<>();
    List<RuleFile> distinct = new ArrayList<>();
    for (RuleFile file : files) {
      RuleFile first =
          docketKeys(file).map(byDocket::get).filter(Objects::nonNull).findFirst().orElse(null);
      if (first == null) {
        docketKeys(file).forEach(key -> byDocket.put(key, file));
        distinct.add(file);
      } else {
        diagnostics.add(
            new Diagnostic(
                    file.filing().location(), "Two files have this docket. Give each its own.")
                .withNote(first.filing().location(), "The other is here."));
      }
    }
    return distinct;
  }

  private static Stream<String> docketKeys(RuleFile file) {
    return Stream.concat(
            Stream.of(file.filing().docket()), Stream.ofNullable(file.filing().formerDocket()))
        .map(RuleSet::docketKey);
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

  /** Returns the filing that this one corrects, if there is one. */
  public Optional<Filing> correctedBy(Filing filing) {
    return Optional.ofNullable(filing.corrects())
        .flatMap(each -> find(each.name()))
        .map(RuleFile::filing);
  }

  /** Returns the first to be vacated of a filing and those that it corrects, if any is. */
  public Optional<Filing> firstVacated(Filing filing) {
    return Stream.iterate(filing, Objects::nonNull, each -> correctedBy(each).orElse(null))
        .limit(files.size())
        .filter(each -> each.vacated() != null)
        .min(Comparator.comparing(Filing::vacated));
  }

  /** Returns the first filing in a chain of corrections, which for most filings is the filing. */
  public Filing originalOf(Filing filing) {
    Filing original = filing;
    // The bound ends a chain that runs in a circle, which is reported as an error.
    for (int step = 0; step < files.size() && original.corrects() != null; step++) {
      original = correctedBy(original).orElse(original);
    }
    return original;
  }

  public Optional<RuleFile> find(String docket) {
    return files.stream()
        .filter(file -> docketKeys(file).anyMatch(docketKey(docket)::equals))
        .findAny();
  }

  /**
   * Returns the file that has this docket or formerly had it, ignoring case.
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
