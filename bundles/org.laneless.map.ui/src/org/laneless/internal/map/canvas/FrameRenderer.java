package org.laneless.internal.map.canvas;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.render.MapFrame;
import org.laneless.internal.render.MapPainter;
import org.laneless.internal.render.Viewport;

/** Paints frames on a thread of its own. When it falls behind, it skips to the latest request. */
final class FrameRenderer {
  /** A painted frame, at the screen's zoom in percent. */
  record Picture(ImageData pixels, int zoom, Viewport viewport) {}

  /** Blue, green and red bytes in turn, which GTK takes without converting them. */
  private static final PaletteData PALETTE = new PaletteData(0xFF00, 0xFF0000, 0xFF000000);

  private record Request(MapFrame frame, int zoom) {}

  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread painter = new Thread(work, "Map painter");
            painter.setDaemon(true);
            return painter;
          });
  private final AtomicReference<Optional<Request>> wanted = new AtomicReference<>(Optional.empty());
  private final Consumer<Picture> onPainted;
  private BufferedImage buffer = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);

  /** The consumer is called on the painting thread. */
  FrameRenderer(Consumer<Picture> onPainted) {
    this.onPainted = onPainted;
  }

  void request(MapFrame frame, int zoom) {
    if (wanted.getAndSet(Optional.of(new Request(frame, zoom))).isEmpty()) {
      thread.execute(() -> wanted.getAndSet(Optional.empty()).ifPresent(this::paint));
    }
  }

  private void paint(Request request) {
    Rectangle2D screen = request.frame.viewport().screen();
    double scale = request.zoom / 100.0;
    int width = (int) Math.ceil(screen.getWidth() * scale);
    int height = (int) Math.ceil(screen.getHeight() * scale);
    if (buffer.getWidth() != width || buffer.getHeight() != height) {
      buffer = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    }
    Graphics2D graphics = buffer.createGraphics();
    try {
      graphics.scale(scale, scale);
      MapPainter.paint(graphics, request.frame, Progress.NONE);
      MapPainter.paintFurniture(graphics, request.frame);
    } catch (RuntimeException fault) {
      ILog.get().error("The map could not be painted", fault);
    } finally {
      graphics.dispose();
    }
    byte[] bytes = new byte[4 * width * height];
    ByteBuffer.wrap(bytes)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asIntBuffer()
        .put(((DataBufferInt) buffer.getRaster().getDataBuffer()).getData());
    onPainted.accept(
        new Picture(
            new ImageData(width, height, 32, PALETTE, 4, bytes),
            request.zoom,
            request.frame.viewport()));
  }

  void close() {
    thread.shutdownNow();
  }
}
