package org.laneless.internal.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.laneless.internal.web.LocalServer.Reply;
import org.laneless.internal.web.TileFolder.Stored;
import org.locationtech.jts.geom.Envelope;

/** Each tile has the colour whose red, green and blue are its zoom, x and y. */
@Timeout(120)
class TilesTest {
  @TempDir Path folder;
  private final LocalServer server = new LocalServer();
  private final Semaphore arrivals = new Semaphore(0);
  private final Map<String, Server> servers = new ConcurrentHashMap<>();
  private final List<Tiles> opened = new ArrayList<>();
  private TileSource source = new TileSource("Test", server.address() + "/{z}/{x}/{y}", "", 19);
  private volatile Instant now = Instant.parse("2030-01-01T00:00:00Z");

  TilesTest() {
    server.handler = TilesTest::coloured;
  }

  @AfterEach
  void stop() {
    opened.forEach(Tiles::close);
    server.close();
  }

  private static Reply coloured(LocalServer.Request request) throws IOException {
    int[] at =
        Arrays.stream(request.path().substring(1).split("/")).mapToInt(Integer::parseInt).toArray();
    return new Reply(200, LocalServer.png(256, colour(at[0], at[1], at[2])));
  }

  private static int colour(int zoom, int x, int y) {
    return 0xff000000 | zoom << 16 | x << 8 | y;
  }

  private Tiles open(long memoryBytes) {
    Tiles tiles = new Tiles(folder, arrivals::release, () -> now, servers, memoryBytes);
    opened.add(tiles);
    return tiles;
  }

  private Tiles open() {
    return open(64 << 20);
  }

  /** A square of tiles, by the inverse of the formula that the product uses. */
  private static Envelope view(int zoom, double x, double y, double side) {
    double n = 1 << zoom;
    return new Envelope(
        x / n * 360 - 180, (x + side) / n * 360 - 180, latitude(y / n), latitude((y + side) / n));
  }

  private static double latitude(double down) {
    return Math.toDegrees(Math.atan(Math.sinh(Math.PI * (1 - 2 * down))));
  }

  private BufferedImage paint(Tiles tiles, Envelope view, int pixels, double opacity) {
    BufferedImage image = new BufferedImage(pixels, pixels, BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    tiles.paint(g, source, opacity, view, pixels, pixels);
    g.dispose();
    return image;
  }

  /** Paints after each arrival and at no other time, as a map does. */
  private BufferedImage paintUntil(
      Tiles tiles, Envelope view, int pixels, Predicate<BufferedImage> done)
      throws InterruptedException {
    while (true) {
      arrivals.drainPermits();
      BufferedImage image = paint(tiles, view, pixels, 1);
      if (done.test(image)) {
        return image;
      }
      arrivals.acquire();
    }
  }

  private static IntStream pixels(BufferedImage image) {
    return Arrays.stream(
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()));
  }

  private static Predicate<BufferedImage> allAt(int zoom) {
    return image -> pixels(image).allMatch(pixel -> pixel >> 16 == colour(zoom, 0, 0) >> 16);
  }

  /** Makes the server wait for the gate. Returns a permit for each request that has come. */
  private Semaphore holdAt(Semaphore gate) {
    Semaphore asked = new Semaphore(0);
    server.handler =
        request -> {
          asked.release();
          gate.acquire();
          return coloured(request);
        };
    return asked;
  }

  @Test
  void exactlyTheTilesInViewAreFetchedOnceAndDrawnInPlace() throws InterruptedException {
    BufferedImage image = paintUntil(open(), view(7, 100.5, 55.5, 2), 512, allAt(7));
    assertEquals(colour(7, 100, 55), image.getRGB(127, 127));
    assertEquals(colour(7, 101, 56), image.getRGB(128, 128));
    assertEquals(colour(7, 102, 56), image.getRGB(384, 383));
    Tile first = new TileGrid(view(7, 100.5, 55.5, 2), 512, 512).cells(source).get(0).tile();
    assertEquals(new Tile(source.template(), 7, 101, 56), first, "the centre is asked for first");
    paintUntil(open(), view(7, 100.5, 55.5, 2), 512, allAt(7));
    assertEquals(9, server.requests.size());
  }

  @Test
  void translucentTilesAndStandInsHaveNoSeams() throws InterruptedException {
    Tiles tiles = open();
    paintUntil(tiles, view(5, 9.37, 11.81, 2.13), 601, allAt(5));
    holdAt(new Semaphore(0));
    for (Envelope view : List.of(view(5, 9.37, 11.81, 2.13), view(5, 9.9, 11.9, 0.31))) {
      assertEquals(
          List.of(128),
          pixels(paint(tiles, view, 601, 0.5))
              .map(pixel -> pixel >>> 24)
              .distinct()
              .boxed()
              .toList());
    }
    BufferedImage zoomedIn = paint(tiles, view(7, 39, 47, 2), 512, 1);
    assertEquals(colour(5, 9, 11), zoomedIn.getRGB(255, 255));
    assertEquals(colour(5, 10, 12), zoomedIn.getRGB(256, 256));
    assertEquals(colour(5, 11, 13), paint(tiles, view(4, 5, 6, 1), 256, 1).getRGB(128, 128));
  }

