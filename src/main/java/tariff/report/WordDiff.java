package tariff.report;

import static java.util.stream.Collectors.joining;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import com.github.difflib.patch.DeltaType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tariff.report.document.Section.WordRun;
import tariff.rules.ast.Spacing;

/**
 * Compares two versions of a provision word by word, and marks each run of words as kept, struck or
 * inserted.
 */
final class WordDiff {
  private WordDiff() {}

  static List<WordRun> of(List<String> oldTokens, List<String> newTokens) {
    List<String> before = attachPercentSigns(oldTokens);
    List<String> after = attachPercentSigns(newTokens);
    List<WordRun> marked = new ArrayList<>();
    for (AbstractDelta<String> delta : DiffUtils.diff(before, after, true).getDeltas()) {
      if (delta.getType() == DeltaType.EQUAL) {
        addRun(WordRun.Mark.KEPT, after, delta.getTarget(), marked);
      } else {
        addRun(WordRun.Mark.STRUCK, before, delta.getSource(), marked);
        addRun(WordRun.Mark.INSERTED, after, delta.getTarget(), marked);
      }
    }
    return marked;
  }

  private static void addRun(
      WordRun.Mark mark, List<String> words, Chunk<String> chunk, List<WordRun> marked) {
    if (chunk.size() == 0) {
      return;
    }
    int first = chunk.getPosition();
    if (Spacing.spaceBefore(words, first)) {
      marked.add(new WordRun(WordRun.Mark.KEPT, " "));
    }
    marked.add(
        new WordRun(
            mark,
            IntStream.range(first, first + chunk.size())
                .mapToObj(
                    i -> (i > first && Spacing.spaceBefore(words, i) ? " " : "") + words.get(i))
                .collect(joining())));
  }

  /** Attaches each "%" token to the number before it, so that the two are marked together. */
  private static List<String> attachPercentSigns(List<String> words) {
    List<String> joined = new ArrayList<>();
    words.forEach(
        word -> joined.add(word.equals("%") ? joined.remove(joined.size() - 1) + word : word));
    return joined;
  }
}
