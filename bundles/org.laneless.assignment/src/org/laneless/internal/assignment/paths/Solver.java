package org.laneless.internal.assignment.paths;

/** How {@link Guem} moves flow between paths. Both aim at the same equilibrium. */
public enum Solver {
  /** Newton steps within each set. It reaches a gap of 1e-10. */
  GRADIENT_PROJECTION,
  /** The thesis's method (§5.3.2), which is slow beyond a gap of about 1e-4. */
  FRANK_WOLFE
}
