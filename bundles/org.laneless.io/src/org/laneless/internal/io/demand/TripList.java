package org.laneless.internal.io.demand;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import org.laneless.internal.core.InputException;
import org.laneless.internal.io.text.InputFile;
import org.laneless.model.values.TripMatrix;

/** Gathers trips pair by pair. The matrix is made only once its size is known to fit in memory. */
public final class TripList {
  /** The side of the largest square that one array holds. */
  private static final int MAX_ZONES = 46_340;

  private final InputFile file;
  private final LongArrayList zoneIds = new LongArrayList();
  private final LongIntHashMap indexes = new LongIntHashMap();
  private final IntArrayList origins = new IntArrayList();
  private final IntArrayList destinations = new IntArrayList();
  private final DoubleArrayList trips = new DoubleArrayList();

  public TripList(InputFile file) {
    this.file = file;
  }

  public void add(long origin, long destination, double count) {
    origins.add(addZone(origin));
    destinations.add(addZone(destination));
    trips.add(count);
  }

  /**
   * Gives the zone a row and a column even if it has no trips, and returns its order of arrival.
   */
  public int addZone(long id) {
    int index = indexes.getOrDefault(id, zoneIds.size());
    if (index == zoneIds.size()) {
      indexes.put(id, index);
      zoneIds.add(id);
    }
    return index;
  }

  /** In rising order. */
  public long[] zoneIds() {
    long[] ids = zoneIds.toArray();
    Arrays.sort(ids);
    return ids;
  }

  /** Refuses a matrix that would take more than half of the heap. */
  public void checkFits(long zones) throws InputException {
    long limit =
        Math.min(
            MAX_ZONES, (long) Math.sqrt(Runtime.getRuntime().maxMemory() / 2.0 / Double.BYTES));
    if (zones > limit) {
      throw file.error(
          String.format(
              Locale.ROOT,
              "a matrix of %,d zones does not fit in memory, which has room for %,d; check the zone numbers%s",
              zones,
              limit,
              zones > MAX_ZONES ? "" : ", or raise Java's -Xmx"));
    }
  }

  public TripMatrix toMatrix() throws InputException {
    long[] ids = zoneIds();
    if (ids.length == 0) {
      throw file.error("the file has no trips");
    }
    checkFits(ids.length);
    int[] rank =
        Arrays.stream(zoneIds.toArray()).mapToInt(id -> Arrays.binarySearch(ids, id)).toArray();
    double[] cells = new double[ids.length * ids.length];
    BitSet given = new BitSet(cells.length);
    for (int pair = 0; pair < trips.size(); pair++) {
      int origin = rank[origins.get(pair)];
      int destination = rank[destinations.get(pair)];
      int cell = origin * ids.length + destination;
      if (given.get(cell)) {
        file.warn(
            "a pair is given more than once, and its trips were added up",
            "zone " + ids[origin] + " to zone " + ids[destination]);
      }
      given.set(cell);
      cells[cell] += trips.get(pair);
    }
    TripMatrix matrix = new TripMatrix(ids, cells);
    if (!Double.isFinite(matrix.total())) {
      throw file.error("the trips are too large to add up");
    }
    return matrix;
  }
}
