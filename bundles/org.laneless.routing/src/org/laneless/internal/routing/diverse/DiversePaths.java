package org.laneless.internal.routing.diverse;

import java.util.List;
import org.laneless.internal.routing.Algorithm;

/** The algorithms of this package. */
public final class DiversePaths {
  public static final List<Algorithm> ALL = List.of();

  private DiversePaths() {}
}
