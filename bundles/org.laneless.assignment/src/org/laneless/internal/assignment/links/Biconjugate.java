package org.laneless.internal.assignment.links;

import org.eclipse.jdt.annotation.Nullable;

/**
 * Steps of the biconjugate Frank-Wolfe method of Mitradjieva and Lindberg. Each target mixes the
 * all-or-nothing flows with the last two targets, so that a step does not undo the last two.
 */
final class Biconjugate {
  /** A direction has stalled if it descends less than this share as steeply as the plain one. */
  private static final double STALLED = 1e-3;

  private @Nullable Flows last;
  private @Nullable Flows beforeLast;
  private double lastStep;

  Flows advance(Traffic traffic, Flows cheapest) {
    Direction plain = new Direction(traffic, cheapest);
    Flows target = conjugateTarget(traffic, cheapest, plain);
    Direction direction = new Direction(traffic, target);
    boolean descends = direction.derivative(0) < STALLED * plain.derivative(0);
    if (!descends) {
      target = cheapest;
      direction = plain;
      last = null;
    }
    lastStep = direction.bestStep();
    // A full step ends at the target, which leaves no direction to be conjugate to.
    beforeLast = last;
    last = lastStep < 1 ? target : null;
    return traffic.flows.towards(target, lastStep);
  }

  /** The weights are the method's μ and ν. They are kept from going below zero, as flows must. */
  private Flows conjugateTarget(Traffic traffic, Flows cheapest, Direction plain) {
    Flows first = last;
    Flows second = beforeLast;
    if (first == null) {
      return cheapest;
    }
    Direction toFirst = new Direction(traffic, first);
    double mu = 0;
    if (second != null) {
      Direction older = new Direction(traffic, second.towards(first, lastStep));
      double across = older.product(new Direction(traffic, second)) - older.product(toFirst);
      mu = weight(-older.product(plain) / across);
    }
    double nu =
        weight(-toFirst.product(plain) / toFirst.product(toFirst) + mu * lastStep / (1 - lastStep));
    Flows target = cheapest.towards(first, nu / (1 + nu));
    return second == null ? target : target.towards(second, mu / (1 + nu + mu));
  }

  private static double weight(double value) {
    return value > 0 && Double.isFinite(value) ? value : 0;
  }
}
