package org.laneless.internal.core.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.compile.RoadGraph.ZoneSite;
import org.laneless.internal.core.run.Run.LostTrips;
import org.laneless.model.Units;
import org.laneless.model.values.TripMatrix;

/** Matches the zone ids of demand tables with a graph's junctions. */
final class ZoneTable {
  private final List<Long> ids;
  private final int[] junctions;
  private final Map<Long, Integer> indexes = new HashMap<>();

  ZoneTable(RoadGraph graph, List<ClassDemand> demands) throws InputException {
    Map<Long, Integer> known = new HashMap<>();
    for (ZoneSite zone : graph.zones()) {
      if (known.put(zone.id(), zone.junction()) != null) {
        throw new InputException("Two zones have the number " + zone.id());
      }
    }
    // A link table need not say which nodes are zones, so its demand may name any of them.
    if (graph.about().units() == Units.UNNAMED) {
      for (int junction = 0; junction < graph.junctions().size(); junction++) {
        known.putIfAbsent(graph.junctions().get(junction).id(), junction);
      }
    }
    Map<Long, Integer> used = new TreeMap<>();
    for (ClassDemand demand : demands) {
      for (int i = 0; i < demand.trips().size(); i++) {
        used.computeIfAbsent(demand.trips().zoneId(i), known::get);
      }
    }
    ids = new ArrayList<>(used.keySet());
    junctions = used.values().stream().mapToInt(Integer::intValue).toArray();
    ids.forEach(id -> indexes.put(id, indexes.size()));
  }

  int[] junctions() {
    return junctions;
  }

  long[] ids() {
    return ids.stream().mapToLong(Long::longValue).toArray();
  }

  /** Or -1. */
  int index(long id) {
    return indexes.getOrDefault(id, -1);
  }

  long id(int index) {
    return ids.get(index);
  }

  /** Adds the matrix to {@code trips}, and what the network has no zone for to {@code lost}. */
  void add(TripMatrix matrix, double[] trips, List<LostTrips> lost) throws InputException {
    int[] index = new int[matrix.size()];
    for (int i = 0; i < index.length; i++) {
      index[i] = indexes.getOrDefault(matrix.zoneId(i), -1);
    }
    for (int from = 0; from < index.length; from++) {
      for (int to = 0; to < index.length; to++) {
        double cell = matrix.trips(from, to);
        if (!(cell >= 0) || Double.isInfinite(cell)) {
          throw new InputException(
              "The trips from zone "
                  + matrix.zoneId(from)
                  + " to zone "
                  + matrix.zoneId(to)
                  + " cannot be "
                  + cell);
        } else if (index[from] >= 0 && index[to] >= 0) {
          trips[index[from] * junctions.length + index[to]] += cell;
        } else if (cell > 0) {
          String reason = "the network has no zone " + matrix.zoneId(index[from] < 0 ? from : to);
          lost.add(new LostTrips(matrix.zoneId(from), matrix.zoneId(to), cell, reason));
        }
      }
    }
  }
}
