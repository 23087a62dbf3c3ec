package org.laneless.internal.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laneless.internal.web.LocalServer.Reply;
import org.laneless.internal.web.TileFetcher.Failure;
import org.laneless.internal.web.TileFetcher.Picture;
import org.laneless.internal.web.TileFolder.Stored;

class TileFetcherTest {
  private static final String MODIFIED = "Tue, 03 Mar 2020 10:00:00 GMT";

  @TempDir Path folder;
  private final LocalServer server = new LocalServer();
  private final Tile tile = new Tile(server.address() + "/{z}/{x}/{y}", 3, 6, 3);
  private Instant now = Instant.parse("2030-01-01T00:00:00Z");

  @AfterEach
  void stop() {
    server.close();
  }

  private TileFetcher fetcher() {
    return new TileFetcher(new TileFolder(folder, 1 << 20), () -> now);
  }

  private void serve(String... headers) {
    server.handler = request -> new Reply(200, LocalServer.png(256, 0x123456), headers);
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "X-Other, none, 604800",
    "Cache-Control, 'public, max-age=4000, s-maxage=9', 3000",
    "Cache-Control, max-age=0, 300",
    "Cache-Control, no-cache, 300",
    "Expires, 0, 300",
    "Expires, 'Fri, 01 Jan 2100 00:00:00 GMT', 31536000"
  })
  void theServerSaysHowLongATileLasts(String header, String value, long seconds) {
    serve(header, value, "Age", "1000");
    fetcher().fromServer(tile);
    assertEquals(now.plusSeconds(seconds), fetcher().fromDisk(tile).orElseThrow().expires());
  }

  @Test
  void onlyAStaleTileIsAskedForAgainAndThenConditionally() {
    serve("ETag", "\"v1\"", "Last-Modified", MODIFIED);
    fetcher().fromServer(tile);
    fetcher().fromServer(tile);
    assertEquals(1, server.requests.size());
    assertTrue(server.requests.get(0).headers().getFirst("User-Agent").startsWith("Laneless/"));
    assertNull(server.requests.get(0).headers().getFirst("Cache-Control"));

    now = now.plus(Duration.ofDays(8));
    server.handler = request -> Reply.text(304, "", "Cache-Control", "max-age=900");
    assertEquals(0xff123456, ((Picture) fetcher().fromServer(tile)).image().getRGB(9, 9));
    assertEquals("\"v1\"", server.requests.get(1).headers().getFirst("If-None-Match"));
    assertEquals(MODIFIED, server.requests.get(1).headers().getFirst("If-Modified-Since"));
    assertEquals(now.plusSeconds(900), fetcher().fromDisk(tile).orElseThrow().expires());
  }

  @Test
  void aDamagedFileIsFetchedAfresh() throws IOException {
    serve("ETag", "\"v1\"");
    fetcher().fromServer(tile);
    Path file = files().get(0);
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 60));
    assertTrue(fetcher().fromDisk(tile).isEmpty());
    fetcher().fromServer(tile);
    assertNull(server.requests.get(1).headers().getFirst("If-None-Match"));
    assertTrue(fetcher().fromDisk(tile).isPresent());
  }

  @Test
  void whatMustNotBeStoredIsNot() throws IOException {
    serve("Cache-Control", "no-store");
    assertTrue(fetcher().fromServer(tile) instanceof Picture);
    assertEquals(List.of(), files());
  }

  @Test
  void aFolderThatCannotBeWrittenStillGivesPictures() throws IOException {
    serve();
    folder = Files.createFile(folder.resolve("file"));
    TileFetcher fetcher = fetcher();
    assertTrue(fetcher.fromServer(tile) instanceof Picture);
    assertTrue(fetcher.diskProblem().isPresent());
  }

  @ParameterizedTest
  @CsvSource({"429, soon, 60", "429, 600, 600", "403, soon, 60", "503, soon, 5", "503, 0, 5"})
  void aRefusalAsksForAPause(int status, String retryAfter, long seconds) {
    server.handler = request -> Reply.text(status, "No", "Retry-After", retryAfter);
    assertEquals(Duration.ofSeconds(seconds), ((Failure) fetcher().fromServer(tile)).pause());
  }

  @Test
  void whatIsTooLargeOrNoPictureIsNotKept() throws IOException {
    for (byte[] body :
        List.of("<html>Sign in</html>".getBytes(), LocalServer.png(1025, 0), new byte[5 << 20])) {
      server.handler = request -> new Reply(200, body);
      String cause = ((Failure) fetcher().fromServer(tile)).cause();
      assertTrue(cause.contains(body.length == 5 << 20 ? "larger than 4 MB" : "no PNG"), cause);
    }
    assertEquals(List.of(), files());
  }

  @Test
  void theFolderStaysWithinItsLimitAndSparesOtherFiles() throws Exception {
    Path other = Files.writeString(folder.resolve("notes.txt"), "mine");
    TileFolder tiles = new TileFolder(folder, 200_000);
    for (int x = 0; x < 30; x++) {
      tiles.write(new Tile("t", 9, x, 0), new Stored(now, "", "", new byte[16_000]));
      files().forEach(file -> file.toFile().setLastModified(file.toFile().lastModified() - 10_000));
      assertTrue(tiles.read(new Tile("t", 9, 0, 0)).isPresent(), "the one in use stays");
      assertTrue(files().stream().mapToLong(file -> file.toFile().length()).sum() <= 200_000);
    }
    assertTrue(tiles.read(new Tile("t", 9, 1, 0)).isEmpty());
    assertTrue(tiles.read(new Tile("t", 9, 29, 0)).isPresent());
    assertTrue(Files.exists(other));
  }

  @Test
  void pausesDoubleUpToFiveMinutesAndEndWithOneProbe() {
    Server limits = new Server();
    for (long seconds : new long[] {5, 10, 20, 40, 80, 160, 300, 300}) {
      limits.failed(now, Duration.ofSeconds(5), "down");
      // The other connection fails too, which is the same failure.
      assertEquals(seconds, limits.failed(now, Duration.ofSeconds(5), "down").toSeconds());
      limits.answered(now);
      assertFalse(limits.enter(now.plusSeconds(seconds - 1), () -> {}));
      now = now.plusSeconds(seconds);
      assertTrue(limits.enter(now, () -> {}));
      assertFalse(limits.enter(now, () -> {}));
      limits.leave();
    }
    limits.answered(now);
    assertEquals(Optional.empty(), limits.problem());
  }
}
