package org.laneless.internal.assignment;

import org.eclipse.jdt.annotation.Nullable;

/** Spiess's conical function on some links, and other functions on the rest. */
final class ConicalDelays implements LinkDelays {
  private final LinkDelays others;
  private final @Nullable Cone[] cones;

  /**
   * @param others also serves the marked links that are closed or cannot congest
   */
  ConicalDelays(
      LinkDelays others,
      double[] freeFlowTime,
      double[] capacity,
      double[] steepness,
      boolean[] conical) {
    this.others = others;
    cones = new @Nullable Cone[conical.length];
    for (int link = 0; link < cones.length; link++) {
      double a = steepness[link];
      if (conical[link] && a <= 1) {
        throw new IllegalArgumentException(
            "Link " + link + " has a conical function, so its power must be above 1");
      }
      if (conical[link] && Double.isFinite(others.time(link, 0) + capacity[link])) {
        cones[link] = new Cone(freeFlowTime[link], a / capacity[link], a, 1 / (2 * a - 2));
      }
    }
  }

  @Override
  public int linkCount() {
    return cones.length;
  }

  @Override
  public double time(int link, double flow) {
    Cone cone = cones[link];
    return cone == null ? others.time(link, flow) : cone.time(flow);
  }

  @Override
  public double slope(int link, double flow) {
    Cone cone = cones[link];
    return cone == null ? others.slope(link, flow) : cone.slope(flow);
  }

  @Override
  public double integral(int link, double flow) {
    Cone cone = cones[link];
    return cone == null ? others.integral(link, flow) : cone.integral(flow);
  }

  /**
   * Eq. 6.3 as t = t0 (2 - b + g), where u = a (1 - x / capacity), r = sqrt(u² + b²) and g = r - u.
   * The forms used here subtract no two close numbers, so light flows keep their digits.
   *
   * @param rate a / capacity
   * @param g0 g at no flow, which is b - 1
   */
  private record Cone(double freeFlowTime, double rate, double a, double g0) {
    double time(double flow) {
      return freeFlowTime * (1 + rise(flow));
    }

    double slope(double flow) {
      double u = a - rate * flow;
      double r = Math.sqrt(u * u + bSquared());
      return freeFlowTime * rate * g(u, r) / r;
    }

    /** By the substitution u = (b² - g²) / 2g. */
    double integral(double flow) {
      double rise = rise(flow);
      double area = rise * (rise / 2 + g0) + bSquared() * Math.log1p(rise / g0);
      return freeFlowTime * ((1 - g0) * flow + area / (2 * rate));
    }

    /** Equal to g - g0. */
    private double rise(double flow) {
      double u = a - rate * flow;
      double r = Math.sqrt(u * u + bSquared());
      return rate * flow * (g(u, r) + g0) / (r + a + g0);
    }

    private double g(double u, double r) {
      return u > 0 ? bSquared() / (r + u) : r - u;
    }

    private double bSquared() {
      return (1 + g0) * (1 + g0);
    }
  }
}
