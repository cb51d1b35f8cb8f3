package tariff.rules.ast;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Diagnostics;
import tariff.model.YearSpan;

/** Gives each filing that corrects another the effective dates of the one that it corrects. */
final class Corrections {
  private final RuleSet rules;
  private final Diagnostics diagnostics;
  private final Map<String, RuleFile> dated = new HashMap<>();
  private final Set<String> visited = new HashSet<>();

  private Corrections(RuleSet rules, Diagnostics diagnostics) {
    this.rules = rules;
    this.diagnostics = diagnostics;
  }

  /** Returns the files of a rule set, and reports each correction that cannot be dated. */
  static List<RuleFile> withInheritedDates(RuleSet rules, Diagnostics diagnostics) {
    Corrections corrections = new Corrections(rules, diagnostics);
    return rules.files().stream().map(corrections::dated).toList();
  }

  private RuleFile dated(RuleFile file) {
    Body.NameReference corrects = file.filing().corrects();
    String docket = file.filing().docket();
    if (corrects != null && visited.add(docket)) {
      dated.put(docket, correcting(file, corrects));
    } else if (corrects != null && !dated.containsKey(docket)) {
      diagnostics.add(
          corrects.location(),
          "This filing would correct itself. Name the filing that came first.");
    }
    return dated.getOrDefault(docket, file);
  }

  private RuleFile correcting(RuleFile file, Body.NameReference corrects) {
    RuleFile earlier = rules.find(corrects.name()).map(this::dated).orElse(null);
    if (earlier == null) {
      if (rules.isComplete()) {
        diagnostics.tryRead(corrects.location(), () -> rules.file(corrects.name()));
      }
      return file;
    }
    fault(file.filing(), earlier.filing())
        .ifPresent(fault -> diagnostics.add(corrects.location(), fault));
    Filing filing = file.filing().withEffective(earlier.filing().effective());
    List<Provision> chain = provisionsOfChain(earlier);
    List<Provision> provisions =
        file.provisions().stream()
            .map(each -> each.withDates(filing, sectionDate(each, filing, chain)))
            .toList();
    List<Example> examples =
        file.examples().stream()
            .map(each -> each.withDates(filing, sectionDate(each, provisions)))
            .toList();
    return new RuleFile(
        file.source(), filing, provisions, examples, file.wordings(), file.isComplete());
  }

  private static Optional<String> fault(Filing correction, Filing earlier) {
    if (earlier.isPractice()) {
      return Optional.of("This is practice, which any filing outranks. Delete the line.");
    }
    if (correction.effective() != null && !correction.effective().equals(earlier.effective())) {
      return Optional.of(
          "A correction takes the effective date of %s, which is %s. Delete its own, or make them agree."
              .formatted(earlier.docket(), Objects.toString(earlier.effective(), "not given")));
    }
    LocalDate before = earlier.accepted();
    return correction.accepted() != null && before != null && !correction.accepted().isAfter(before)
        ? Optional.of(
            "%s was accepted on %s, and its correction must be accepted later. Check both dates."
                .formatted(earlier.docket(), before))
        : Optional.empty();
  }

  /** Returns the provisions of a file and of all that it corrects. */
  private List<Provision> provisionsOfChain(RuleFile file) {
    List<Provision> provisions = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (RuleFile each = file; each != null && seen.add(each.filing().docket()); ) {
      provisions.addAll(each.provisions());
      each =
          rules
              .correctedBy(each.filing())
              .map(earlier -> dated.getOrDefault(earlier.docket(), rules.file(earlier.docket())))
              .orElse(null);
    }
    return provisions;
  }

  /**
   * Returns the latest of a provision's own date and those of the sections that it corrects, which
   * must come to the same in all its years. Returns null for the date of the filing.
   */
  private @Nullable LocalDate sectionDate(
      Provision provision, Filing filing, List<Provision> chain) {
    List<Provision> corrected =
        chain.stream().filter(each -> each.key().equals(provision.key())).toList();
    List<YearSpan> years =
        Stream.concat(Stream.of(provision), corrected.stream()).map(Provision::years).toList();
    NavigableSet<LocalDate> dates = new TreeSet<>();
    for (YearSpan span : YearSpan.partition(years)) {
      if (span.overlaps(provision.years())) {
        Stream<LocalDate> inSpan =
            corrected.stream()
                .filter(each -> each.years().overlaps(span))
                .map(Provision::rankingDate);
        dates.add(
            Stream.concat(Stream.ofNullable(provision.sectionDate()), inSpan)
                .max(Comparator.naturalOrder())
                .orElse(filing.rankingDate()));
      }
    }
    if (dates.size() > 1) {
      diagnostics.add(
          provision.location(),
          "What this corrects takes effect on %s for some of its years, and on %s for others. Give those years sections of their own."
              .formatted(dates.first(), dates.last()));
    }
    return dates.last().equals(filing.rankingDate()) ? null : dates.last();
  }

  /** Returns the date by which an example's section and all provisions for its year take effect. */
  private static @Nullable LocalDate sectionDate(Example example, List<Provision> provisions) {
    Stream<LocalDate> tested =
        provisions.stream()
            .filter(each -> each.years().contains(example.year()))
            .flatMap(each -> Stream.ofNullable(each.sectionDate()));
    return Stream.concat(Stream.ofNullable(example.sectionDate()), tested)
        .max(Comparator.naturalOrder())
        .orElse(null);
  }
}
