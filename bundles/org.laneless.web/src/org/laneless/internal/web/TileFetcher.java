package org.laneless.internal.web;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.laneless.internal.core.InputException;
import org.laneless.internal.web.TileFolder.Stored;

/** Gets one tile from disk or from its server, by the rules of HTTP caching. Calls block. */
final class TileFetcher {
  /** What came of a request. */
  sealed interface Outcome {}

  /** A picture, and when to ask for it again. */
  record Picture(BufferedImage image, Instant expires) implements Outcome {}

  /** The server works, but has no such tile. */
  record Absent() implements Outcome {}

  /** The cause follows the server's name. If it answered, this one tile may be to blame. */
  record Failure(String cause, Duration pause, boolean answered) implements Outcome {}

  private static final Duration TIME_LIMIT = Duration.ofSeconds(30);
  private static final Duration SHORT_PAUSE = Duration.ofSeconds(5);
  private static final Duration LONG_PAUSE = Duration.ofMinutes(1);
  private static final Duration LONGEST_ASKED_PAUSE = Duration.ofDays(1);
  private static final Duration DEFAULT_LIFE = Duration.ofDays(7);
  private static final Duration LONGEST_LIFE = Duration.ofDays(365);

  /** Without it, a tile that is born stale would be asked for in every frame. */
  private static final Duration SHORTEST_LIFE = Duration.ofMinutes(5);

  private static final Pattern MAX_AGE = Pattern.compile("(?:^|[,\\s])max-age=\"?(\\d{1,12})");
  private static final Pattern VALIDATOR = Pattern.compile("[ -~]{1,200}");

  private final TileFolder folder;
  private final InstantSource clock;
  private volatile Optional<String> diskProblem = Optional.empty();

  TileFetcher(TileFolder folder, InstantSource clock) {
    this.folder = folder;
    this.clock = clock;
  }

  Optional<String> diskProblem() {
    return diskProblem;
  }

  /** Stale or not. */
  Optional<Picture> fromDisk(Tile tile) {
    return folder.read(tile).flatMap(TileFetcher::picture);
  }

  private static Optional<Picture> picture(Stored stored) {
    return TileImages.decode(stored.bytes()).map(image -> new Picture(image, stored.expires()));
  }

  Outcome fromServer(Tile tile) {
    Optional<Stored> old = folder.read(tile).filter(stored -> picture(stored).isPresent());
    Instant start = clock.instant();
    if (old.isPresent() && old.get().expires().isAfter(start)) {
      // Another map has fetched it meanwhile.
      return picture(old.get()).orElseThrow();
    }
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    long startNanos = System.nanoTime();
    try {
      HttpResponse<Void> response =
          Http.send(
              request(tile, old),
              body,
              TileFolder.MAX_TILE_BYTES,
              TIME_LIMIT,
              bytes -> {
                if (System.nanoTime() - startNanos > TIME_LIMIT.toNanos()) {
                  throw new HttpTimeoutException("too slow");
                }
              });
      return interpret(tile, response, body.toByteArray(), old);
    } catch (IOException problem) {
      return new Failure(Http.describe(problem), SHORT_PAUSE, problem instanceof Http.TooLong);
    } catch (IllegalArgumentException problem) {
      return new Failure("is not a valid address", LONG_PAUSE, false);
    }
  }

  private static HttpRequest request(Tile tile, Optional<Stored> old) {
    HttpRequest.Builder request = Http.request(tile.address());
    old.map(Stored::entityTag)
        .filter(VALIDATOR.asMatchPredicate())
        .ifPresent(tag -> request.header("If-None-Match", tag));
    old.map(Stored::lastModified)
        .filter(VALIDATOR.asMatchPredicate())
        .ifPresent(date -> request.header("If-Modified-Since", date));
    return request.header("Accept", "image/png,image/jpeg,image/gif").build();
  }

  private Outcome interpret(
      Tile tile, HttpResponse<Void> response, byte[] body, Optional<Stored> old) {
    int status = response.statusCode();
    HttpHeaders headers = response.headers();
    if (status == 204 || status == 404 || status == 410) {
      return new Absent();
    } else if (status != 200 && (status != 304 || old.isEmpty())) {
      return refusal(status, headers);
    }
    Stored base = status == 304 ? old.get() : new Stored(Instant.EPOCH, "", "", body);
    String control = String.join(",", headers.allValues("Cache-Control")).toLowerCase(Locale.ROOT);
    Stored stored =
        new Stored(
            clock.instant().plus(life(headers, control)),
            headers
                .firstValue("ETag")
                .filter(VALIDATOR.asMatchPredicate())
                .orElse(base.entityTag()),
            headers
                .firstValue("Last-Modified")
                .filter(VALIDATOR.asMatchPredicate())
                .orElse(base.lastModified()),
            base.bytes());
    Optional<Picture> picture = picture(stored);
    if (picture.isEmpty()) {
      String cause =
          "sent no PNG, JPEG or GIF picture of at most " + TileImages.MAX_PIXELS + " pixels a side";
      return new Failure(cause, SHORT_PAUSE, true);
    }
    if (!control.contains("no-store")) {
      try {
        folder.write(tile, stored);
        diskProblem = Optional.empty();
      } catch (InputException problem) {
        diskProblem = Optional.of("tiles cannot be kept on disk: " + problem.getMessage());
      }
    }
    return picture.get();
  }

  private Duration life(HttpHeaders headers, String control) {
    Matcher maxAge = MAX_AGE.matcher(control);
    Duration life = DEFAULT_LIFE;
    if (control.contains("no-cache")) {
      life = Duration.ZERO;
    } else if (maxAge.find()) {
      Duration age = Http.seconds(headers, "Age").orElse(Duration.ZERO);
      life = Duration.ofSeconds(Long.parseLong(maxAge.group(1))).minus(age);
    } else if (headers.firstValue("Expires").isPresent()) {
      // RFC 9111, section 5.3: a date that cannot be read is in the past.
      life = Http.until(headers, "Expires", clock.instant()).orElse(Duration.ZERO);
    }
    return within(life, SHORTEST_LIFE, LONGEST_LIFE);
  }

  private Failure refusal(int status, HttpHeaders headers) {
    String cause =
        switch (status) {
          case 429 -> "asks for fewer requests";
          case 401, 403 -> "refuses access";
          case 407 -> "is behind a proxy that wants a password";
          default -> status >= 500 ? "is out of order" : "does not accept the request";
        };
    Duration asked =
        Http.seconds(headers, "Retry-After")
            .or(() -> Http.until(headers, "Retry-After", clock.instant()))
            .orElse(status >= 500 ? SHORT_PAUSE : LONG_PAUSE);
    return new Failure(
        cause + " (HTTP " + status + ")",
        within(asked, SHORT_PAUSE, LONGEST_ASKED_PAUSE),
        status != 429);
  }

  private static Duration within(Duration value, Duration least, Duration most) {
    return value.compareTo(least) < 0 ? least : value.compareTo(most) > 0 ? most : value;
  }
}
