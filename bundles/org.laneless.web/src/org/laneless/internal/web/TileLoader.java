package org.laneless.internal.web;

import java.awt.image.BufferedImage;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.web.TileFetcher.Failure;
import org.laneless.internal.web.TileFetcher.Outcome;
import org.laneless.internal.web.TileFetcher.Picture;

/**
 * Keeps tiles in memory and loads those in view. There is no queue: whenever a thread comes free,
 * its next job is chosen from the latest view. The lock is never held over disk or network.
 */
final class TileLoader implements AutoCloseable {
  /** A tile that has been looked for on disk, and when it is next due from the server. */
  private record Held(@Nullable BufferedImage image, Instant due, boolean absent, int failures) {
    long bytes() {
      return image == null ? 1024 : 4 * Tile.PIXELS * Tile.PIXELS;
    }
  }

  /** What a source last showed. Needed are these tiles and their stand-ins. */
  private record View(Server server, List<Tile> tiles, Set<Tile> needed, Instant lapses) {}

  /** Every arrival asks for a frame, so a source that is not painted again has been hidden. */
  private static final Duration VIEW_LIFE = Duration.ofSeconds(3);

  private static final Duration HOPELESS_WAIT = Duration.ofHours(1);
  private static final int HOPELESS_FAILURES = 3;

  private final TileFetcher fetcher;
  private final InstantSource clock;
  private final long maxBytes;
  private final Runnable onArrival;
  private final Runnable waiter = this::dispatch;
  private final ExecutorService threads = Executors.newCachedThreadPool(TileLoader::daemon);
  private final Map<Tile, Held> memory = new LinkedHashMap<>(64, 0.75f, true);
  private final Map<String, View> views = new LinkedHashMap<>();
  private final Set<Tile> fetching = new HashSet<>();
  private long bytes;
  private boolean reading;

