package org.laneless.internal.flows;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.compile.NetworkCompiler;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.render.BandScale;
import org.laneless.internal.render.FlowStyle;
import org.laneless.internal.report.RunFolders;
import org.laneless.internal.study.Inspector;

/** The hours of one run, or the run alone, read when first needed. For background threads. */
final class Slices {
  /** Stands for the slice with the largest flow. */
  static final int BUSIEST = -1;

  private record Read(RunResult run, CountIds countIds) {}

  private final Path folder;
  private final Document document;

  /** A city's day may not fit in memory. */
  private final Map<Path, SoftReference<Read>> kept = new HashMap<>();

  private final Map<String, BandScale> scales = new HashMap<>();
  private Optional<RoadGraph> compiled = Optional.empty();
  private List<Path> folders = List.of();
  private Map<Path, Inspector> lastInspected = Map.of();
  private int measured;
  private int busiest;

  /** The document gives its shapes to a run that was stored without any. */
  Slices(Path folder, Document document) {
    this.folder = folder;
    this.document = document;
  }

  Path folder() {
    return folder;
  }

  /** A class that the run does not have gives way to all classes. */
  synchronized Slice read(int wanted, FlowStyle style, Progress progress) throws InputException {
    if (folders.isEmpty()) {
      folders = RunFolders.slices(folder);
    }
    for (; folders.size() > 1 && measured < folders.size(); measured++) {
      progress.checkCancelled();
      measure(result(folders.get(measured), progress).run);
    }
    int index = wanted == BUSIEST ? busiest : Math.min(wanted, folders.size() - 1);
    Read read = result(folders.get(index), progress);
    String className = read.run.classNames().contains(style.className()) ? style.className() : "";
    Optional<BandScale> scale = Optional.ofNullable(scales.get(className));
    return new Slice(
        folders.get(index),
        index,
        folders.size(),
        read.run,
        read.countIds,
        new FlowStyle(className, style.leastFlow(), style.leastRatio(), scale));
  }

  /** Only the last is kept, as it holds all the routes of its hour. */
  synchronized Inspector inspector(Slice slice, Progress progress) throws InputException {
    Inspector inspector = lastInspected.get(slice.folder());
    if (inspector == null) {
      lastInspected = Map.of();
      inspector = Inspector.open(slice.folder(), document.copyOfBase(progress), progress);
      lastInspected = Map.of(slice.folder(), inspector);
    }
    return inspector;
  }

  private void measure(RunResult run) {
    for (String className : Stream.concat(Stream.of(""), run.classNames().stream()).toList()) {
      BandScale scale = BandScale.of(List.of(run), className);
      if (scale.largest() > scales.getOrDefault(className, new BandScale(-1, 0)).largest()) {
        scales.put(className, scale);
        busiest = className.isEmpty() ? measured : busiest;
      }
    }
  }

  private Read result(Path slice, Progress progress) throws InputException {
    Optional<Read> known = Optional.ofNullable(kept.get(slice)).map(SoftReference::get);
    if (known.isPresent()) {
      return known.get();
    }
    RunResult run = RunFolders.read(slice, progress);
    if (!run.hasShapes()) {
      if (compiled.isEmpty()) {
        compiled =
            Optional.of(
                NetworkCompiler.compile(document.copyOfBase(progress), new Warnings(), progress));
      }
      run = run.withShapesFrom(compiled.get());
    }
    Read read = new Read(run, new CountIds(run));
    kept.put(slice, new SoftReference<>(read));
    return read;
  }
}
