package tariff.review.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tariff.rules.ast.Body;
import tariff.rules.ast.Provision;
import tariff.util.NameMatcher;

/**
 * Compares the members of a group, such as the zones of a CONE Area, with a table that lists them
 * before the group's name in brackets.
 */
final class MemberComparison {
  private static final Pattern NAME = Pattern.compile("(?<![\\w-])\\p{Lu}[\\p{L}&]+");
  private static final int MAX_ROW = 130;

  private final AuditContext context;
  private final Provision provision;

  /** The name of each area, by each of its normalized spellings. */
  private final Map<String, String> areas;

  private MemberComparison(AuditContext context, Provision provision, Map<String, String> areas) {
    this.context = context;
    this.provision = provision;
    this.areas = areas;
  }

  static MemberComparison of(AuditContext context, Provision provision) {
    Map<String, String> areas = new HashMap<>();
    for (Provision each : context.ranked()) {
      if (each.body() instanceof Body.AreaDeclaration area && area.counterpart() != null) {
        Stream.concat(
                Stream.of(each.key().name(), area.counterpart().name()), area.aliases().stream())
            .forEach(spelling -> areas.put(NameMatcher.normalize(spelling), each.key().name()));
      }
    }
    return new MemberComparison(context, provision, areas);
  }

  /** Returns whether a section speaks of the group at all. */
  boolean isMentionedIn(Prose.Range section) {
    String label = scopeWords() + " " + Pattern.quote(provision.key().name()) + "\\b";
    return !context.prose().find(Pattern.compile(label), section).isEmpty();
  }

  /**
   * Returns the group's row in each table of a section that holds for the provision's first year.
   */
  List<Passage> passagesIn(Body.GroupDeclaration group, Prose.Range section) {
    Pattern label =
        Pattern.compile("\\([\"\\u201C]?" + scopeWords() + "[\\d, ]*? (\\w+)[\"\\u201D]?\\)");
    List<Passage> passages = new ArrayList<>();
    int previous = 0;
    for (MatchResult found : context.prose().find(label, section)) {
      Prose.Range row = new Prose.Range(Math.max(previous, found.start() - MAX_ROW), found.end());
      previous = found.end();
      StatedYears years = context.outline().at(found.start());
      if (found.group(1).equals(provision.key().name())
          && years.contains(provision.years().first().startYear())) {
        passages.add(compare(group, row, years));
      }
    }
    return passages;
  }

  private Passage compare(Body.GroupDeclaration group, Prose.Range row, StatedYears years) {
    Set<String> stated =
        areasAmong(context.prose().find(NAME, row).stream().map(MatchResult::group));
    Set<String> declared = areasAmong(group.members().stream().map(Body.NameReference::name));
    List<String> differences =
        stated.stream()
            .filter(area -> !declared.contains(area))
            .map(area -> "The passage has " + area + " in this row, and the provision does not.")
            .toList();
    // A member that the table puts in another row is a difference there. One that it lists nowhere
    // cannot be confirmed.
    return new Passage(row, years, differences, stated.containsAll(declared));
  }

  private Set<String> areasAmong(Stream<String> words) {
    return words
        .map(word -> areas.get(NameMatcher.normalize(word)))
        .filter(Objects::nonNull)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private String scopeWords() {
    return TableComparison.scopeWords(context, provision.key().scope());
  }
}
