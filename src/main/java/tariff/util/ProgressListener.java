package tariff.util;

/** Hears how far a long job has come, perhaps from several threads. */
public interface ProgressListener {
  ProgressListener SILENT = (what, done, total) -> {};

  void report(String what, int done, int total);
}
