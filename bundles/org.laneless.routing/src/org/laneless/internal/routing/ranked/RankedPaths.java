package org.laneless.internal.routing.ranked;

import java.util.List;
import org.laneless.internal.routing.Algorithm;

/** The algorithms of this package. */
public final class RankedPaths {
  public static final List<Algorithm> ALL = List.of();

  private RankedPaths() {}
}
