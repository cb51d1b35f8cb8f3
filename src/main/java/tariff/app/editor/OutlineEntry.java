package tariff.app.editor;

import java.util.ArrayList;
import java.util.List;
import tariff.diagnostic.Location;

/**
 * A section of a rule file, or a statement in one.
 *
 * @param first its first word
 * @param last its last word, which for a section is that of its last statement
 */
public record OutlineEntry(
    String title, Location first, Location last, List<OutlineEntry> statements) {
  static List<OutlineEntry> of(List<DatedStatement> statements) {
    List<OutlineEntry> sections = new ArrayList<>();
    List<OutlineEntry> inside = new ArrayList<>();
    // A section ends where the next begins, so the file is read from its end.
    for (int i = statements.size() - 1; i >= 0; i--) {
      DatedStatement each = statements.get(i);
      Location first = each.statement().first();
      if (each.statement().text(0).equals("for")) {
        sections.add(
            0,
            new OutlineEntry(
                each.title(),
                first,
                inside.isEmpty() ? each.statement().last() : inside.get(inside.size() - 1).last,
                List.copyOf(inside)));
        inside.clear();
      } else if (!each.title().isBlank()) {
        inside.add(0, new OutlineEntry(each.title(), first, each.statement().last(), List.of()));
      }
    }
    return sections;
  }
}
