package org.laneless.internal.assignment.paths;

/**
 * Which paths drivers consider. A kind reads only the bounds that its name mentions.
 *
 * @param k the most paths for a class and zone pair, not counting the planner's own
 * @param minDissimilarity between any two paths of a set, from 0 to 1
 * @param maxLengthRatio of a path's cost to the cheapest path's; may be infinite
 * @param generator of the two dissimilar kinds; the others are exact
 */
public record PathSetOptions(
    Kind kind, int k, double minDissimilarity, double maxLengthRatio, Generator generator) {
  /** The sets of the thesis's study of Hanoi. */
  public static final PathSetOptions DEFAULT =
      new PathSetOptions(Kind.DISSIMILAR_BOUNDED, 15, 0.15, 2, Generator.FAST);

  /** The five kinds of set in §5.3.1 of the thesis. No path of any has a loop. */
  public enum Kind {
    SHORTEST,
    BOUNDED,
    DISSIMILAR,
    DISSIMILAR_BOUNDED,
    PARETO
  }

  /** How dissimilar paths are found. */
  public enum Generator {
    /** Among the cheapest paths by way of each link. */
    FAST,
    /** Among all paths, as in the thesis. */
    HELSF
  }

  /** Refuses bounds that no set could keep. */
  public PathSetOptions {
    if (k < 1) {
      throw new IllegalArgumentException("A set needs at least one path");
    }
    if (Double.isNaN(minDissimilarity) || minDissimilarity < 0 || minDissimilarity > 1) {
      throw new IllegalArgumentException("The least dissimilarity must be from 0 to 1");
    }
    if (Double.isNaN(maxLengthRatio) || maxLengthRatio < 1) {
      throw new IllegalArgumentException("The greatest length ratio must be 1 or more");
    }
  }

  /** The same sets, with whatever the kind does not read at a value that has no effect. */
  PathSetOptions inEffect() {
    boolean dissimilar = kind == Kind.DISSIMILAR || kind == Kind.DISSIMILAR_BOUNDED;
    boolean bounded = kind == Kind.BOUNDED || kind == Kind.DISSIMILAR_BOUNDED;
    return new PathSetOptions(
        kind,
        k,
        dissimilar ? minDissimilarity : 0,
        bounded ? maxLengthRatio : Double.POSITIVE_INFINITY,
        dissimilar ? generator : Generator.FAST);
  }

  double maxCost(double leastCost) {
    return Double.isInfinite(maxLengthRatio) ? Double.MAX_VALUE : maxLengthRatio * leastCost;
  }
}