  @Test
  void tilesThatLeaveTheViewAreDroppedAndMapsShareTwoConnections() throws InterruptedException {
    Semaphore gate = new Semaphore(0);
    Semaphore asked = holdAt(gate);
    Tiles tiles = open();
    paint(tiles, view(7, 10, 10, 4), 1024, 1);
    asked.acquire(2);
    Tiles other = open();
    paint(other, view(6, 20, 20, 2), 512, 1);
    paint(tiles, view(8, 90, 90, 2), 512, 1);
    gate.release(100);
    paintUntil(tiles, view(8, 90, 90, 2), 512, allAt(8));
    paintUntil(other, view(6, 20, 20, 2), 512, allAt(6));
    assertEquals(2 + 4 + 4, server.requests.size());
    assertEquals(2, server.mostAtOnce.get());
  }

  @Test
  void aHiddenSourceStopsLoading() throws InterruptedException {
    Semaphore gate = new Semaphore(0);
    Semaphore asked = holdAt(gate);
    Tiles tiles = open();
    paint(tiles, view(7, 10, 10, 4), 1024, 1);
    asked.acquire(2);
    now = now.plusSeconds(4);
    gate.release(100);
    source = new TileSource("Other", source.template() + "?other", "", 19);
    paintUntil(tiles, view(8, 90, 90, 2), 512, allAt(8));
    assertEquals(2 + 4, server.requests.size());
  }

  @Test
  void aBusyServerIsLeftAloneForAsLongAsItAsks() throws InterruptedException {
    server.handler = request -> Reply.text(429, "", "Retry-After", "120");
    Tiles tiles = open();
    paintUntil(tiles, view(7, 10, 10, 1), 256, image -> tiles.problem(source).isPresent());
    assertTrue(tiles.problem(source).get().endsWith("asks for fewer requests (HTTP 429)"));
    server.handler = TilesTest::coloured;
    for (int second = 1; second < 120; second++) {
      now = now.plusSeconds(1);
      paint(tiles, view(7, second, 20, 1), 256, 1);
    }
    now = now.plusSeconds(1);
    paintUntil(tiles, view(7, 10, 10, 1), 256, allAt(7));
    assertEquals(List.of("/7/10/10", "/7/10/10"), server.paths());
    assertEquals(Optional.empty(), tiles.problem(source));
  }

  @Test
  void offlineStaleAndCoarserTilesComeFromDisk() throws Exception {
    try (Socket deaf = LocalServer.deafPort()) {
      source =
          new TileSource(
              "Test", "http://127.0.0.1:" + deaf.getLocalPort() + "/{z}/{x}/{y}", "", 19);
      TileFolder disk = new TileFolder(folder, 1 << 20);
      for (Tile tile :
          List.of(new Tile(source.template(), 7, 8, 8), new Tile(source.template(), 5, 2, 2))) {
        disk.write(
            tile,
            new Stored(Instant.EPOCH, "", "", LocalServer.png(256, colour(tile.zoom(), 0, 0))));
      }
      Tiles tiles = open();
      BufferedImage image =
          paintUntil(
              tiles,
              view(7, 8, 8, 2),
              512,
              shown ->
                  tiles.problem(source).isPresent() && pixels(shown).allMatch(pixel -> pixel != 0));
      assertEquals(colour(7, 0, 0), image.getRGB(0, 0));
      assertEquals(colour(5, 0, 0), image.getRGB(511, 511));
      assertTrue(tiles.problem(source).get().contains("cannot be reached"));
    }
  }

  @Test
  void aSourceWithoutFineTilesShowsItsCoarseOnes() throws InterruptedException {
    server.handler =
        request -> request.path().startsWith("/5/") ? coloured(request) : Reply.text(404, "");
    Tiles tiles = open();
    paintUntil(tiles, view(7, 8, 8, 1), 256, allAt(5));
    assertEquals(List.of("/7/8/8", "/6/4/4", "/5/2/2"), server.paths());
    paintUntil(tiles, view(2, 3, 3, 1), 256, image -> tiles.problem(source).isPresent());
    assertTrue(tiles.problem(source).get().endsWith("has no tiles for this view"));
  }

  @Test
  void memoryHoldsTheViewAndLetsGoOfTheRest() throws InterruptedException {
    Tiles tiles = open(1);
    paintUntil(tiles, view(7, 8, 8, 2), 512, allAt(7));
    paintUntil(tiles, view(7, 80, 80, 2), 512, allAt(7));
    tiles.close();
    assertEquals(8, server.requests.size());

    TileFetcher fetcher = new TileFetcher(new TileFolder(folder, 1 << 20), () -> now);
    try (TileLoader loader = new TileLoader(fetcher, () -> now, 1, arrivals::release)) {
      Tile first = new Tile(source.template(), 7, 8, 8);
      for (Tile tile : List.of(first, new Tile(source.template(), 7, 80, 80))) {
        loader.show(source, new Server(), List.of(tile));
        while (loader.image(tile) == null) {
          arrivals.acquire();
        }
      }
      assertNull(loader.image(first));
    }
  }

  @Test
  void theWorldWrapsAndOddViewsDrawNothing() throws InterruptedException {
    Tiles tiles = open();
    for (Envelope odd :
        List.of(
            new Envelope(),
            new Envelope(5, 5, 5, 5),
            new Envelope(0, Double.NaN, 0, 1),
            new Envelope(-1e9, 1e9, -90, 90),
            new Envelope(5, 5 + 1e-11, 5, 5 + 1e-11))) {
      assertTrue(pixels(paint(tiles, odd, 64, 1)).allMatch(pixel -> pixel == 0));
    }
    BufferedImage image = paintUntil(tiles, view(3, 7, 2, 2), 512, allAt(3));
    assertEquals(colour(3, 0, 2), image.getRGB(300, 10));
    assertEquals(4, server.requests.size());
  }
}
