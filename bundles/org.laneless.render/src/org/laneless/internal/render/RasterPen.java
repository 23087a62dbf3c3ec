package org.laneless.internal.render;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A pen for the screen. It writes antialiased lines straight into the pixels of its own image,
 * because Java2D strokes too few of them in a frame's time to draw a city.
 */
final class RasterPen implements Pen {
  private static final int FULL = 255;
  private static final int MOST_SPRITES = 500;
  private static final double WIDEST_SPRITE_PIXELS = 2000;

  private final BufferedImage image;
  private final Graphics2D g;
  private final int[] pixels;
  private final int columns;
  private final int rows;
  private final double scale;
  private final Map<Lettering, BufferedImage> sprites = new LinkedHashMap<>(MOST_SPRITES, 1, true);

  /**
   * For each pixel, the last batch that touched it in the high byte and its coverage in the low.
   */
  private final char[] covered;

  private double left;
  private double top;
  private int batch;
  private int rgb;
  private int alpha;
  private float reach;

  RasterPen(Rectangle2D screen, double scale) {
    this.scale = scale;
    columns = Pictures.pixels(screen.getWidth(), scale);
    rows = Pictures.pixels(screen.getHeight(), scale);
    image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_RGB);
    pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    covered = new char[pixels.length];
    g = image.createGraphics();
    g.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }

  boolean fits(Rectangle2D screen, double density) {
    return density == scale
        && columns == Pictures.pixels(screen.getWidth(), scale)
        && rows == Pictures.pixels(screen.getHeight(), scale);
  }

  /** Draws a picture that fills the screen, and copies it there. */
  void show(Graphics2D target, Rectangle2D screen, Consumer<Pen> drawing) {
    left = screen.getX();
    top = screen.getY();
    g.setTransform(new AffineTransform(scale, 0, 0, scale, -left * scale, -top * scale));
    drawing.accept(this);
    target.drawImage(image, new AffineTransform(1 / scale, 0, 0, 1 / scale, left, top), null);
  }

  @Override
  public void ink(Color colour, double widthPixels) {
    batch += FULL + 1;
    if (batch > Character.MAX_VALUE) {
      Arrays.fill(covered, (char) 0);
      batch = 0;
    }
    double width = widthPixels * scale;
    rgb = colour.getRGB();
    // A line thinner than a pixel is drawn as a paler one.
    alpha = (int) Math.round(colour.getAlpha() * Math.min(1, width) * (FULL + 1) / FULL);
    reach = (float) (Math.max(1, width) / 2 + 0.5);
  }

  @Override
  public void line(double x1, double y1, double x2, double y2) {
    capsule(
        (float) ((x1 - left) * scale - 0.5),
        (float) ((y1 - top) * scale - 0.5),
        (float) ((x2 - x1) * scale),
        (float) ((y2 - y1) * scale));
  }

  /** Covers each pixel by its distance from the segment. Pixels' centres are at whole numbers. */
  private void capsule(float x, float y, float dx, float dy) {
    float squared = dx * dx + dy * dy;
    float inverse = squared > 1e-6f ? 1 / squared : 0;
    int firstRow = Math.max(0, above((dy < 0 ? y + dy : y) - reach));
    int lastRow = Math.min(rows, above((dy < 0 ? y : y + dy) + reach));
    int firstColumn = Math.max(0, above((dx < 0 ? x + dx : x) - reach));
    int lastColumn = Math.min(columns, above((dx < 0 ? x : x + dx) + reach));
    boolean flat = Math.abs(dy) < 0.5f;
    float slope = flat ? 0 : dx / dy;
    float half = flat ? Math.abs(dx) + reach : reach * (float) Math.sqrt(squared) / Math.abs(dy);
    for (int row = firstRow; row < lastRow; row++) {
      float down = row - y;
      float middle = x + slope * down;
      int end = Math.min(lastColumn, above(middle + half));
      for (int column = Math.max(firstColumn, above(middle - half)); column < end; column++) {
        float across = column - x;
        float along = (across * dx + down * dy) * inverse;
        along = (Math.abs(along) - Math.abs(along - 1) + 1) * 0.5f;
        float offX = across - along * dx;
        float offY = down - along * dy;
        int coverage = (int) (FULL * (reach - (float) Math.sqrt(offX * offX + offY * offY)));
        cover(row * columns + column, Math.min(FULL, coverage));
      }
    }
  }

  /** The next whole number, for anything that is not left of the image or above it. */
  private static int above(float value) {
    return (int) (value + 1);
  }

  /** Raises a pixel's coverage by this batch, blending in only what it has not had yet. */
  private void cover(int at, int coverage) {
    int before = Math.max(0, covered[at] - batch);
    if (coverage > before) {
      covered[at] = (char) (batch + coverage);
      int share = (coverage - before + (coverage >> 7)) * alpha;
      share =
          before == 0 ? share >> 8 : Math.min(FULL + 1, share / (FULL + 1 - (before * alpha >> 8)));
      int old = pixels[at];
      int redBlue = (old & 0xff00ff) * (FULL + 1 - share) + (rgb & 0xff00ff) * share;
      int green = (old & 0xff00) * (FULL + 1 - share) + (rgb & 0xff00) * share;
      pixels[at] = ((redBlue & 0xff00ff00) | (green & 0xff0000)) >>> 8;
    }
  }

  @Override
  public void fill(Shape shape, Color colour) {
    g.setColor(colour);
    g.fill(shape);
  }

  @Override
  public void write(Lettering text, double x, double y, double radians) {
    if (text.width() > WIDEST_SPRITE_PIXELS) {
      return;
    }
    // Finer than the screen, so that it stays sharp when it is turned.
    double fine = Math.ceil(scale) + 1;
    BufferedImage sprite = sprites.computeIfAbsent(text, same -> text.sprite(fine));
    if (sprites.size() > MOST_SPRITES) {
      sprites.remove(sprites.keySet().iterator().next());
    }
    AffineTransform place = AffineTransform.getTranslateInstance(x, y);
    place.rotate(radians);
    place.scale(1 / fine, 1 / fine);
    place.translate(-sprite.getWidth() / 2.0, -sprite.getHeight() / 2.0);
    g.drawImage(sprite, place, null);
  }

  @Override
  public void paint(Backdrop backdrop, Viewport view) {
    Graphics2D own = (Graphics2D) g.create();
    try {
      backdrop.paint(own, view);
    } finally {
      own.dispose();
    }
  }

  @Override
  public void flush() {
    // Nothing is held back.
  }
}
