package org.laneless.internal.render;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.render.Feature.Patch;

/** Paints the editor's map, on any thread. */
public final class MapPainter {
  private static final int MOST_AREAS = 10_000;
  private static final int MOST_CONNECTORS = 4000;
  private static final double SCALE_BAR_PIXELS = 140;
  private static final double INSET_PIXELS = 10;
  private static final double CREDIT_PIXELS = 17;

  /** The last pen that was used, whose image and lettering the next frame can use again. */
  private static final AtomicReference<@Nullable RasterPen> SPARE = new AtomicReference<>();

  private MapPainter() {}

  /**
   * Fills the viewport's screen, at the density that the graphics are scaled to. If it is
   * cancelled, it throws and has painted nothing.
   */
  public static void paint(Graphics2D g, MapFrame frame, Progress progress) {
    Rectangle2D screen = frame.viewport().screen();
    double density = Math.abs(g.getTransform().getScaleX());
    RasterPen spare = SPARE.getAndSet(null);
    RasterPen pen =
        spare != null && spare.fits(screen, density) ? spare : new RasterPen(screen, density);
    try {
      pen.show(g, screen, same -> draw(same, frame, progress));
    } finally {
      SPARE.set(pen);
    }
  }

  /** Draws the scale bar and the credits, which stay put while the map moves. */
  public static void paintFurniture(Graphics2D g, MapFrame frame) {
    GraphicsPen.draw(g, pen -> drawFurniture(pen, frame));
  }

  static void draw(Pen pen, MapFrame frame, Progress progress) {
    Viewport view = frame.viewport();
    boolean grey = frame.overlays().stream().anyMatch(Overlay::greysRoads);
    MapStyle style = grey ? frame.style().withGreyRoads() : frame.style();
    pen.fill(view.screen().getBounds(), style.background());
    for (Backdrop backdrop : frame.backdrops()) {
      progress.checkCancelled();
      if (backdrop instanceof Grid grid) {
        grid.draw(pen, view);
      } else {
        pen.paint(backdrop, view);
      }
    }
    Sketch sketch = new Sketch(pen, view);
    Detail detail = new Detail(frame.scene(), view, frame.layers());
    List<Patch> areas =
        frame.layers().shows(Kind.AREAS) ? detail.inView(Shelf.AREAS, MOST_AREAS) : List.of();
    for (AreaStyle each : AreaStyle.values()) {
      List<double[]> rings =
          areas.stream().filter(area -> area.style() == each).map(Patch::line).toList();
      each.draw(sketch, rings, style, frame.backdrops().isEmpty() ? 1 : 0.5);
    }
    RoadLayer roads = new RoadLayer(sketch, detail, style);
    roads.draw(progress);
    if (frame.layers().shows(Kind.CONNECTORS)) {
      sketch.ink(
          Colours.translucent(style.colour("connector"), detail.partsTwins() ? 1 : 0.6),
          style.width("connector"));
      detail
          .inView(Shelf.CONNECTORS, MOST_CONNECTORS)
          .forEach(tie -> sketch.dash(tie.line(), 4, 8));
    }
    Labels labels =
        new Labels(
            view.screen(),
            Colours.translucent(style.dark() ? style.background() : Color.WHITE, 0.9));
    SymbolLayer symbols = new SymbolLayer(sketch, detail, style, labels, grey);
    roads.drawBanSigns(labels);
    if (Fonts.areInstalled()) {
      frame.overlays().forEach(overlay -> overlay.placeLabels(view, style, labels));
    }
    if (frame.layers().shows(Kind.NAMES) && Fonts.areInstalled()) {
      RoadNames.place(
          roads.roads(),
          sketch,
          detail,
          new TextStyle(Font.PLAIN, 11, style.colour("text")),
          labels);
      placeAreaNames(areas, view, style, labels);
    }
    progress.checkCancelled();
    SelectionLayer selection =
        new SelectionLayer(
            sketch, detail, style, frame.scene().featuresOf(frame.selection(), progress));
    frame.overlays().forEach(overlay -> overlay.drawLines(sketch, style));
    selection.drawLines(roads);

    roads.drawArrows(labels);
    symbols.drawNodes();
    labels.draw(pen);
    selection.drawHalos();
    FindingLayer findings = new FindingLayer(sketch, detail, marks(frame, grey));
    findings.drawStems(style);
    symbols.drawSigns();
    findings.drawBadges();
    frame.overlays().forEach(overlay -> overlay.drawKey(sketch, style));
    pen.flush();
  }

  /** A city has so many warnings that they would bury its results. */
  private static List<Mark> marks(MapFrame frame, boolean aboveResults) {
    return frame.layers().shows(Kind.FINDINGS)
        ? frame.marks().stream().filter(mark -> !aboveResults || mark.error()).toList()
        : List.of();
  }

  /** At the middle of each area that is wide enough, and has its middle inside it. */
  private static void placeAreaNames(
      List<Patch> areas, Viewport view, MapStyle style, Labels labels) {
    TextStyle names = new TextStyle(Font.ITALIC, 11, style.faded(style.colour("text"), 0.7));
    for (Patch area : areas) {
      if (area.style() != AreaStyle.ZONE_BOUNDARY && !area.name().isEmpty()) {
        Path2D shape = new Path2D.Double();
        Polylines.append(shape, view.toScreen(area.line(), 2));
        Rectangle2D box = shape.getBounds2D();
        if (box.getWidth() > 50
            && shape.contains(box.getCenterX(), box.getCenterY())
            && box.getWidth() > labels.width(area.name(), names)) {
          labels.place(area.name(), names, box.getCenterX(), box.getCenterY(), 0);
        }
      }
    }
  }

  static void drawFurniture(Pen pen, MapFrame frame) {
    if (!Fonts.areInstalled()) {
      return;
    }
    Rectangle2D screen = frame.viewport().screen();
    TextStyle text = new TextStyle(Font.PLAIN, 11, frame.style().colour("text"));
    Color plate = Colours.translucent(frame.style().background(), 0.85);
    ScaleBar.of(frame.scene().projection(), frame.viewport(), SCALE_BAR_PIXELS)
        .ifPresent(
            bar -> {
              pen.fill(
                  new Rectangle2D.Double(
                      screen.getMinX(), screen.getMaxY() - 30, bar.pixels() + 2 * INSET_PIXELS, 30),
                  plate);
              bar.draw(
                  pen, text, screen.getMinX() + INSET_PIXELS + bar.pixels(), screen.getMaxY() - 8);
            });
    double y = screen.getMaxY();
    for (String credit :
        frame.credits().stream().filter(each -> !each.isBlank()).distinct().toList()) {
      Lettering line = new Lettering(credit, text, Colours.CLEAR);
      double width = line.width() + INSET_PIXELS;
      y -= CREDIT_PIXELS;
      pen.fill(new Rectangle2D.Double(screen.getMaxX() - width, y, width, CREDIT_PIXELS), plate);
      pen.write(line, screen.getMaxX() - width / 2, y + CREDIT_PIXELS / 2, 0);
    }
    pen.flush();
  }
}
