package org.laneless.internal.io;

import java.util.List;
import org.laneless.internal.core.compile.RoadGraph;

/** The vehicle class that is meant where none is named: the only one, or else cars. */
public final class UsualClass {
  private UsualClass() {}

  public static String among(List<String> names) {
    return names.size() == 1 ? names.get(0) : "car";
  }

  public static String of(RoadGraph graph) {
    return among(graph.classes().stream().map(RoadGraph.Vehicles::name).toList());
  }
}
