package org.laneless.internal.web;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.laneless.internal.web.TileGrid.Cell;
import org.locationtech.jts.geom.Envelope;

/**
 * Draws the background maps of one view. Several views may share a cache folder; they always share
 * the limits on each server.
 */
public final class Tiles implements AutoCloseable {
  private static final long MEMORY_BYTES = 128L << 20;
  private static final long DISK_BYTES = 512L << 20;
  private static final Map<String, Server> SERVERS = new ConcurrentHashMap<>();

  private final Map<String, Server> servers;
  private final TileFetcher fetcher;
  private final TileLoader loader;

  /** The callback, on any thread, asks for a new frame. Loading stops if none is painted. */
  public Tiles(Path cacheFolder, Runnable onArrival) {
    this(cacheFolder, onArrival, InstantSource.system(), SERVERS, MEMORY_BYTES);
  }

  Tiles(
      Path cacheFolder,
      Runnable onArrival,
      InstantSource clock,
      Map<String, Server> servers,
      long memoryBytes) {
    this.servers = servers;
    this.fetcher = new TileFetcher(new TileFolder(cacheFolder, DISK_BYTES), clock);
    this.loader = new TileLoader(fetcher, clock, memoryBytes, onArrival);
  }

  /**
   * Draws what is in memory and starts to load the rest, never waiting for disk or network.
   *
   * @param degrees the longitudes and latitudes that exactly fill the picture in Web Mercator
   */
  public void paint(
      Graphics2D g,
      TileSource source,
      double opacity,
      Envelope degrees,
      int widthPixels,
      int heightPixels) {
    TileGrid grid = new TileGrid(degrees, widthPixels, heightPixels);
    List<Cell> cells = opacity > 0 ? grid.cells(source) : List.of();
    loader.show(source, server(source), cells.stream().map(Cell::tile).distinct().toList());
    for (Cell cell : cells) {
      Graphics2D inCell = (Graphics2D) g.create();
      try {
        inCell.setComposite(AlphaComposite.SrcOver.derive((float) Math.min(1, opacity)));
        // Smoothed edges would show as seams.
        inCell.setRenderingHint(
            RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        inCell.setRenderingHint(
            RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        inCell.clipRect(0, 0, widthPixels, heightPixels);
        paintCell(inCell, grid, cell);
      } finally {
        inCell.dispose();
      }
    }
  }

  /** Uses the tile, or else part of a coarser one, or else the finer ones left from zooming out. */
  private void paintCell(Graphics2D g, TileGrid grid, Cell cell) {
    Tile own = cell.tile();
    g.clip(grid.bounds(own.zoom(), cell.column(), own.y()));
    for (Tile tile : own.lineage()) {
      if (draw(g, grid, tile, cell.column() >> (own.zoom() - tile.zoom()))) {
        return;
      }
    }
    for (int column = 0; column < 2; column++) {
      for (int row = 0; row < 2; row++) {
        draw(g, grid, own.quarter(column, row), 2 * cell.column() + column);
      }
    }
  }

  private boolean draw(Graphics2D g, TileGrid grid, Tile tile, long column) {
    BufferedImage image = loader.image(tile);
    if (image != null) {
      Rectangle box = grid.bounds(tile.zoom(), column, tile.y());
      g.drawImage(image, box.x, box.y, box.width, box.height, null);
    }
    return image != null;
  }

  /** One line on why the source's map may be missing or old. */
  public Optional<String> problem(TileSource source) {
    return server(source)
        .problem()
        .or(
            () ->
                loader.isBlank(source)
                    ? Optional.of("has no tiles for this view")
                    : Optional.empty())
        .map(cause -> source.server() + " " + cause)
        .or(fetcher::diskProblem)
        .map(line -> source.name() + ": " + line);
  }

  private Server server(TileSource source) {
    return servers.computeIfAbsent(source.server(), name -> new Server());
  }

  @Override
  public void close() {
    loader.close();
  }
}
