package org.laneless.internal.core.roads;

import org.laneless.internal.core.Warnings;
import org.laneless.model.Connector;

/** How fast a connector is driven. */
public final class ConnectorSpeed {
  /** In km/h. It is not maxspeed, which connectors from other programs carry to no effect. */
  public static final String TAG = "laneless:speed";

  /** A connector stands for the side streets inside a zone, unless its tag says otherwise. */
  public static final double DEFAULT_KMH = 15;

  private ConnectorSpeed() {}

  public static double kmh(Connector connector, Warnings warnings) {
    String text = connector.getTags().get(TAG);
    if (text == null) {
      return DEFAULT_KMH;
    }
    double kmh = Quantities.speedKmh(text);
    if (Double.isNaN(kmh)) {
      warnings.add(new WayProfile.OddTag(TAG, text).message(), "connector " + connector.getId());
      return DEFAULT_KMH;
    }
    return kmh;
  }
}
