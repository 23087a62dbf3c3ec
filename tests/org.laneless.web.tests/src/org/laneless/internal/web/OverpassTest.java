package org.laneless.internal.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Networks;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.web.LocalServer.Reply;
import org.laneless.model.Network;
import org.locationtech.jts.geom.Envelope;

@Timeout(120)
class OverpassTest {
  private static final Envelope BOX = new Envelope(105.84, 105.86, 21.02, 21.04);
  private static final String ROADS =
      """
      <node id="1" lat="21.03" lon="105.85"/><node id="2" lat="21.03" lon="105.851"/>
      <node id="3" lat="21.031" lon="105.851"/>
      <way id="7"><nd ref="1"/><nd ref="2"/><tag k="highway" v="primary"/><tag k="name" v="Hàng Bài"/></way>
      <way id="8"><nd ref="2"/><nd ref="3"/><nd ref="4"/><tag k="highway" v="primary"/></way>
      <relation id="9"><member type="way" ref="7" role="from"/><member type="node" ref="2" role="via"/>
      <member type="way" ref="8" role="to"/><tag k="type" v="restriction"/><tag k="restriction" v="no_left_turn"/></relation>
      """;

  private final LocalServer server = new LocalServer();
  private final Overpass overpass = new Overpass(URI.create(server.address() + "/api/interpreter"));
  private final Warnings warnings = new Warnings();
  private final List<String> reports = new ArrayList<>();
  private volatile boolean cancelled;
  private final Progress progress =
      new Progress() {
        @Override
        public void report(String message, double fraction) {
          reports.add(message);
        }

        @Override
        public boolean isCancelled() {
          return cancelled;
        }
      };

  @AfterEach
  void stop() {
    server.close();
  }

  private static String osm(String content) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<osm version=\"0.6\"><note>ODbL</note>"
        + content
        + "</osm>";
  }

  private void assertRefused(Overpass from, Envelope box, String expected) {
    String message =
        assertThrows(InputException.class, () -> from.roads(box, warnings, progress)).getMessage();
    assertTrue(message.contains(expected), message);
    assertFalse(message.contains("laneless-roads"), message);
  }

  private void assertRefused(int status, String body, String expected) {
    server.handler = request -> Reply.text(status, body);
    assertRefused(overpass, BOX, expected);
  }

  @Test
  void roadsComeWithTheirTurnRestrictions() throws Exception {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(osm(ROADS).getBytes(StandardCharsets.UTF_8));
    }
    server.handler = request -> new Reply(200, packed.toByteArray(), "Content-Encoding", "gzip");
    Network network = overpass.roads(BOX, warnings, progress);
    assertEquals("Hàng Bài", network.getWays().get(0).getTags().get("name"));
    assertEquals(8, network.getTurnRestrictions().get(0).getTo().getId());
    assertEquals(Networks.OSM_CREDIT, network.getInfo().getCredit());
    String query = URLDecoder.decode(server.requests.get(0).body(), StandardCharsets.UTF_8);
    assertTrue(query.contains("(21.0200000,105.8400000,21.0400000,105.8600000)"), query);
    assertEquals(
        List.of("a way has nodes that are not in the download, and was cut there (way 8)"),
        warnings.messages(true));
    assertTrue(reports.contains("Downloading roads: 1 kB"), reports.toString());
    assertFalse((reports + network.getInfo().getName()).contains("laneless-roads"));
  }

  @Test
  void tooLargeAnAreaIsRefusedWithoutAsking() {
    // A degree at the equator is 111.195 km.
    assertRefused(overpass, new Envelope(0, 1, -0.5, 0.5), "12,365 km²");
    assertRefused(overpass, new Envelope(), "empty");
    assertRefused(overpass, new Envelope(500, 501, 500, 501), "not on the Earth");
    assertEquals(List.of(), server.requests);
  }

  @ParameterizedTest
  @CsvSource({
    "429, Wait a minute",
    "504, too busy",
    "400, line 1: parse error: \"x\"",
    "500, HTTP 500",
    "404, /api/interpreter",
    "200, parse error"
  })
  void anErrorPageIsExplained(int status, String expected) {
    assertRefused(
        status,
        "<html><p><strong style=\"color:#FF0000\">Error</strong>: line 1: parse error: &quot;x&quot; </p></html>",
        expected);
  }

  @ParameterizedTest
  @CsvSource({
    "runtime error: Query timed out in \"print\" at line 1 after 181 seconds., ran out of time",
    "runtime error: Query run out of memory using about 2048 MB of RAM., ran out of memory",
    "runtime error: something new, something new"
  })
  void aPartialMapIsNeverGiven(String remark, String expected) {
    assertRefused(200, osm(ROADS + "<remark> " + remark + " </remark>"), expected);
    assertRefused(200, osm("<remark> " + remark + " </remark>"), expected);
  }

  @Test
  void anAnswerWithoutUsableRoadsIsExplained() {
    assertRefused(200, osm(""), "no roads for motor traffic");
    assertRefused(200, osm(ROADS.replace("primary", "steps")), "no roads for motor traffic");
    assertRefused(200, osm(ROADS).substring(0, 400), "cut short");
    assertRefused(200, "", "not a map");
    assertRefused(200, "<html><body>Sign in<br></body></html>", "sign in");
    assertRefused(200, osm(ROADS.replace("21.031", "north")), "cannot be read, line 3");
  }

  @Test
  void beingOfflineIsExplained() throws IOException {
    try (Socket deaf = LocalServer.deafPort()) {
      assertRefused(
          new Overpass(URI.create("http://127.0.0.1:" + deaf.getLocalPort())),
          BOX,
          "check the internet connection");
    }
    assertRefused(new Overpass(URI.create("interpreter")), BOX, "must be a web address");
  }

  @Test
  void cancellingDoesNotWaitForTheServer() {
    server.handler =
        request -> {
          cancelled = true;
          new CountDownLatch(1).await();
          return Reply.text(200, osm(ROADS));
        };
    assertThrows(CancellationException.class, () -> overpass.roads(BOX, warnings, progress));
  }
}
