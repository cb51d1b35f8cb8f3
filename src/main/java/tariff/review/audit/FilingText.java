package tariff.review.audit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import tariff.util.Texts;

/**
 * A filing's own words.
 *
 * @param showsStrikes false where the format cannot tell struck text from live
 */
public record FilingText(List<Line> lines, boolean showsStrikes) {
  /**
   * A line or a paragraph.
   *
   * @param live its words without the struck ones
   * @param struck each run of struck words, with the live digits that it was joined to
   * @param place such as "line 12" or "page 3"
   */
  public record Line(String live, List<String> struck, String place) {
    /** From the whole text and which of its characters are struck. */
    public static Line of(CharSequence text, BitSet struck, String place) {
      StringBuilder live = new StringBuilder();
      IntStream.range(0, text.length())
          .filter(i -> !struck.get(i))
          .forEach(i -> live.append(text.charAt(i)));
      List<String> runs = new ArrayList<>();
      for (int from = struck.nextSetBit(0);
          from >= 0;
          from = struck.nextSetBit(struck.nextClearBit(from))) {
        int to = struck.nextClearBit(from);
        // A redline may strike a number and keep its percent sign, or strike its last digits alone.
        String before =
            text.subSequence(Math.max(0, from - 12), from)
                .toString()
                .replaceFirst("^.*?([\\d.,/]*)$", "$1");
        String after = text.subSequence(to, Math.min(text.length(), to + 24)).toString();
        String run =
            text.subSequence(from, to) + (after.matches("(?s)[\\d. ]*(%|percent).*") ? "%" : "");
        runs.add(Texts.plain(run));
        if (!before.isEmpty()) {
          runs.add(Texts.plain(before + run));
        }
      }
      return new Line(Texts.plain(live.toString()), runs, place);
    }
  }
}
