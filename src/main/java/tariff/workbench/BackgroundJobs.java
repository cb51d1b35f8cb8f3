package tariff.workbench;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import tariff.Result;
import tariff.report.document.JsonObject;

/**
 * Runs long commands apart from the requests, so that the page can show their progress and cancel
 * them. The results of the latest few are kept, to be shown and downloaded.
 */
final class BackgroundJobs implements AutoCloseable {
  private static final int MAX_KEPT = 4;
  private static final int WAIT_MILLISECONDS = 250;

  private final ExecutorService threads = Executors.newFixedThreadPool(MAX_KEPT);
  private final Map<String, Job> jobs = new LinkedHashMap<>();
  private int count;

  /** A command that reports its progress in words. */
  interface Work {
    Result run(Consumer<String> progress) throws IOException;
  }

  private static final class Job {
    private final Future<Result> result;
    private volatile String progress = "";
    private volatile boolean isCancelled;

    Job(Work work, ExecutorService threads) {
      result = threads.submit(() -> work.run(this::report));
    }

    /** The engine is stopped from within, when it next reports. */
    private void report(String words) {
      if (isCancelled) {
        throw new CancellationException();
      }
      progress = words;
    }

    void cancel() {
      isCancelled = true;
      result.cancel(false);
    }
  }

  /** Starts a job, and returns the key by which it is known. */
  synchronized String start(Work work) {
    if (jobs.size() == MAX_KEPT) {
      cancel(jobs.keySet().iterator().next());
    }
    String key = "job-" + ++count;
    jobs.put(key, new Job(work, threads));
    return key;
  }

  synchronized void cancel(String key) {
    Optional.ofNullable(jobs.remove(key)).ifPresent(Job::cancel);
  }

  private synchronized Job get(String key) {
    return Optional.ofNullable(jobs.get(key)).orElseThrow(BackgroundJobs::gone);
  }

  private static HttpException gone() {
    return new HttpException(410, "This run was cancelled, or is no longer held. Run it again.");
  }

  /**
   * Waits a moment for a job to end, and says how far it is. If it failed, throws what it threw.
   */
  JsonObject progress(String key) throws IOException {
    Job job = get(key);
    return new JsonObject().put("done", await(job).isPresent()).put("progress", job.progress);
  }

  Result result(String key) throws IOException {
    return await(get(key))
        .orElseThrow(() -> new HttpException(409, "This run has not ended. Wait for it."));
  }

  private static Optional<Result> await(Job job) throws IOException {
    try {
      return Optional.of(job.result.get(WAIT_MILLISECONDS, TimeUnit.MILLISECONDS));
    } catch (TimeoutException e) {
      return Optional.empty();
    } catch (CancellationException e) {
      throw gone();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw gone();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException unreadable) {
        throw unreadable;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e.getCause());
    }
  }

  @Override
  public synchronized void close() {
    jobs.values().forEach(Job::cancel);
    threads.shutdown();
  }
}
