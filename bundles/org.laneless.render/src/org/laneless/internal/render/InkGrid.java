package org.laneless.internal.render;

import java.awt.geom.Rectangle2D;

/** A coarse record of how much a map shows in each place, so that labels can hide the least. */
final class InkGrid {
  private static final double CELL_PIXELS = 6;

  private final Rectangle2D frame;
  private final int columns;
  private final int rows;
  private final float[] cells;

  InkGrid(Rectangle2D frame) {
    this.frame = frame;
    columns = (int) (frame.getWidth() / CELL_PIXELS) + 1;
    rows = (int) (frame.getHeight() / CELL_PIXELS) + 1;
    cells = new float[columns * rows];
  }

  /** Adds a line; a cell that it covers whole gains about its importance. */
  void add(double[] line, double widthPixels, double importance) {
    for (int i = 2; i < line.length; i += 2) {
      double length = Polylines.step(line, i);
      int pieces = (int) Math.ceil(length / CELL_PIXELS);
      for (int piece = 0; piece < pieces; piece++) {
        double along = (piece + 0.5) / pieces;
        int cell =
            cell(
                line[i - 2] + along * (line[i] - line[i - 2]),
                line[i - 1] + along * (line[i + 1] - line[i - 1]));
        cells[cell] += importance * widthPixels * length / pieces / (CELL_PIXELS * CELL_PIXELS);
      }
    }
  }

  /** The mean under a line of text that is centred on the point. */
  double under(double x, double y, double radians, double widthPixels) {
    double cos = Math.cos(radians);
    double sin = Math.sin(radians);
    double sum = 0;
    int count = 0;
    for (double along = -widthPixels / 2; along <= widthPixels / 2; along += CELL_PIXELS) {
      for (double across = -CELL_PIXELS; across <= CELL_PIXELS; across += CELL_PIXELS) {
        sum += cells[cell(x + along * cos - across * sin, y + along * sin + across * cos)];
        count++;
      }
    }
    return sum / count;
  }

  private int cell(double x, double y) {
    int column = (int) Math.max(0, Math.min(columns - 1, (x - frame.getX()) / CELL_PIXELS));
    int row = (int) Math.max(0, Math.min(rows - 1, (y - frame.getY()) / CELL_PIXELS));
    return row * columns + column;
  }
}
