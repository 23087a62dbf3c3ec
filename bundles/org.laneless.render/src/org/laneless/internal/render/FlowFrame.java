package org.laneless.internal.render;

import java.util.Arrays;
import org.locationtech.jts.geom.Envelope;

/** Chooses the part of a network that a flow map shows. */
final class FlowFrame {
  /** On each side, the share of the streets that may be cut off if they are unloaded. */
  private static final double FRINGE_SHARE = 0.05;

  private FlowFrame() {}

  /** Every loaded street and the body of the network, without the stray ends of an extract. */
  static Envelope of(RoadIndex roads, double[] flow) {
    int[] links = roads.within(roads.bounds());
    double[] xs = new double[links.length];
    double[] ys = new double[links.length];
    Envelope frame = new Envelope();
    for (int i = 0; i < links.length; i++) {
      double[] line = roads.line(links[i]);
      xs[i] = line[0];
      ys[i] = line[1];
      for (int at = 0; flow[links[i]] > 0 && at < line.length; at += 2) {
        frame.expandToInclude(line[at], line[at + 1]);
      }
    }
    int fringe = (int) (FRINGE_SHARE * links.length);
    if (fringe == 0 || frame.getArea() == 0) {
      return roads.bounds();
    }
    Arrays.sort(xs);
    Arrays.sort(ys);
    frame.expandToInclude(xs[fringe], ys[fringe]);
    frame.expandToInclude(xs[links.length - 1 - fringe], ys[links.length - 1 - fringe]);
    return frame;
  }
}
