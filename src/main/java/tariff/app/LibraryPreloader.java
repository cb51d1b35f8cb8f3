package tariff.app;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import tariff.rules.selection.DroolsSelectionEngine;

/**
 * Loads a slow library, such as Drools or the solver, on another thread while the inputs are read.
 */
public final class LibraryPreloader implements AutoCloseable {
  private final CompletableFuture<@Nullable Void> done;

  private LibraryPreloader(CompletableFuture<@Nullable Void> done) {
    this.done = done;
  }

  /** Starts Drools, which nearly every command needs once its rule files are read. */
  public static void startDrools() {
    start(DroolsSelectionEngine::load);
  }

  /**
   * Starts loading. A failure is ignored here, because the first use of the library fails again and
   * reports it.
   */
  public static LibraryPreloader start(Runnable load) {
    return new LibraryPreloader(
        CompletableFuture.runAsync(load, task -> new Thread(task).start())
            .exceptionally(failure -> null));
  }

  /**
   * Waits for the loading to end, because a process that exits while native code is being linked
   * can crash.
   */
  @Override
  public void close() {
    done.join();
  }
}
