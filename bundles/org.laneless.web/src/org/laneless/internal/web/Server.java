package org.laneless.internal.web;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Rations the requests to one tile server: two at a time, and none for a while after a failure. */
final class Server {
  private static final int CONNECTIONS = 2;
  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(5);

  private final Set<Runnable> waiting = new LinkedHashSet<>();
  private int inUse;
  private Duration pause = Duration.ZERO;
  private Instant pausedUntil = Instant.MIN;
  private Optional<String> problem = Optional.empty();

  /** Takes a connection if it may. If all are in use, the waiter is run when one comes free. */
  synchronized boolean enter(Instant now, Runnable waiter) {
    if (now.isBefore(pausedUntil)) {
      return false;
    } else if (inUse >= (problem.isEmpty() ? CONNECTIONS : 1)) {
      waiting.add(waiter);
      return false;
    }
    inUse++;
    return true;
  }

  /** The caller holds no lock, as waiters take their own. */
  void leave() {
    List<Runnable> waiters;
    synchronized (this) {
      inUse--;
      waiters = List.copyOf(waiting);
      waiting.clear();
    }
    waiters.forEach(Runnable::run);
  }

  /** An answer that was already on its way does not end a pause. */
  synchronized void answered(Instant now) {
    if (!now.isBefore(pausedUntil)) {
      pause = Duration.ZERO;
      problem = Optional.empty();
    }
  }

  /** Each failure in a row doubles the pause. Returns how long it has to run. */
  synchronized Duration failed(Instant now, Duration atLeast, String cause) {
    if (!now.isBefore(pausedUntil)) {
      pause = Collections.min(List.of(pause.multipliedBy(2), LONGEST_PAUSE));
    }
    pause = Collections.max(List.of(pause, atLeast));
    pausedUntil = now.plus(pause);
    problem = Optional.of(cause);
    return pause;
  }

  synchronized Optional<String> problem() {
    return problem;
  }
}
