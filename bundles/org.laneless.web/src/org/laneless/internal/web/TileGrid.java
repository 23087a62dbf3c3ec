package org.laneless.internal.web;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** Which tiles a picture shows, and where. Positions are fractions of the world's square. */
final class TileGrid {
  /** A place for a tile. Its column runs on past the date line, where the tile's x starts again. */
  record Cell(Tile tile, long column) {}

  private static final int MAX_CELLS = 400;
  private static final int DEEPEST_ZOOM = 24;

  /** Beyond this a tile is a blur, and the corners of its stand-ins would overflow. */
  private static final double MAX_CELL_PIXELS = 1 << 20;

  private final double west;
  private final double east;
  private final double north;
  private final double south;
  private final int widthPixels;
  private final int heightPixels;

  TileGrid(Envelope degrees, int widthPixels, int heightPixels) {
    this.west = (degrees.getMinX() + 180) / 360;
    this.east = (degrees.getMaxX() + 180) / 360;
    this.north = down(degrees.getMaxY());
    this.south = down(degrees.getMinY());
    this.widthPixels = widthPixels;
    this.heightPixels = heightPixels;
  }

  private static double down(double latitude) {
    double radians = Math.toRadians(Math.max(-90 + 1e-9, Math.min(90 - 1e-9, latitude)));
    return 0.5 - Math.log(Math.tan(Math.PI / 4 + radians / 2)) / (2 * Math.PI);
  }

  /** Nearest the centre first, at the zoom whose tiles are closest to their natural size. */
  List<Cell> cells(TileSource source) {
    if (!(east > west && south > north) || widthPixels < 1 || heightPixels < 1) {
      return List.of();
    }
    double worldPixels = widthPixels / (east - west);
    long natural = Math.round(Math.log(worldPixels / Tile.PIXELS) / Math.log(2));
    int deepest = Math.min(DEEPEST_ZOOM, source.maxZoom());
    for (int zoom = (int) Math.max(0, Math.min(deepest, natural)); zoom >= 0; zoom--) {
      int side = 1 << zoom;
      double count = ((east - west) * side + 2) * Math.min(side, (south - north) * side + 2);
      if (count <= MAX_CELLS && worldPixels / side <= MAX_CELL_PIXELS) {
        return cells(source, zoom);
      }
    }
    return List.of();
  }

  private List<Cell> cells(TileSource source, int zoom) {
    int side = 1 << zoom;
    List<Cell> cells = new ArrayList<>();
    for (int row = (int) Math.max(0, north * side); row < Math.min(side, south * side); row++) {
      for (long column = (long) Math.floor(west * side); column < east * side; column++) {
        if (bounds(zoom, column, row).intersects(0, 0, widthPixels, heightPixels)) {
          Tile tile = new Tile(source.template(), zoom, Math.floorMod(column, side), row);
          cells.add(new Cell(tile, column));
        }
      }
    }
    double centreColumn = (west + east) / 2 * side - 0.5;
    double centreRow = (north + south) / 2 * side - 0.5;
    cells.sort(
        Comparator.comparingDouble(
            cell -> Math.hypot(cell.column() - centreColumn, cell.tile().y() - centreRow)));
    return cells;
  }

  /** Neighbours round their common edge alike, at any zoom, so there is no gap or overlap. */
  Rectangle bounds(int zoom, long column, int row) {
    double side = 1 << zoom;
    int left = across(column / side);
    int top = along(row / side);
    return new Rectangle(
        left, top, across((column + 1) / side) - left, along((row + 1) / side) - top);
  }

  private int across(double x) {
    return (int) Math.round((x - west) / (east - west) * widthPixels);
  }

  private int along(double y) {
    return (int) Math.round((y - north) / (south - north) * heightPixels);
  }
}
