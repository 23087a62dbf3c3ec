package org.laneless.internal.routing;

import java.util.List;
import java.util.Optional;

/**
 * What a search found. From a node to itself, the first path has no links.
 *
 * @param paths cheapest first
 * @param visited nodes settled by a search for one path, or paths looked at by any other
 * @param cutShort why there may be more paths than these, if a limit stopped the search
 */
public record PathSet(List<Path> paths, long visited, Optional<String> cutShort) {
  public static PathSet complete(List<Path> paths, long visited) {
    return new PathSet(paths, visited, Optional.empty());
  }
}
