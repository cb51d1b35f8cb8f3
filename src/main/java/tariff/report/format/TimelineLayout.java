package tariff.report.format;

import java.time.LocalDate;
import java.util.List;
import tariff.model.YearSpan;
import tariff.report.document.Section;

/**
 * Computes the coordinates of a timeline, for the template that draws it as SVG. Each date and each
 * span of years gets the same room, so that filings a few weeks apart can still be read.
 *
 * @param dates the left edge of each column
 * @param years the delivery years of each row
 */
public record TimelineLayout(
    Section.Timeline timeline, List<LocalDate> dates, List<YearSpan> years) {
  public static final int LEFT = 220;
  private static final int TOP = 6;
  private static final int COLUMN = 104;
  private static final int ROW = 26;
  private static final int AXIS = 42;
  private static final int FILLS = 4;

  /** A period's rectangle, with its style class. */
  public record Box(int x, int y, int width, int height, String label, String style) {}

  /** A label on an axis, at a position along it. */
  public record Tick(int position, String text) {}

  public static TimelineLayout of(Section.Timeline timeline) {
    List<Section.Period> periods = timeline.periods();
    return new TimelineLayout(
        timeline,
        periods.stream().map(Section.Period::from).distinct().sorted().toList(),
        YearSpan.partition(periods.stream().map(Section.Period::years).toList()).stream()
            .filter(span -> periods.stream().anyMatch(period -> period.years().overlaps(span)))
            .toList());
  }

  public int width() {
    return LEFT + COLUMN * dates.size() + COLUMN / 2;
  }

  public int bottom() {
    return TOP + ROW * years.size();
  }

  public int height() {
    return bottom() + AXIS;
  }

  public List<Tick> dateTicks() {
    return dates.stream().map(date -> new Tick(x(date), nameOf(date))).toList();
  }

  public List<Tick> yearTicks() {
    return years.stream()
        .map(span -> new Tick(TOP + ROW * years.indexOf(span) + ROW / 2, span.toString()))
        .toList();
  }

  public List<Box> boxes() {
    List<String> labels =
        timeline.periods().stream().map(Section.Period::label).distinct().toList();
    return timeline.periods().stream()
        .map(period -> box(period, labels.indexOf(period.label()) % FILLS))
        .toList();
  }

  private Box box(Section.Period period, int fill) {
    List<YearSpan> rows = years.stream().filter(period.years()::overlaps).toList();
    int right = period.until() == null ? width() - 1 : x(period.until());
    return new Box(
        x(period.from()),
        TOP + ROW * years.indexOf(rows.get(0)),
        right - x(period.from()),
        ROW * rows.size(),
        period.isEmpty() ? "none" : period.label(),
        period.isEmpty() ? "period" : "period fill" + fill);
  }

  private int x(LocalDate date) {
    return LEFT + COLUMN * dates.indexOf(date);
  }

  private static String nameOf(LocalDate date) {
    if (date.equals(LocalDate.MIN)) {
      return "practice";
    }
    return date.equals(LocalDate.MAX) ? "draft" : date.toString();
  }
}
