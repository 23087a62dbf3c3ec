package org.laneless.internal.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.analysis.Comparability;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.report.RunFolders;
import org.laneless.internal.ui.Work;

/**
 * The runs of a comparison as they were read. The first is A and the second is B.
 *
 * @param results of the runs in their order, under names that differ
 * @param hours the names of the hours' folders, if any run is a sequence of hours
 * @param problems why each of the other folders could not be read
 */
record Comparison(
    List<ComparedRun> runs, List<RunResult> results, List<String> hours, List<String> problems) {
  static final Comparison NONE = new Comparison(List.of(), List.of(), List.of(), List.of());

  /** Reads what is new or has changed. A sequence that lacks the hour gives its first. */
  Comparison reread(List<Path> folders, String hour, Progress progress) {
    List<ComparedRun> read = new ArrayList<>();
    SortedSet<String> hourNames = new TreeSet<>();
    List<String> failures = new ArrayList<>();
    for (Path folder : folders) {
      try {
        List<Path> slices = RunFolders.slices(folder);
        slices.stream()
            .filter(slice -> !slice.equals(folder))
            .forEach(slice -> hourNames.add(String.valueOf(slice.getFileName())));
        Path slice = slices.contains(folder.resolve(hour)) ? folder.resolve(hour) : slices.get(0);
        Optional<ComparedRun> known =
            runs.stream()
                .filter(run -> run.folder().equals(folder) && run.standsFor(slice))
                .findAny();
        ComparedRun run =
            known.isPresent() ? known.get() : new ComparedRun(folder, slice, progress);
        Comparability.refusal(
                Stream.concat(read.stream(), Stream.of(run)).map(ComparedRun::result).toList())
            .ifPresentOrElse(reason -> failures.add(reason + "."), () -> read.add(run));
      } catch (InputException problem) {
        failures.add(Work.explain(problem));
      }
    }
    if (read.equals(runs) && failures.equals(problems)) {
      return this;
    }
    return new Comparison(read, named(read), List.copyOf(hourNames), failures);
  }

  private static List<RunResult> named(List<ComparedRun> runs) {
    List<String> names = RunFolders.names(runs.stream().map(ComparedRun::folder).toList());
    return IntStream.range(0, runs.size())
        .mapToObj(i -> runs.get(i).result().named(names.get(i)))
        .toList();
  }

  List<Path> folders() {
    return runs.stream().map(ComparedRun::folder).toList();
  }

  List<String> names() {
    return results.stream().map(RunResult::name).toList();
  }

  /** A and B, or A alone. */
  List<RunResult> pair() {
    return results.subList(0, Math.min(2, results.size()));
  }

  /** Those of A and B. */
  List<String> classNames() {
    return Comparability.classNames(pair());
  }
}
