package org.laneless.internal.web;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import javax.xml.stream.XMLStreamException;
import org.laneless.internal.core.Geometry;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.io.NetworkFiles;
import org.laneless.model.Network;
import org.locationtech.jts.geom.Envelope;

/** Downloads OpenStreetMap's roads from an Overpass server. */
public final class Overpass {
  public static final URI DEFAULT_ENDPOINT = URI.create("https://overpass-api.de/api/interpreter");

  private static final int MAX_SQUARE_KM = 2500;
  private static final int QUERY_SECONDS = 180;

  /** The server may queue a query before its own time limit starts to run. */
  private static final Duration PATIENCE = Duration.ofSeconds(QUERY_SECONDS + 60);

  private static final String SMALLER = "Zoom in to a smaller area, or import an .osm.pbf extract.";
  private static final String NO_ROADS =
      "OpenStreetMap has no roads for motor traffic in this area.";

  private final URI endpoint;

  public Overpass(URI endpoint) {
    this.endpoint = endpoint;
  }

  /**
   * The roads that touch the box, each whole, with their nodes and turn restrictions.
   *
   * @throws CancellationException if the progress is cancelled
   */
  public Network roads(Envelope degrees, Warnings warnings, Progress progress)
      throws InputException {
    if (!Http.isWebAddress(endpoint)) {
      throw new InputException(
          "The Overpass address must be a web address such as " + DEFAULT_ENDPOINT);
    }
    String query = query(checked(degrees));
    progress.checkCancelled();
    Path file;
    try {
      file = Files.createTempFile("laneless-roads-", ".osm");
    } catch (IOException problem) {
      throw noRoom();
    }
    try {
      download(query, file, progress);
      check(file, progress);
      return read(file, warnings, progress);
    } finally {
      if (!file.toFile().delete()) {
        file.toFile().deleteOnExit();
      }
    }
  }

