package org.laneless.internal.render;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Makes images, with no need of a display. */
public final class Pictures {
  private Pictures() {}

  public static byte[] png(Dimension size, Consumer<Graphics2D> drawing) {
    return encode(draw(new Rectangle(size), 1, BufferedImage.TYPE_3BYTE_BGR, drawing), "png");
  }

  static BufferedImage draw(
      Rectangle2D screen, double scale, int type, Consumer<Graphics2D> drawing) {
    BufferedImage image =
        new BufferedImage(
            pixels(screen.getWidth(), scale), pixels(screen.getHeight(), scale), type);
    Graphics2D g = image.createGraphics();
    try {
      smooth(g);
      g.scale(scale, scale);
      g.translate(-screen.getX(), -screen.getY());
      drawing.accept(g);
    } finally {
      g.dispose();
    }
    return image;
  }

  static int pixels(double length, double scale) {
    return Math.max(1, (int) Math.ceil(length * scale));
  }

  static void smooth(Graphics2D g) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }

  /** The format is "png" or "jpeg". */
  static byte[] encode(BufferedImage image, String format) {
    ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    if (format.equals("jpeg")) {
      // The default smears thin lines and accents.
      settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      settings.setCompressionQuality(0.92f);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), settings);
    } catch (IOException impossible) {
      throw new UncheckedIOException("Memory is always writable", impossible);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }
}
