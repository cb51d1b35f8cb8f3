package tariff.rules.selection;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.SourceText;
import tariff.model.DeliveryYear;
import tariff.rules.ast.Provision;
import tariff.rules.ast.RuleFile;
import tariff.rules.ast.RuleSet;
import tariff.rules.syntax.RuleFileReader;

/** Holds the Drools selection against a plain selector, over seeded random histories. */
class SelectionPropertiesTest {
  private static final LocalDate START = LocalDate.of(2030, 1, 1);
  private static final int DAYS = 12;
  private static final List<String> NAMES = List.of("one", "two");

  /** A synthetic filing. Its days count from the start, and -1 stands for none. */
  private record Entry(
      String docket,
      Entry corrects,
      String status,
      int effective,
      int accepted,
      int vacated,
      List<Part> parts) {
    Entry original() {
      return corrects == null ? this : corrects.original();
    }
  }

  /** One section, which defines one name. */
  private record Part(String name, int first, int last, int effective) {}

  private record Candidate(Entry entry, int effective) {}

  @Test
  void droolsSelectsWhatThePlainSelectorDoes() {
    Set<SelectionStatus> seen = EnumSet.noneOf(SelectionStatus.class);
    for (int seed = 0; seed < 250; seed++) {
      Random random = new Random(seed);
      List<Entry> history = history(random);
      Diagnostics errors = new Diagnostics();
      RuleSet rules =
          RuleSet.of(
              history.stream().map(each -> parse(each, errors)).toList(), List.of(), true, errors);
      if (!errors.isEmpty()) {
        assertThat(errors.toList())
            .allMatch(error -> error.message().contains("sections of their own"));
        continue;
      }
      for (int query = 0; query < 8; query++) {
        int day = random.nextInt(2 * DAYS);
        int year = 2040 + random.nextInt(3);
        FilingFilter filter = filter(random, history, day);
        Map<Provision, SelectionStatus> statuses =
            new ProvisionSelector(rules, filter).select(new DeliveryYear(year)).statuses();
        seen.addAll(statuses.values());
        for (String name : NAMES) {
          assertThat(winners(statuses, name))
              .as("seed %d, %s in %d, %s", seed, name, year, filter.describe())
              .isEqualTo(
                  expected(history, name, year, filter.asOf() == null ? 1_000 : day, filter));
        }
      }
    }
    assertThat(seen).containsExactly(SelectionStatus.values());
  }

  private static Set<String> winners(Map<Provision, SelectionStatus> statuses, String name) {
    return statuses.entrySet().stream()
        .filter(each -> each.getKey().key().name().equals(name))
        .filter(
            each ->
                each.getValue() == SelectionStatus.IN_FORCE
                    || each.getValue() == SelectionStatus.TIED)
        .map(each -> each.getKey().filing().docket())
        .collect(Collectors.toSet());
  }

  /** The plain selector: the latest date wins, and then the last correction of each filing. */
  private static Set<String> expected(
      List<Entry> history, String name, int year, int day, FilingFilter filter) {
    List<Candidate> candidates = new ArrayList<>();
    for (Entry entry : history) {
      for (Part part : entry.parts) {
        int effective = effective(entry, part, year);
        if (part.name.equals(name)
            && part.first <= year
            && year <= part.last
            && counts(entry, day, filter)
            && (effective <= day || filter.with().contains(entry.docket))) {
          candidates.add(new Candidate(entry, effective));
        }
      }
    }
    int latest = candidates.stream().mapToInt(Candidate::effective).max().orElse(0);
    List<Entry> last =
        candidates.stream().filter(each -> each.effective == latest).map(Candidate::entry).toList();
    return last.stream()
        .filter(
            each ->
                last.stream()
                    .noneMatch(
                        other ->
                            other.original().equals(each.original())
                                && other.accepted > each.accepted))
        .map(Entry::docket)
        .collect(Collectors.toSet());
  }

  private static boolean counts(Entry entry, int day, FilingFilter filter) {
    if (filter.with().contains(entry.docket) || filter.without().contains(entry.docket)) {
      return filter.with().contains(entry.docket);
    }
    return entry.status.isEmpty()
        && (entry.vacated < 0 || day < entry.vacated)
        && (entry.corrects == null
            || (entry.accepted <= day && counts(entry.corrects, day, filter)));
  }

  private static int effective(Entry entry, Part part, int year) {
    int date = part.effective;
    for (Entry earlier = entry.corrects; earlier != null; earlier = earlier.corrects) {
      for (Part corrected : earlier.parts) {
        if (corrected.name.equals(part.name) && corrected.first <= year && year <= corrected.last) {
          date = Math.max(date, effective(earlier, corrected, year));
        }
      }
    }
    return date < 0 ? entry.original().effective : date;
  }

  private static List<Entry> history(Random random) {
    List<Entry> history = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      Entry corrects = i > 0 && random.nextInt(3) == 0 ? history.get(random.nextInt(i)) : null;
      String status =
          corrects == null
              ? List.of("pending", "rejected 2030-01-01", "", "", "", "", "").get(random.nextInt(7))
              : "";
      int effective = corrects == null ? random.nextInt(DAYS) : corrects.effective;
      int accepted =
          corrects == null ? -1 : Math.max(corrects.accepted, 0) + 1 + random.nextInt(DAYS);
      int vacated =
          status.isEmpty() && random.nextInt(4) == 0
              ? Math.max(effective, accepted) + 1 + random.nextInt(DAYS)
              : -1;
      List<Part> parts = new ArrayList<>();
      for (String name : NAMES) {
        int first = 2040 + random.nextInt(2);
        parts.add(
            new Part(
                name,
                first,
                first + random.nextInt(3),
                random.nextInt(4) == 0 ? random.nextInt(DAYS) : -1));
      }
      history.add(new Entry("ER" + i, corrects, status, effective, accepted, vacated, parts));
    }
    return history;
  }

  private static FilingFilter filter(Random random, List<Entry> history, int day) {
    FilingFilter filter =
        FilingFilter.ALL_ACCEPTED.withAsOf(random.nextInt(5) == 0 ? null : START.plusDays(day));
    String docket = history.get(random.nextInt(history.size())).docket;
    return switch (random.nextInt(4)) {
      case 0 -> filter.including(docket);
      case 1 -> filter.excluding(docket);
      default -> filter;
    };
  }

  private static RuleFile parse(Entry entry, Diagnostics errors) {
    StringBuilder text =
        new StringBuilder("filing %s \"Synthetic\" %s\n".formatted(entry.docket, entry.status));
    text.append(
        entry.corrects == null
            ? dated("effective", entry.effective)
            : "corrects " + entry.corrects.docket);
    text.append(dated("accepted", entry.accepted)).append(dated("vacated", entry.vacated));
    for (Part part : entry.parts) {
      text.append(
          "\nfor %s through %s%s\ncite \"Ours\" region %s = 1"
              .formatted(
                  new DeliveryYear(part.first),
                  new DeliveryYear(part.last),
                  dated("effective", part.effective),
                  part.name));
    }
    return RuleFileReader.read(new SourceText(entry.docket, text.toString()), errors).orElseThrow();
  }

  private static String dated(String event, int day) {
    return day < 0 ? "" : " " + event + " " + START.plusDays(day);
  }
}