  private static Envelope checked(Envelope degrees) throws InputException {
    Envelope box = degrees.intersection(new Envelope(-180, 180, -90, 90));
    if (!(degrees.getArea() > 0 && box.getArea() > 0)) {
      throw new InputException("The area to download is empty, or is not on the Earth.");
    }
    double radiusKm = Geometry.EARTH_RADIUS_METRES / 1000;
    double band = Math.sin(Math.toRadians(box.getMaxY())) - Math.sin(Math.toRadians(box.getMinY()));
    double squareKm = radiusKm * radiusKm * Math.toRadians(box.getWidth()) * band;
    if (squareKm > MAX_SQUARE_KM) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "The area is %,.0f km², and at most %,d km² can be downloaded at once. %s",
              Math.ceil(squareKm),
              MAX_SQUARE_KM,
              SMALLER));
    }
    return box;
  }

  private static String query(Envelope box) {
    return String.format(
        Locale.ROOT,
        "[out:xml][timeout:%d];way[\"highway\"](%.7f,%.7f,%.7f,%.7f)->.roads;"
            + "(.roads;node(w.roads);relation(bw.roads)[\"type\"~\"^restriction\"];);out body;",
        QUERY_SECONDS,
        box.getMinY(),
        box.getMinX(),
        box.getMaxY(),
        box.getMaxX());
  }

  private void download(String query, Path file, Progress progress) throws InputException {
    HttpRequest request =
        Http.request(endpoint)
            .header("Content-Type", "application/x-www-form-urlencoded")
            .header("Accept-Encoding", "gzip")
            .POST(
                HttpRequest.BodyPublishers.ofString(
                    "data=" + URLEncoder.encode(query, StandardCharsets.UTF_8)))
            .build();
    Http.Watcher watcher =
        bytes -> {
          progress.checkCancelled();
          progress.report(
              bytes == 0
                  ? "Waiting for " + endpoint.getHost()
                  : String.format(Locale.ROOT, "Downloading roads: %,d kB", (bytes + 999) / 1000),
              Double.NaN);
        };
    int status;
    try (OutputStream out = Files.newOutputStream(file)) {
      watcher.received(0);
      status = Http.send(request, out, OverpassAnswer.MAX_BYTES, PATIENCE, watcher).statusCode();
    } catch (UncheckedIOException problem) {
      throw noRoom();
    } catch (Http.TooLong problem) {
      throw tooLong();
    } catch (IOException problem) {
      throw failure(Http.describe(problem) + ".");
    }
    if (status != 200) {
      throw refusal(status, OverpassAnswer.error(file));
    }
  }

  private InputException refusal(int status, String error) {
    String code = " (HTTP " + status + ")";
    String said = error.isEmpty() ? "." : ": " + error;
    return failure(
        switch (status) {
          case 429 ->
              "has had too many requests from this address"
                  + code
                  + ". Wait a minute and try again.";
          case 503, 504 ->
              "is too busy" + code + ". Try again in a few minutes, or with a smaller area.";
          case 400 -> "did not understand the request" + code + said;
          case 401, 403 -> "refuses access" + code + said;
          case 404 ->
              "has nothing at this address" + code + ". It usually ends in /api/interpreter.";
          case 407 -> "is behind a proxy that wants a password" + code + ".";
          default -> "could not give the roads" + code + said;
        });
  }

  private void check(Path file, Progress progress) throws InputException {
    progress.report("Checking the download", Double.NaN);
    OverpassAnswer answer;
    try {
      answer = OverpassAnswer.of(file, progress);
    } catch (Http.TooLong problem) {
      throw tooLong();
    } catch (IOException | XMLStreamException problem) {
      throw failure("sent an answer that is cut short or is not a map. Try again.");
    }
    String remark = answer.remark().toLowerCase(Locale.ROOT);
    if (!answer.isMap()) {
      String error = OverpassAnswer.error(file);
      throw failure(
          error.isEmpty()
              ? "sent something that is not a map. Check its address, and whether the network wants you to sign in."
              : "could not give the roads: " + error);
    } else if (remark.contains("timed out")) {
      throw failure("ran out of time before it had all the roads. " + SMALLER);
    } else if (remark.contains("out of memory")) {
      throw failure("ran out of memory before it had all the roads. " + SMALLER);
    } else if (!remark.isEmpty()) {
      throw failure("may not have sent all the roads. It remarked: " + answer.remark());
    } else if (!answer.hasWays()) {
      throw new InputException(NO_ROADS);
    }
  }

  /** Takes the temporary file's name out of all that the reader says. */
  private Network read(Path file, Warnings warnings, Progress progress) throws InputException {
    Warnings found = new Warnings();
    Progress reading =
        new Progress() {
          @Override
          public void report(String message, double fraction) {
            progress.report("Reading the roads", fraction);
          }

          @Override
          public boolean isCancelled() {
            return progress.isCancelled();
          }
        };
    Network network;
    try {
      network = NetworkFiles.read(file, found, reading);
    } catch (InputException problem) {
      String cause = String.valueOf(problem.getMessage()).replace(file.toString(), "");
      throw cause.contains("no way has a highway tag")
          ? new InputException(NO_ROADS)
          : failure("sent a map that cannot be read" + cause);
    }
    warnings.addAll(
        found,
        message ->
            message.replace(file.getFileName() + ": ", "").replace("the file", "the download"));
    network.getInfo().setName("OpenStreetMap roads");
    return network;
  }

  private InputException tooLong() {
    return failure(
        "has more than "
            + (OverpassAnswer.MAX_BYTES >> 20)
            + " MB of roads for this area. "
            + SMALLER);
  }

  private static InputException noRoom() {
    return new InputException(
        "The download cannot be stored: the disk is full or cannot be written.");
  }

  private InputException failure(String cause) {
    return new InputException("The Overpass server " + endpoint.getHost() + " " + cause);
  }
}