  TileLoader(TileFetcher fetcher, InstantSource clock, long maxBytes, Runnable onArrival) {
    this.fetcher = fetcher;
    this.clock = clock;
    this.maxBytes = maxBytes;
    this.onArrival = onArrival;
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "Map tiles");
    thread.setDaemon(true);
    return thread;
  }

  synchronized @Nullable BufferedImage image(Tile tile) {
    Held held = memory.get(tile);
    return held == null ? null : held.image();
  }

  /** Replaces what is wanted of the source. The most urgent tile comes first. */
  synchronized void show(TileSource source, Server server, List<Tile> tiles) {
    Set<Tile> needed = new HashSet<>();
    tiles.forEach(tile -> needed.addAll(tile.lineage()));
    views.put(source.template(), new View(server, tiles, needed, clock.instant().plus(VIEW_LIFE)));
    dispatch();
  }

  /** Whether the server has said that it has nothing to show in the last view. */
  synchronized boolean isBlank(TileSource source) {
    View view = views.get(source.template());
    return view != null
        && !view.tiles().isEmpty()
        && view.needed().stream().map(memory::get).allMatch(held -> held != null && held.absent());
  }

  private List<View> liveViews() {
    Instant now = clock.instant();
    return views.values().stream().filter(view -> now.isBefore(view.lapses())).toList();
  }

  private synchronized void dispatch() {
    if (threads.isShutdown()) {
      return;
    }
    Instant now = clock.instant();
    Map<Tile, Server> due = new LinkedHashMap<>();
    List<Tile> unread = new ArrayList<>();
    List<Tile> unreadStandIns = new ArrayList<>();
    for (View view : liveViews()) {
      for (Tile shown : view.tiles()) {
        // A coarser tile is fetched only where the server has no finer one.
        boolean fetchable = true;
        for (Tile tile : shown.lineage()) {
          Held held = memory.get(tile);
          if (held == null) {
            (fetchable ? unread : unreadStandIns).add(tile);
            break;
          } else if (fetchable && !now.isBefore(held.due()) && !fetching.contains(tile)) {
            due.put(tile, view.server());
          }
          if (held.image() != null) {
            break;
          }
          fetchable &= held.absent();
        }
      }
    }
    unread.addAll(unreadStandIns);
    if (!reading && !unread.isEmpty()) {
      reading = true;
      threads.execute(() -> read(unread.get(0)));
    }
    startFetches(due, now);
  }

  /** Tiles that have failed go last, so that a broken one does not hold up the rest. */
  private void startFetches(Map<Tile, Server> due, Instant now) {
    List<Map.Entry<Tile, Server>> jobs = new ArrayList<>(due.entrySet());
    jobs.sort(Comparator.comparingInt(job -> held(job.getKey()).failures()));
    for (Map.Entry<Tile, Server> job : jobs) {
      if (job.getValue().enter(now, waiter)) {
        fetching.add(job.getKey());
        threads.execute(() -> fetch(job.getKey(), job.getValue()));
      }
    }
  }

  private Held held(Tile tile) {
    return memory.getOrDefault(tile, new Held(null, Instant.MIN, false, 0));
  }

  private void read(Tile tile) {
    Optional<Picture> picture = fetcher.fromDisk(tile);
    synchronized (this) {
      reading = false;
      keep(tile, picture.isPresent() ? held(picture.get()) : held(tile));
      dispatch();
    }
    if (picture.isPresent() || !isLive(tile)) {
      announce();
    }
  }

  /** A slow disk can outlast a view, which then has to be renewed by a frame. */
  private synchronized boolean isLive(Tile tile) {
    View view = views.get(tile.template());
    return view != null && clock.instant().isBefore(view.lapses());
  }

  private static Held held(Picture picture) {
    return new Held(picture.image(), picture.expires(), false, 0);
  }

  private void fetch(Tile tile, Server server) {
    try {
      settle(tile, server, fetcher.fromServer(tile));
    } catch (CancellationException closed) {
      return;
    } finally {
      server.leave();
    }
    dispatch();
    announce();
  }

  private synchronized void settle(Tile tile, Server server, Outcome outcome) {
    Instant now = clock.instant();
    Held old = held(tile);
    fetching.remove(tile);
    if (outcome instanceof Failure failure) {
      int failures = old.failures() + (failure.answered() ? 1 : 0);
      Instant due = failures < HOPELESS_FAILURES ? now : now.plus(HOPELESS_WAIT);
      keep(tile, new Held(old.image(), due, false, failures));
      Duration pause = server.failed(now, failure.pause(), failure.cause());
      // The frame that this asks for tries again, if the source is still shown.
      CompletableFuture.delayedExecutor(pause.toMillis() + 100, TimeUnit.MILLISECONDS)
          .execute(this::announce);
    } else {
      server.answered(now);
      keep(
          tile,
          outcome instanceof Picture picture
              ? held(picture)
              : new Held(old.image(), now.plus(HOPELESS_WAIT), old.image() == null, 0));
    }
  }

  /** What is in view stays even beyond the limit, or it would be loaded over and over. */
  private void keep(Tile tile, Held held) {
    Held old = memory.put(tile, held);
    bytes += held.bytes() - (old == null ? 0 : old.bytes());
    List<View> live = liveViews();
    Iterator<Map.Entry<Tile, Held>> eldest = memory.entrySet().iterator();
    while (bytes > maxBytes && eldest.hasNext()) {
      Map.Entry<Tile, Held> entry = eldest.next();
      if (live.stream().noneMatch(view -> view.needed().contains(entry.getKey()))) {
        bytes -= entry.getValue().bytes();
        eldest.remove();
      }
    }
  }

  private void announce() {
    if (!threads.isShutdown()) {
      onArrival.run();
    }
  }

  /** Waits a moment for writes to end, but never long, as the UI thread calls this. */
  @Override
  public void close() {
    synchronized (this) {
      threads.shutdownNow();
      views.clear();
      memory.clear();
      bytes = 0;
    }
    try {
      threads.awaitTermination(100, TimeUnit.MILLISECONDS);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }
}
