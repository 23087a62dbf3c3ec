package org.laneless.benchmarks.assignment;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.laneless.benchmarks.assignment.TntpCase.Source;

/** Runs the product and tap-b as whole processes, in a folder of their own. */
final class Programs {
  static final int PATIENCE_SECONDS = 30 * 60;
  private static final int SHORT_OF_GAP = 3;

  /** Half of the last of the six decimals that tap-b prints. */
  private static final double TAP_B_ROUNDING = 5e-7;

  /** The gap is the benchmark's own figure, and both are NaN for a program that was not given. */
  record Timing(double seconds, double gap) {}

  /** A program was stopped at its time limit. */
  static final class TooSlow extends IOException {
    private static final long serialVersionUID = 1;

    TooSlow(String message) {
      super(message);
    }
  }

  private final Path data;
  private final Path laneless;
  private final Optional<Path> tapB;
  private final Path folder;

  Programs(Path data, Path laneless, Optional<Path> tapB, Path folder) {
    this.data = data.toAbsolutePath();
    this.laneless = laneless.toAbsolutePath();
    this.tapB = tapB.map(Path::toAbsolutePath);
    this.folder = folder;
  }

  Timing laneless(TntpCase network, double gap) throws IOException {
    Source source = network.source();
    double seconds =
        assign(
            List.of(
                source.file(data, "net"),
                "--demand",
                source.file(data, "trips"),
                "--toll-weight",
                source.tollWeight,
                "--distance-weight",
                source.distanceWeight,
                "--gap",
                gap),
            PATIENCE_SECONDS);
    List<String> rows = Files.readAllLines(folder.resolve("out/links.csv"));
    int column = List.of(rows.get(0).split(",")).indexOf("flow");
    double[] flows =
        rows.stream()
            .skip(1)
            .mapToDouble(row -> Double.parseDouble(row.split(",")[column]))
            .toArray();
    return new Timing(seconds, FlowCheck.gap("Laneless", network, flows, gap, 0));
  }

  /** Returns the seconds taken; {@link #summary} has the rest. */
  double hanoi(String options, int limitSeconds) throws IOException {
    Path hanoi = data.resolve("hanoi");
    List<Object> arguments =
        new ArrayList<>(
            List.of(
                hanoi.resolve("hanoi.osm.pbf"),
                "--zones",
                hanoi.resolve("zones.csv"),
                "--synthetic-demand"));
    for (String vehicle : List.of("car", "motorcycle")) {
      arguments.add("--demand");
      arguments.add(vehicle + "=" + hanoi.resolve("demand-" + vehicle + ".csv"));
    }
    arguments.addAll(List.of(options.split(" ")));
    return assign(arguments, limitSeconds);
  }

  /** Of the product's last run. */
  JsonObject summary() throws IOException {
    return JsonParser.parseString(Files.readString(folder.resolve("out/summary.json")))
        .getAsJsonObject();
  }

  private double assign(List<Object> arguments, int limitSeconds) throws IOException {
    List<String> command = new ArrayList<>(List.of(laneless.toString(), "assign", "--out", "out"));
    arguments.forEach(argument -> command.add(argument.toString()));
    return time(command, Set.of(0, SHORT_OF_GAP), limitSeconds);
  }

  Timing tapB(TntpCase network, double gap, int threads) throws IOException {
    if (tapB.isEmpty()) {
      return new Timing(Double.NaN, Double.NaN);
    }
    Source source = network.source();
    String weights =
        "<TOLL FACTOR> "
            + source.tollWeight
            + "\n<DISTANCE FACTOR> "
            + source.distanceWeight
            + "\n";
    Files.writeString(
        folder.resolve("net.txt"), weights + Files.readString(source.file(data, "net")));
    Files.writeString(folder.resolve("trips.txt"), Files.readString(source.file(data, "trips")));
    Files.writeString(
        folder.resolve("parameters.txt"),
        String.join(
            "\n",
            "<NETWORK FILE> net.txt",
            "<TRIPS FILE> trips.txt",
            "<FILE PATH> ./",
            "<DATA PATH> ./",
            "<CONVERGENCE GAP> " + gap,
            "<NUMBER OF THREADS> " + threads,
            ""));
    Files.deleteIfExists(folder.resolve("flows.txt"));
    double seconds =
        time(List.of(tapB.get().toString(), "parameters.txt"), Set.of(0), PATIENCE_SECONDS);
    double[] flows =
        Files.readAllLines(folder.resolve("flows.txt")).stream()
            .filter(row -> row.startsWith("("))
            .mapToDouble(row -> Double.parseDouble(row.split(" ")[1]))
            .toArray();
    return new Timing(seconds, FlowCheck.gap("tap-b", network, flows, gap, TAP_B_ROUNDING));
  }

  private double time(List<String> command, Set<Integer> goodStatuses, int limitSeconds)
      throws IOException {
    Path log = folder.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("LANELESS_JAVA_OPTIONS", "-Xmx1g");
    long start = System.nanoTime();
    Process process = builder.start();
    try {
      if (!process.waitFor(limitSeconds, TimeUnit.SECONDS)) {
        throw new TooSlow(command.get(0) + " took over " + limitSeconds + " seconds");
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      if (!goodStatuses.contains(process.exitValue())) {
        throw new IOException(String.join(" ", command) + " failed:\n" + Files.readString(log));
      }
      return seconds;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException(command.get(0) + " was interrupted", e);
    } finally {
      process.destroyForcibly();
    }
  }
}
