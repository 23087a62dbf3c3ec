package org.laneless.internal.routing;

import org.laneless.internal.graph.Progress;

/**
 * An algorithm that is ready for one network. It reuses its work arrays, so it is for one thread.
 */
public interface PathFinder {
  /** A search that is cancelled leaves the finder fit for the next. */
  PathSet find(int from, int to, RouteOptions options, Progress progress);
}
