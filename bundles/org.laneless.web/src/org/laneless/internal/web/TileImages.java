package org.laneless.internal.web;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes tiles to one size and pixel format, which bounds memory and draws fast. */
final class TileImages {
  static final int MAX_PIXELS = 1024;

  private static final Set<String> FORMATS = Set.of("png", "jpeg", "gif");

  private TileImages() {}

  /** Empty if the bytes are no picture, or one that is too large. */
  static Optional<BufferedImage> decode(byte[] bytes) {
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        return Optional.empty();
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(in, true, true);
        return FORMATS.contains(reader.getFormatName().toLowerCase(Locale.ROOT))
                && Math.max(reader.getWidth(0), reader.getHeight(0)) <= MAX_PIXELS
            ? Optional.of(standard(reader.read(0)))
            : Optional.empty();
      } finally {
        reader.dispose();
      }
    } catch (IOException | RuntimeException damaged) {
      // Decoders meet damage with all kinds of unchecked exception.
      return Optional.empty();
    }
  }

  private static BufferedImage standard(BufferedImage given) {
    int type =
        given.getColorModel().hasAlpha()
            ? BufferedImage.TYPE_INT_ARGB_PRE
            : BufferedImage.TYPE_INT_RGB;
    BufferedImage image = new BufferedImage(Tile.PIXELS, Tile.PIXELS, type);
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    g.drawImage(given, 0, 0, Tile.PIXELS, Tile.PIXELS, null);
    g.dispose();
    return image;
  }
}
