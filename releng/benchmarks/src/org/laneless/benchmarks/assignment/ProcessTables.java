package org.laneless.benchmarks.assignment;

import static org.laneless.benchmarks.Markdown.number;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.laneless.benchmarks.Markdown;
import org.laneless.benchmarks.assignment.Programs.Timing;
import org.laneless.benchmarks.assignment.TntpCase.Source;

/** The tables that time whole processes. */
final class ProcessTables {
  private static final int REPEATS = 3;
  private static final int WARM_UPS = 5;
  private static final double TIGHT = 1e-12;

  /** Austin takes tap-b minutes, so its threads are chosen by a run to this gap. */
  private static final double TRIAL_GAP = 1e-2;

  private final Path data;
  private final Programs programs;

  ProcessTables(Path data, Programs programs) {
    this.data = data;
    this.programs = programs;
  }

  void austin() throws IOException {
    TntpCase network = TntpCase.read(Source.AUSTIN, data);
    int threads = fasterThreads(network, TRIAL_GAP);
    Markdown.header(
        "Austin-sdb to",
        "Laneless, s",
        "Checked gap",
        "tap-b, s",
        "Checked gap",
        "tap-b's threads",
        "Times as fast");
    for (double gap : new double[] {1e-6, 1e-8}) {
      Timing ours = programs.laneless(network, gap);
      Timing peer = programs.tapB(network, gap, threads);
      Markdown.row(
          gap(gap),
          number(ours.seconds()),
          gap(ours.gap()),
          number(peer.seconds()),
          gap(peer.gap()),
          threads(peer, threads),
          number(peer.seconds() / ours.seconds()));
    }
  }

  void small() throws IOException {
    Markdown.header(
        "To 1e-12",
        "Laneless warm, s",
        "Whole process, s",
        "Checked gap",
        "tap-b, s",
        "Checked gap",
        "tap-b's threads",
        "Times as fast, warm");
    for (Source source : List.of(Source.CHICAGO, Source.WINNIPEG, Source.BARCELONA)) {
      TntpCase network = TntpCase.read(source, data);
      int threads = fasterThreads(network, TIGHT);
      List<Timing> cold = new ArrayList<>();
      List<Timing> peers = new ArrayList<>();
      for (int i = 0; i < REPEATS; i++) {
        cold.add(programs.laneless(network, TIGHT));
        peers.add(programs.tapB(network, TIGHT, threads));
      }
      SolverTables.time(network, TIGHT, Optional.empty(), WARM_UPS);
      double warm = SolverTables.time(network, TIGHT, Optional.empty(), REPEATS).seconds();
      Timing ours = median(cold);
      Timing peer = median(peers);
      Markdown.row(
          source.title,
          number(warm),
          number(ours.seconds()),
          gap(ours.gap()),
          number(peer.seconds()),
          gap(peer.gap()),
          threads(peer, threads),
          number(peer.seconds() / warm));
    }
  }

  void guem(int thesisSeconds) throws IOException {
    hanoiHeader();
    String guem = "--roads tertiary --method guem";
    double fast = hanoi("Tertiary up, `guem`", guem);
    String title = "Tertiary up, `guem` by HELSF and Frank-Wolfe";
    String ratio;
    try {
      ratio =
          number(
              hanoi(
                      title,
                      guem + " --path-generator helsf --path-solver frank-wolfe",
                      thesisSeconds)
                  / fast);
    } catch (Programs.TooSlow stopped) {
      Markdown.row(title, "> " + thesisSeconds, "–", "–", "–", "–");
      ratio = "over " + number(thesisSeconds / fast);
    }
    Markdown.paragraph("The default is " + ratio + " times as fast as HELSF with Frank-Wolfe.");
  }

  void hanoi() throws IOException {
    hanoiHeader();
    hanoi("Tertiary up, `ue`", "--roads tertiary --method ue");
    hanoi("All streets, `ue`", "--method ue");
  }

  private double hanoi(String title, String options) throws IOException {
    return hanoi(title, options, Programs.PATIENCE_SECONDS);
  }

  private double hanoi(String title, String options, int limitSeconds) throws IOException {
    double seconds = programs.hanoi(options + " --gap 1e-6", limitSeconds);
    JsonObject summary = programs.summary();
    Markdown.row(
        title,
        number(seconds),
        number(summary.get("solve_seconds").getAsDouble()),
        summary.get("iterations").getAsInt(),
        gap(summary.get("relative_gap").getAsDouble()),
        gap(summary.get("network_gap").getAsDouble()));
    return seconds;
  }

  private static void hanoiHeader() {
    Markdown.header(
        "Hanoi, synthetic demand",
        "Whole process, s",
        "Solving, s",
        "Iterations",
        "Relative gap",
        "Network gap");
  }

  private int fasterThreads(TntpCase network, double gap) throws IOException {
    return programs.tapB(network, gap, 2).seconds() < programs.tapB(network, gap, 1).seconds()
        ? 2
        : 1;
  }

  private static Timing median(List<Timing> timings) {
    return timings.stream()
        .sorted(Comparator.comparingDouble(Timing::seconds))
        .toList()
        .get(timings.size() / 2);
  }

  private static String threads(Timing peer, int threads) {
    return Double.isNaN(peer.seconds()) ? "–" : String.valueOf(threads);
  }

  private static String gap(double gap) {
    return Double.isNaN(gap) ? "–" : String.format(Locale.ROOT, "%.1e", gap);
  }
}
