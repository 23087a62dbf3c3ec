package org.laneless.model.values;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Trips between zones, in one array. Immutable. It knows zones by id, so it can outlive a zone, and
 * be checked against any network.
 */
public final class TripMatrix {
  private final long[] zoneIds;
  private final double[] trips;

  /** Takes over both arrays. {@code trips} holds a row for each origin, in the order of the ids. */
  public TripMatrix(long[] zoneIds, double[] trips) {
    if (trips.length != (long) zoneIds.length * zoneIds.length) {
      throw new IllegalArgumentException(
          zoneIds.length + " zones do not fit " + trips.length + " cells");
    }
    this.zoneIds = zoneIds;
    this.trips = trips;
  }

  /** The inverse of {@link #toString}. */
  public static TripMatrix valueOf(String text) {
    List<String> lines = text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    LongStream.Builder ids = LongStream.builder();
    DoubleStream.Builder trips = DoubleStream.builder();
    for (String line : lines) {
      String[] fields = line.split(":?\\s+");
      if (fields.length != lines.size() + 1) {
        throw new IllegalArgumentException(
            "the row of zone %s has %d cells for %d zones"
                .formatted(fields[0], fields.length - 1, lines.size()));
      }
      ids.add(Long.parseLong(fields[0]));
      Arrays.stream(fields).skip(1).mapToDouble(Double::parseDouble).forEach(trips);
    }
    return new TripMatrix(ids.build().toArray(), trips.build().toArray());
  }

  public int size() {
    return zoneIds.length;
  }

  public long zoneId(int index) {
    return zoneIds[index];
  }

  /** Takes indexes, not ids. */
  public double trips(int origin, int destination) {
    return trips[origin * zoneIds.length + destination];
  }

  public TripMatrix times(double factor) {
    return new TripMatrix(zoneIds, Arrays.stream(trips).map(cell -> cell * factor).toArray());
  }

  public double total() {
    return Arrays.stream(trips).sum();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TripMatrix matrix
        && Arrays.equals(zoneIds, matrix.zoneIds)
        && Arrays.equals(trips, matrix.trips);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(zoneIds) + Arrays.hashCode(trips);
  }

  /**
   * A line for each origin: its id, a colon, and its trips to each zone in the order of the lines.
   */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int origin = 0; origin < size(); origin++) {
      text.append(zoneIds[origin]).append(':');
      for (int destination = 0; destination < size(); destination++) {
        double cell = trips(origin, destination);
        text.append(' ')
            .append(cell == (int) cell ? Integer.toString((int) cell) : Double.toString(cell));
      }
      text.append('\n');
    }
    return text.toString();
  }
}
