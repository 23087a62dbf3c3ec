package org.laneless.internal.map.canvas;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.laneless.internal.panels.Background;
import org.laneless.internal.panels.ViewOptions;
import org.laneless.internal.render.Backdrop;
import org.laneless.internal.render.Grid;
import org.laneless.internal.render.MapStyle;
import org.laneless.internal.render.Projection;
import org.laneless.internal.web.TileSource;
import org.laneless.internal.web.Tiles;
import org.osgi.framework.FrameworkUtil;

/**
 * The grid and tile layers that the user has switched on, as things that the renderer can paint.
 */
final class Backgrounds {
  private final ViewOptions options;
  private final Runnable onArrival;

  /** Made by the first frame that needs it, since setting up HTTPS would hold the UI thread. */
  private volatile Optional<Tiles> tiles = Optional.empty();

  private boolean closed;

  Backgrounds(ViewOptions options, Runnable onArrival) {
    this.options = options;
    this.onArrival = onArrival;
  }

  private synchronized Optional<Tiles> tiles() {
    if (tiles.isEmpty() && !closed) {
      Path state = Platform.getStateLocation(FrameworkUtil.getBundle(Backgrounds.class)).toPath();
      tiles = Optional.of(new Tiles(state.resolve("tiles"), onArrival));
    }
    return tiles;
  }

  List<Backdrop> backdrops(Projection projection, MapStyle style) {
    List<Backdrop> backdrops = new ArrayList<>();
    for (Background layer : options.backgrounds()) {
      if (layer.source().isEmpty()) {
        backdrops.add(new Grid(projection, style, layer.opacity()));
      } else {
        backdrops.add(
            (graphics, view) ->
                tiles()
                    .ifPresent(
                        made ->
                            made.paint(
                                graphics,
                                layer.source().get(),
                                layer.opacity(),
                                projection.fromMap(view.visible()),
                                (int) view.screen().getWidth(),
                                (int) view.screen().getHeight())));
      }
    }
    return backdrops;
  }

  Stream<String> credits() {
    return sources().map(TileSource::credit);
  }

  /** Why tiles are missing, for the status bar. */
  Optional<String> problem() {
    return sources()
        .flatMap(source -> tiles.flatMap(made -> made.problem(source)).stream())
        .findFirst();
  }

  private Stream<TileSource> sources() {
    return options.backgrounds().stream().flatMap(layer -> layer.source().stream());
  }

  synchronized void close() {
    closed = true;
    tiles.ifPresent(Tiles::close);
  }
}
