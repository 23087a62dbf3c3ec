package org.laneless.internal.assignment;

/** The Bureau of Public Roads function, held as t = base + scale (x / capacity)^power. */
final class BprDelays implements LinkDelays {
  /** A power below 1 rises vertically from zero flow, so its slope is taken no lower than here. */
  private static final double LEAST_RATIO = 1e-12;

  private final double[] base;
  private final double[] scale;
  private final double[] inverseCapacity;
  private final double[] power;

  BprDelays(double[] freeFlowTime, double[] capacity, double[] factor, double[] power) {
    int links = freeFlowTime.length;
    if (capacity.length != links || factor.length != links || power.length != links) {
      throw new IllegalArgumentException("Need all four BPR parameters for each link");
    }
    base = freeFlowTime.clone();
    scale = new double[links];
    inverseCapacity = new double[links];
    this.power = new double[links];
    for (int link = 0; link < links; link++) {
      define(link, capacity[link], factor[link], power[link]);
    }
  }

  /** Leaves the scale at zero and the power at 1 on a link whose time is constant. */
  private void define(int link, double capacity, double factor, double exponent) {
    boolean valid = base[link] >= 0 && capacity >= 0 && factor >= 0 && exponent >= 0;
    if (!valid || Double.isInfinite(factor + exponent)) {
      throw new IllegalArgumentException("Link " + link + " has a BPR parameter out of range");
    }
    power[link] = 1;
    if (capacity == 0 || Double.isInfinite(base[link])) {
      base[link] = Double.POSITIVE_INFINITY;
    } else if (exponent == 0) {
      base[link] *= 1 + factor;
    } else if (base[link] * factor > 0 && Double.isFinite(capacity)) {
      scale[link] = base[link] * factor;
      inverseCapacity[link] = 1 / capacity;
      power[link] = exponent;
    }
  }

  @Override
  public int linkCount() {
    return base.length;
  }

  @Override
  public double time(int link, double flow) {
    return base[link] + scale[link] * raise(flow * inverseCapacity[link], power[link]);
  }

  @Override
  public double slope(int link, double flow) {
    double ratio = Math.max(flow * inverseCapacity[link], LEAST_RATIO);
    return scale[link] * power[link] * inverseCapacity[link] * raise(ratio, power[link] - 1);
  }

  @Override
  public double integral(int link, double flow) {
    double rise = scale[link] * raise(flow * inverseCapacity[link], power[link]);
    return flow * (base[link] + rise / (power[link] + 1));
  }

  /** Multiplies out small whole powers, which is many times faster than {@link Math#pow}. */
  private static double raise(double ratio, double exponent) {
    int whole = (int) exponent;
    if (whole != exponent || whole > 7) {
      return Math.pow(ratio, exponent);
    }
    double square = ratio * ratio;
    return ((whole & 1) == 0 ? 1 : ratio)
        * ((whole & 2) == 0 ? 1 : square)
        * ((whole & 4) == 0 ? 1 : square * square);
  }
}
