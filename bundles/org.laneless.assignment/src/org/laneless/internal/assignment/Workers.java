package org.laneless.internal.assignment;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.laneless.internal.graph.Progress;

/**
 * A parallel for loop whose threads have a workspace each. The caller's thread is one of them, and
 * alone asks about progress. Results do not depend on the number of threads as long as each job
 * reads only what no job writes, and writes only what belongs to its index.
 *
 * @param <W> what a thread reuses from job to job
 */
public final class Workers<W> implements AutoCloseable {
  private final List<W> workspaces = new ArrayList<>();
  private final ExecutorService pool;
  private final Progress progress;

  /** Uses no more threads than there are processors. */
  public Workers(int threads, Supplier<W> workspace, Progress progress) {
    this.progress = progress;
    int count = Math.min(threads, Runtime.getRuntime().availableProcessors());
    pool = Executors.newFixedThreadPool(count, task -> new Thread(task, "Laneless assignment"));
    for (int thread = 0; thread < count; thread++) {
      workspaces.add(workspace.get());
    }
  }

  /** Does a job for each index below the count, in any order, and waits until all are done. */
  public void forEach(int count, ObjIntConsumer<W> job) {
    AtomicInteger next = new AtomicInteger();
    List<CompletableFuture<?>> helpers = new ArrayList<>();
    for (W workspace : workspaces.subList(1, workspaces.size())) {
      helpers.add(
          CompletableFuture.runAsync(() -> work(workspace, count, next, job, Progress.NONE), pool));
    }
    try {
      work(workspaces.get(0), count, next, job, progress);
    } finally {
      next.set(count);
      helpers.forEach(Workers::await);
    }
  }

  /** Does a job to each item, in any order, and waits until all are done. */
  public <T> void forEach(List<T> items, BiConsumer<W, T> job) {
    forEach(items.size(), (workspace, index) -> job.accept(workspace, items.get(index)));
  }

  /** Lets a failure look the same whichever thread it happens in. */
  private static void await(CompletableFuture<?> helper) {
    try {
      helper.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private void work(
      W workspace, int count, AtomicInteger next, ObjIntConsumer<W> job, Progress watcher) {
    for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
      watcher.checkCancelled();
      job.accept(workspace, i);
    }
  }

  @Override
  public void close() {
    pool.shutdown();
  }
}
