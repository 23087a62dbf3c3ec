package org.laneless.internal.routes;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.laneless.internal.core.run.Router.Route;
import org.laneless.internal.render.ParetoPlot;
import org.laneless.internal.ui.Theme;
import org.laneless.model.Units;

/** Shows the plot of length against time. A click on a point selects its route. */
final class PlotCanvas {
  private final Canvas canvas;
  private List<Route> routes = List.of();
  private Units units = Units.METRIC;
  private int selected;

  PlotCanvas(Composite parent, IntConsumer onSelect) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    canvas.addListener(
        SWT.Paint,
        event ->
            plot()
                .ifPresent(
                    plot -> {
                      Image image =
                          new Image(
                              canvas.getDisplay(), (ImageDataProvider) zoom -> pixels(plot, zoom));
                      event.gc.drawImage(image, 0, 0);
                      image.dispose();
                    }));
    canvas.addListener(SWT.MouseDown, event -> routeAt(event).ifPresent(onSelect::accept));
    canvas.addListener(
        SWT.MouseMove,
        event ->
            canvas.setCursor(
                routeAt(event).isPresent()
                    ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND)
                    : null));
  }

  Control control() {
    return canvas;
  }

  void show(List<Route> found, Units foundUnits, int chosen) {
    routes = found;
    units = foundUnits;
    selected = chosen;
    canvas.redraw();
  }

  private Optional<Integer> routeAt(Event event) {
    return plot().flatMap(plot -> plot.routeAt(event.x, event.y));
  }

  private Optional<ParetoPlot> plot() {
    Point size = canvas.getSize();
    return routes.isEmpty() || size.x == 0 || size.y == 0
        ? Optional.empty()
        : Optional.of(new ParetoPlot(routes, units, size.x, size.y));
  }

  private ImageData pixels(ParetoPlot plot, int zoom) {
    int width = canvas.getSize().x * zoom / 100;
    int height = canvas.getSize().y * zoom / 100;
    BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = picture.createGraphics();
    g.scale(zoom / 100.0, zoom / 100.0);
    Color paper = canvas.getParent().getBackground();
    plot.draw(
        g,
        selected,
        new java.awt.Color(paper.getRed(), paper.getGreen(), paper.getBlue()),
        Theme.isDark());
    g.dispose();
    ImageData data = new ImageData(width, height, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    data.setPixels(0, 0, width * height, picture.getRGB(0, 0, width, height, null, 0, width), 0);
    return data;
  }
}
