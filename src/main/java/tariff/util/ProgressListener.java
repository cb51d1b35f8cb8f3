package tariff.util;

import java.util.function.Consumer;

/**
 * Receives progress reports from a long-running job. It may be called from several threads at once.
 */
public interface ProgressListener {
  ProgressListener SILENT = (items, done, total) -> {};

  /**
   * Reports that {@code done} of {@code total} items are finished.
   *
   * @param items what is being counted, as a plural noun such as "files" or "draws"
   */
  void report(String items, int done, int total);

  /** Reports the state of a job whose length is not known, in a few words. */
  default void status(String words) {}

  /** Returns a listener that passes on each status, and each whole percent, as in "draws 40%". */
  static ProgressListener inWords(Consumer<String> reader) {
    return new ProgressListener() {
      @Override
      public void report(String items, int done, int total) {
        if (100L * done / total != 100L * (done - 1) / total) {
          reader.accept(items + " " + 100L * done / total + "%");
        }
      }

      @Override
      public void status(String words) {
        reader.accept(words);
      }
    };
  }
}
