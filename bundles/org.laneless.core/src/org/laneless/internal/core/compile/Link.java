package org.laneless.internal.core.compile;

import java.util.List;
import org.laneless.internal.core.roads.Delay;

/**
 * One direction of a way between two junctions, or of a connector.
 *
 * @param id stays the same across runs and edits elsewhere
 * @param from an index into {@link RoadGraph#junctions}
 * @param tolls for each vehicle class
 * @param fixedFlow of buses, in flow units
 * @param open for each vehicle class
 * @param shape x and y in turn, in the direction of travel; NaN where unknown
 */
public record Link(
    String id,
    Road road,
    int from,
    int to,
    double length,
    Delay delay,
    List<Double> tolls,
    double fixedFlow,
    List<Boolean> open,
    double[] shape) {

  /**
   * What a link is part of.
   *
   * @param id of the way or the connector
   * @param rank the road type's importance, 1 being the highest
   * @param offGround on a motorway or a bridge or in a tunnel, where no trip starts
   */
  public record Road(long id, String name, String type, int rank, boolean offGround) {
    static final String CONNECTOR = "connector";
    private static final int CONNECTOR_RANK = Integer.MAX_VALUE;

    static Road connector(long id, String zoneName) {
      return new Road(id, zoneName, CONNECTOR, CONNECTOR_RANK, false);
    }

    public boolean isConnector() {
      return rank == CONNECTOR_RANK;
    }
  }
}
