package org.laneless.internal.render;

import java.util.List;
import org.laneless.model.Area;
import org.laneless.model.Connector;
import org.laneless.model.Element;
import org.laneless.model.Node;
import org.laneless.model.TurnRestriction;
import org.laneless.model.Way;
import org.laneless.model.Zone;
import org.locationtech.jts.geom.Envelope;

/** An element as a scene holds it: in map units, and with all that is needed to draw it. */
sealed interface Feature {
  /** Only an identity: it may be changing on another thread. */
  Element element();

  Shelf<?> shelf();

  /** A null envelope where there is no position. */
  Envelope box();

  /** A feature at one point, whose x and y are NaN where that is unknown. */
  sealed interface Place extends Feature {
    double x();

    double y();

    @Override
    default Envelope box() {
      return Double.isNaN(x()) ? new Envelope() : new Envelope(x(), x(), y(), y());
    }
  }

  /** A feature along a line of x and y in turn. */
  sealed interface Course extends Feature {
    double[] line();

    @Override
    default Envelope box() {
      return Polylines.box(line());
    }
  }

  /** One visit of a way to a node. */
  record Use(String roadType, boolean ends) {}

  /** A node. */
  record Spot(Node element, double x, double y, boolean signal, List<Use> uses) implements Place {
    boolean isBend() {
      return uses.size() == 1 && !uses.get(0).ends;
    }

    @Override
    public Shelf<?> shelf() {
      if (signal) {
        return Shelf.SIGNALS;
      }
      return isBend() ? Shelf.BENDS : Shelf.JUNCTIONS;
    }
  }

  /** A way. Its nodes are kept so that an edit can tell which of them it has left. */
  record Road(Way element, double[] line, RoadLook look, boolean buses, List<Node> nodes)
      implements Course {
    @Override
    public Shelf<?> shelf() {
      return Shelf.of(look.style());
    }
  }

  /** A zone. */
  record Centroid(Zone element, double x, double y, long number, String name, boolean onNode)
      implements Place {
    @Override
    public Shelf<?> shelf() {
      return Shelf.ZONES;
    }
  }

  /** A connector. */
  record Tie(Connector element, double[] line) implements Course {
    @Override
    public Shelf<?> shelf() {
      return Shelf.CONNECTORS;
    }
  }

  /** An area, whose line ends where it starts. */
  record Patch(Area element, double[] line, AreaStyle style, String name) implements Course {
    @Override
    public Shelf<?> shelf() {
      return Shelf.AREAS;
    }
  }

  /**
   * A turn restriction, at the end of the way that it is from.
   *
   * @param in the heading of traffic that arrives, in radians on the screen
   * @param out the heading of traffic that leaves
   */
  record Turn(
      TurnRestriction element,
      double x,
      double y,
      double in,
      double out,
      boolean bans,
      List<Way> ways)
      implements Place {
    @Override
    public Shelf<?> shelf() {
      return Shelf.TURNS;
    }

    /** From -π to π; positive to the right. */
    double angle() {
      return Math.IEEEremainder(out - in, 2 * Math.PI);
    }

    boolean turnsBack() {
      return Math.abs(angle()) > 0.85 * Math.PI;
    }
  }
}
