package org.laneless.internal.report;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.OutputFolder;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.analysis.Comparability;
import org.laneless.internal.core.analysis.ComparisonTable;
import org.laneless.internal.core.analysis.CountFit;
import org.laneless.internal.core.analysis.Difference;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Count;

/** The files of a comparison, as docs/results.md describes them. */
public final class ComparisonFolder {
  public static final String REPORT = ResultFolder.REPORT;

  static final String COUNT_FIT = "count-fit.csv";
  private static final String CONTENTS = "comparison.json";
  private static final String TABLE = "comparison.csv";
  private static final String HISTOGRAM = "histogram.csv";
  private static final String FORMAT = "laneless-comparison";
  private static final int VERSION = 1;
  private static final String STEP = "Writing the comparison";

  /** Whatever an earlier comparison lists, no file with another name is removed. */
  private static final Pattern OUR_NAME =
      Pattern.compile(
          "comparison\\.json|report\\.html|(comparison|histogram|count-fit|links(-\\d+)?)\\.csv|(difference(-\\d+)?|flows-\\d+)\\.png");

  private ComparisonFolder() {}

  /** Of the run with this index against the first. */
  static String linksName(int run) {
    return run == 1 ? ResultFolder.LINKS : "links-" + (run + 1) + ".csv";
  }

  private static String differenceName(int run) {
    return run == 1 ? "difference.png" : "difference-" + (run + 1) + ".png";
  }

  private static String flowsName(int run) {
    return "flows-" + (run + 1) + ".png";
  }

  private static List<String> names(int runCount, boolean counted) {
    List<String> names = new ArrayList<>(List.of(CONTENTS, REPORT, TABLE, HISTOGRAM));
    for (int run = 0; run < runCount; run++) {
      names.add(flowsName(run));
      if (run > 0) {
        names.addAll(List.of(linksName(run), differenceName(run)));
      }
    }
    if (counted) {
      names.add(COUNT_FIT);
    }
    return names;
  }

  /**
   * Refuses a folder that cannot be written, or where a file would be replaced that is not ours.
   */
  public static void check(Path folder, int runCount, boolean counted) throws InputException {
    OutputFolder.checkWritable(folder);
    if (RunFolders.holdsRun(folder)) {
      throw new InputException(
          folder, "this folder holds a run; choose another for the comparison");
    }
    List<String> earlier = earlierFiles(folder);
    for (String name : names(runCount, counted)) {
      Path file = folder.resolve(name);
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !earlier.contains(name)) {
        throw new InputException(
            file,
            "this is not from a Laneless comparison, which would replace it; move it, or choose another folder");
      }
    }
    OutputFolder.check(folder, earlier, earlier);
  }

  /** Whether a comparison may write a file of this name. */
  public static boolean isComparisonName(String name) {
    return OUR_NAME.matcher(name.toLowerCase(Locale.ROOT)).matches();
  }

  private static List<String> earlierFiles(Path folder) {
    if (JsonFiles.readIfSound(folder.resolve(CONTENTS)) instanceof JsonObject contents
        && new JsonPrimitive(FORMAT).equals(contents.get("format"))
        && new JsonPrimitive(VERSION).equals(contents.get("format_version"))) {
      return JsonFiles.filesIn(contents)
          .filter(
              name -> OUR_NAME.matcher(name).matches() && !Files.isDirectory(folder.resolve(name)))
          .toList();
    }
    return List.of();
  }

  /**
   * Compares each run with the first, and with the counts if there are any. Replaces an earlier
   * comparison as a whole, or leaves it as it was. The report lists the warnings.
   */
  public static void write(
      List<RunResult> runs, Path folder, List<Count> counts, Warnings warnings, Progress progress)
      throws InputException {
    try (OutputFolder files = OutputFolder.open(folder)) {
      add(runs, files, counts, warnings, progress);
      files.commit();
    }
  }

  /** As a study's report, which begins with its own findings. */
  public static void write(
      List<RunResult> runs, Foreword foreword, Path folder, Warnings warnings, Progress progress)
      throws InputException {
    try (OutputFolder files = OutputFolder.open(folder)) {
      add(runs, foreword, files, List.of(), warnings, progress);
      files.commit();
    }
  }

  /** Leaves the commit to the caller. */
  public static void add(
      List<RunResult> runs,
      OutputFolder files,
      List<Count> counts,
      Warnings warnings,
      Progress progress)
      throws InputException {
    add(runs, Foreword.NONE, files, counts, warnings, progress);
  }

  private static void add(
      List<RunResult> runs,
      Foreword foreword,
      OutputFolder files,
      List<Count> counts,
      Warnings warnings,
      Progress progress)
      throws InputException {
    Path folder = files.folder();
    Optional<String> refusal = Comparability.refusal(runs);
    if (refusal.isPresent()) {
      throw new InputException(refusal.get());
    }
    check(folder, runs.size(), !counts.isEmpty());
    ComparisonTable table = ComparisonTable.of(runs);
    ComparisonReport report = new ComparisonReport(runs, table);
    List<String> earlier = earlierFiles(folder);
    files.claim(earlier, earlier);
    files.addText(TABLE, out -> ComparisonTables.figures(table, out));
    files.addText(HISTOGRAM, out -> ComparisonTables.histogram(runs, out));
    addRuns(runs, files, report, warnings, progress);
    if (!counts.isEmpty()) {
      List<CountFit> fits = runs.stream().map(run -> CountFit.of(run, counts)).toList();
      files.addText(COUNT_FIT, out -> ComparisonTables.counts(runs, fits, out));
      report.addCounts(fits);
    }
    files.addText(REPORT, out -> out.write(report.page(foreword, warnings.messages())));
    List<String> written =
        names(runs.size(), true).stream()
            .filter(name -> name.equals(CONTENTS) || files.has(name))
            .toList();
    files.addText(CONTENTS, out -> out.write(contents(runs, table, written)));
    progress.checkCancelled();
  }

  private static void addRuns(
      List<RunResult> runs,
      OutputFolder files,
      ComparisonReport report,
      Warnings warnings,
      Progress progress)
      throws InputException {
    ComparisonMaps maps = new ComparisonMaps(runs, warnings);
    for (int index = 0; index < runs.size(); index++) {
      progress.report(STEP, (double) index / runs.size());
      progress.checkCancelled();
      RunResult run = runs.get(index);
      Optional<byte[]> flows = maps.flows(run, progress);
      addPicture(files, flowsName(index), flows);
      flows.ifPresent(png -> report.addFlowMap(run, png));
      if (index > 0) {
        Difference difference = Difference.of(runs.get(0), run);
        files.addText(linksName(index), out -> ComparisonTables.links(difference, out, progress));
        Optional<byte[]> map = maps.difference(difference, progress);
        addPicture(files, differenceName(index), map);
        report.addDifference(difference, map, linksName(index));
      }
    }
  }

  private static void addPicture(OutputFolder files, String name, Optional<byte[]> png)
      throws InputException {
    if (png.isPresent()) {
      files.add(name, out -> out.write(png.get()));
    }
  }

  private static String contents(List<RunResult> runs, ComparisonTable table, List<String> files) {
    Map<String, Object> contents = new LinkedHashMap<>();
    contents.put("format", FORMAT);
    contents.put("format_version", VERSION);
    contents.put("runs", runs.stream().map(RunResult::name).toList());
    contents.put("cautions", table.cautions());
    contents.put("files", files);
    return JsonFiles.pretty(contents);
  }
}
