package org.laneless.internal.core.roads;

import java.util.List;
import org.laneless.model.DelayFunction;

/**
 * What a way's tags mean.
 *
 * @param roadType its highway tag, or empty
 * @param rank that type's importance, 1 being the highest
 * @param oddTags tags that could not be read, in whose place a default stands
 */
public record WayProfile(
    String roadType,
    int rank,
    Direction forward,
    Direction backward,
    List<OddTag> oddTags,
    Curve curve) {

  /** How its road type congests. */
  public record Curve(DelayFunction function, double factor, double power) {}

  /**
   * One direction of a way.
   *
   * @param open for each vehicle class, in the network's order
   */
  public record Direction(
      List<Boolean> open, boolean buses, Measure widthMetres, Measure speedKmh) {
    public boolean isDriven() {
      return open.contains(true);
    }
  }

  /** A number, and where it came from in words. */
  public record Measure(double value, String source) {}

  /** A tag whose value is unreadable or impossible. */
  public record OddTag(String key, String value) {
    public String message() {
      return key + "=" + value + " is not a value that can be used, so the default stands in";
    }
  }

  public Direction direction(boolean isForward) {
    return isForward ? forward : backward;
  }

  public boolean isDriven() {
    return forward.isDriven() || backward.isDriven();
  }

  public boolean isMotorway() {
    return roadType.startsWith("motorway");
  }
}
