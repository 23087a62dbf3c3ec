package org.laneless.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.laneless.internal.core.compile.Streets;
import org.laneless.internal.core.run.Run;
import org.laneless.internal.render.Figures;
import org.laneless.internal.render.FlowMap;
import org.laneless.internal.render.FlowMap.Caption;
import org.laneless.internal.render.Fonts;
import org.laneless.internal.render.Pictures;
import org.laneless.internal.render.RoadIndex;

/**
 * The flow map of a run.
 *
 * @param warnings what it leaves out
 */
record RunMap(Optional<byte[]> png, List<String> warnings) {
  static RunMap draw(Run run) {
    RoadIndex roads = new RoadIndex(run.graph());
    if (!roads.hasExtent()) {
      return new RunMap(Optional.empty(), List.of());
    }
    if (!Fonts.areInstalled()) {
      return new RunMap(Optional.empty(), List.of("There is no flow map" + PageMaps.NO_FONTS));
    }
    FlowMap map =
        new FlowMap(roads, run.result().flow(), run.labels().leftHandTraffic(), caption(run));
    int missing = Streets.of(run.graph()).length - roads.within(roads.bounds()).length;
    return new RunMap(
        Optional.of(Pictures.png(map.size(), map::draw)),
        missing == 0
            ? List.of()
            : List.of("Links left off the map for want of coordinates: " + Figures.of(missing)));
  }

  private static Caption caption(Run run) {
    List<String> cautions = new ArrayList<>();
    if (run.loadedNothing()) {
      cautions.add("No trips loaded");
    } else if (!run.result().converged()) {
      cautions.add("Not converged");
    }
    if (run.syntheticDemand()) {
      cautions.add("Synthetic demand");
    }
    return new Caption(
        RunWords.title(run),
        RunWords.method(run) + ", relative gap " + Figures.scientific(run.result().relativeGap()),
        String.join("  ·  ", cautions));
  }
}
