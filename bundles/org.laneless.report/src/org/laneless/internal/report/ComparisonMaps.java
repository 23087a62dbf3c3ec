package org.laneless.internal.report;

import java.awt.Dimension;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.analysis.Difference;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.render.BandScale;
import org.laneless.internal.render.DifferenceOverlay;
import org.laneless.internal.render.FlowOverlay;
import org.laneless.internal.render.FlowStyle;
import org.laneless.internal.render.Fonts;
import org.laneless.internal.render.MapFrame;
import org.laneless.internal.render.MapPainter;
import org.laneless.internal.render.MapScene;
import org.laneless.internal.render.MapStyle;
import org.laneless.internal.render.Overlay;
import org.laneless.internal.render.Pictures;
import org.laneless.internal.render.Projection;
import org.laneless.internal.render.RunScenes;
import org.laneless.internal.render.Viewport;
import org.locationtech.jts.geom.Envelope;

/** Draws the maps of a comparison, all of one area and with one scale for their flows. */
final class ComparisonMaps {

  private static final int DENSITY = 2;
  private static final int MARGIN = 20;

  /** Room at the side for the key. */
  private static final int KEY_WIDTH = 170;

  private final Envelope bounds;
  private final Map<RunResult, MapScene> scenes = new HashMap<>();
  private final FlowStyle flowStyle;
  private final List<RunResult> drawn;

  ComparisonMaps(List<RunResult> runs, Warnings warnings) {
    drawn = Fonts.areInstalled() ? runs.stream().filter(RunResult::hasShapes).toList() : List.of();
    flowStyle = new FlowStyle("", 0, 0, Optional.of(BandScale.of(runs, "")));
    bounds = ground(drawn);
    for (RunResult run : runs) {
      if (!run.hasShapes()) {
        warnings.add(
            "There is no flow map of “"
                + run.name()
                + "”, because its results hold no coordinates");
      }
    }
    if (!Fonts.areInstalled()) {
      warnings.add("There are no maps" + PageMaps.NO_FONTS);
    }
  }

  /** Holds each street that any run loads, or every street if none is loaded. */
  static Envelope ground(List<RunResult> runs) {
    Envelope loaded = new Envelope();
    Envelope unloaded = new Envelope();
    for (RunResult run : runs) {
      Projection projection = Projection.of(run);
      for (int link = 0; link < run.linkCount(); link++) {
        double[] shape = run.shape(link);
        Envelope box = run.flow(link) > 0 ? loaded : unloaded;
        for (int i = 0; !run.isConnector(link) && i < shape.length; i += 2) {
          box.expandToInclude(projection.mapX(shape[i]), projection.mapY(shape[i + 1]));
        }
      }
    }
    return loaded.isNull() ? unloaded : loaded;
  }

  Optional<byte[]> flows(RunResult run, Progress progress) {
    return drawn.contains(run)
        ? Optional.of(png(run, new FlowOverlay(run, flowStyle), progress))
        : Optional.empty();
  }

  Optional<byte[]> difference(Difference difference, Progress progress) {
    return Stream.of(difference.b(), difference.a())
        .filter(drawn::contains)
        .findFirst()
        .map(run -> png(run, new DifferenceOverlay(difference), progress));
  }

  private byte[] png(RunResult run, Overlay overlay, Progress progress) {
    Viewport view = PageMaps.view(bounds, KEY_WIDTH, MARGIN);
    Rectangle2D sheet = view.screen();
    MapScene scene = scenes.computeIfAbsent(run, RunScenes::of);
    MapFrame frame = RunScenes.frame(scene, view, MapStyle.LIGHT, run.credit(), List.of(overlay));
    return Pictures.png(
        new Dimension(DENSITY * (int) sheet.getWidth(), DENSITY * (int) sheet.getHeight()),
        g -> {
          g.scale(DENSITY, DENSITY);
          MapPainter.paint(g, frame, progress);
          MapPainter.paintFurniture(g, frame);
        });
  }
}
