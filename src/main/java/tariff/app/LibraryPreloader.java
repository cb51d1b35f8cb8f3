package tariff.app;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import tariff.rules.selection.DroolsSelectionEngine;

/** Loads a library on another core while files are read. */
public final class LibraryPreloader implements AutoCloseable {
  private final CompletableFuture<@Nullable Void> done;

  private LibraryPreloader(CompletableFuture<@Nullable Void> done) {
    this.done = done;
  }

  /** Starts Drools, which nearly every command needs once its rule files are read. */
  public static void startDrools() {
    start(DroolsSelectionEngine::load);
  }

  /** A failure is dropped here: the library's first user meets it again, and reports it. */
  public static LibraryPreloader start(Runnable load) {
    return new LibraryPreloader(
        CompletableFuture.runAsync(load, task -> new Thread(task).start())
            .exceptionally(failure -> null));
  }

  /** Waits, since a process that ends while native code is being linked can crash. */
  @Override
  public void close() {
    done.join();
  }
}
