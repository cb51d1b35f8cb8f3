package tariff.review.audit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import tariff.util.Texts;

/**
 * The text of a FERC filing, with the words that it strikes out kept apart from the live words that
 * remain.
 */
public record FilingText(List<Line> lines) {
  /**
   * A line or a paragraph of the filing.
   *
   * @param live the text without the struck words
   * @param struck each run of struck words. A run that directly follows digits is listed a second
   *     time with those digits, since only the end of a number may have been struck
   * @param place its location for a reader, such as "line 12" or "page 3"
   */
  public record Line(String live, List<String> struck, String place) {
    /** Creates a line from its whole text and the positions of the struck characters. */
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
        boolean keepsSign =
            text.charAt(to - 1) != '%' && after.matches("(?s)[\\d. ]*(%|percent).*");
        String run = text.subSequence(from, to) + (keepsSign ? "%" : "");
        runs.add(Texts.normalize(run));
        if (!before.isEmpty()) {
          runs.add(Texts.normalize(before + run));
        }
      }
      return new Line(Texts.normalize(live.toString()), runs, place);
    }
  }
}
