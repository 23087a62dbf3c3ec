package org.laneless.internal.assignment;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.graph.Progress;

/** Threads with a {@link BushUpdater} each. The caller's is one, and alone asks about progress. */
final class Workers implements AutoCloseable {
  private final List<BushUpdater> updaters = new ArrayList<>();
  private final ExecutorService pool;
  private final Progress progress;

  Workers(Graph graph, int threads, Progress progress) {
    this.progress = progress;
    pool = Executors.newFixedThreadPool(threads, task -> new Thread(task, "Laneless assignment"));
    for (int thread = 0; thread < threads; thread++) {
      updaters.add(new BushUpdater(graph));
    }
  }

  /** Does a job to each bush, in any order, and waits until all are done. */
  void forEach(List<Bush> bushes, BiConsumer<BushUpdater, Bush> job) {
    AtomicInteger next = new AtomicInteger();
    List<CompletableFuture<?>> helpers = new ArrayList<>();
    for (BushUpdater updater : updaters.subList(1, updaters.size())) {
      helpers.add(
          CompletableFuture.runAsync(() -> work(updater, bushes, next, job, Progress.NONE), pool));
    }
    try {
      work(updaters.get(0), bushes, next, job, progress);
    } finally {
      next.set(bushes.size());
      helpers.forEach(Workers::await);
    }
  }

  /** Lets running out of memory look the same whichever thread it happens in. */
  private static void await(CompletableFuture<?> helper) {
    try {
      helper.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    }
  }

  private static void work(
      BushUpdater updater,
      List<Bush> bushes,
      AtomicInteger next,
      BiConsumer<BushUpdater, Bush> job,
      Progress progress) {
    for (int i = next.getAndIncrement(); i < bushes.size(); i = next.getAndIncrement()) {
      progress.checkCancelled();
      job.accept(updater, bushes.get(i));
    }
  }

  @Override
  public void close() {
    pool.shutdown();
  }
}
