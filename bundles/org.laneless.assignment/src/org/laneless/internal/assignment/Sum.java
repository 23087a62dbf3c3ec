package org.laneless.internal.assignment;

/** Kahan's compensated sum. A gap of 1e-14 is the difference of two long sums, so both need it. */
public final class Sum {
  private double value;
  private double error;

  public void add(double term) {
    double corrected = term - error;
    double next = value + corrected;
    error = (next - value) - corrected;
    value = next;
  }

  public double value() {
    return value;
  }
}
