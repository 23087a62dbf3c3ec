package org.laneless.model.values;

import java.util.Arrays;
import java.util.StringJoiner;
import org.eclipse.jdt.annotation.Nullable;

/** The corners of a polygon, with the first not repeated at the end. Immutable. */
public final class Outline {
  private final double[] coordinates;

  /** Takes x and y in turn. */
  public Outline(double... coordinates) {
    if (coordinates.length % 2 != 0) {
      throw new IllegalArgumentException("the last corner has no y");
    }
    this.coordinates = coordinates.clone();
  }

  /** The inverse of {@link #toString}. */
  public static Outline valueOf(String text) {
    return text.isBlank()
        ? new Outline()
        : new Outline(
            Arrays.stream(text.strip().split("[,\\s]+"))
                .mapToDouble(Double::parseDouble)
                .toArray());
  }

  public int size() {
    return coordinates.length / 2;
  }

  public double x(int corner) {
    return coordinates[2 * corner];
  }

  public double y(int corner) {
    return coordinates[2 * corner + 1];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Outline outline && Arrays.equals(coordinates, outline.coordinates);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(coordinates);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ");
    for (int corner = 0; corner < size(); corner++) {
      text.add(x(corner) + "," + y(corner));
    }
    return text.toString();
  }
}
