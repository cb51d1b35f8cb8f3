package tariff.util;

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
}
