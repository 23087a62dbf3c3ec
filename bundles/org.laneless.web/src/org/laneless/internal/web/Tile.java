package org.laneless.internal.web;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;

/** One picture of a source. Its x counts from 180° west, and its y from the north. */
record Tile(String template, int zoom, int x, int y) {
  /** The side of a tile in memory. */
  static final int PIXELS = 256;

  /** A coarser tile than this would lend less than four pixels. */
  private static final int STAND_IN_LEVELS = 6;

  URI address() {
    return URI.create(TileSource.fill(template, zoom, x, y));
  }

  /** This tile, and then the ever coarser ones that can stand in for it. */
  List<Tile> lineage() {
    List<Tile> tiles = new ArrayList<>(STAND_IN_LEVELS + 1);
    for (int up = 0; up <= Math.min(zoom, STAND_IN_LEVELS); up++) {
      tiles.add(new Tile(template, zoom - up, x >> up, y >> up));
    }
    return tiles;
  }

  /** Column and row are 0 or 1. */
  Tile quarter(int column, int row) {
    return new Tile(template, zoom + 1, 2 * x + column, 2 * y + row);
  }
}
