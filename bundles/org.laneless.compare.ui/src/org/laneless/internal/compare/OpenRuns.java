package org.laneless.internal.compare;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.ui.IWorkbenchPage;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.editor.NetworkEditor;
import org.laneless.internal.report.RunFolders;
import org.laneless.internal.study.KeptRun;
import org.laneless.internal.study.KeptRuns;

/** The runs that are kept beside the open maps. */
public final class OpenRuns {
  /** More would not fit a chart. The others are in the Runs menu. */
  private static final int MOST_AT_FIRST = 5;

  private OpenRuns() {}

  public static Stream<NetworkEditor> maps(IWorkbenchPage page) {
    return Stream.of(page.getEditorReferences())
        .map(tab -> tab.getEditor(false))
        .filter(NetworkEditor.class::isInstance)
        .map(NetworkEditor.class::cast);
  }

  private static KeptRuns of(NetworkEditor map) {
    return new KeptRuns(map.file().getLocation().toPath());
  }

  static boolean keeps(NetworkEditor map, Path runFolder) {
    return runFolder.startsWith(of(map).folder());
  }

  /** The newest run of the base, and then the newest of the others. */
  static List<Path> keptBy(NetworkEditor map) {
    List<KeptRun> runs = of(map).list(new Warnings());
    return Stream.concat(
            runs.stream().filter(run -> run.summary().labels().scenario().isEmpty()).limit(1),
            runs.stream())
        .distinct()
        .limit(MOST_AT_FIRST)
        .map(KeptRun::folder)
        .toList();
  }

  /** Those of the open maps, and those that lie beside any of the compared ones. */
  static List<Path> near(IWorkbenchPage page, List<Path> compared) {
    Stream<Path> kept =
        maps(page).flatMap(map -> of(map).list(new Warnings()).stream()).map(KeptRun::folder);
    Stream<Path> beside =
        compared.stream()
            .map(folder -> folder.resolveSibling("").toFile())
            .distinct()
            .flatMap(parent -> Stream.ofNullable(parent.listFiles()).flatMap(Stream::of))
            .map(File::toPath)
            .filter(RunFolders::holdsRun);
    return Stream.concat(kept, beside).distinct().sorted().toList();
  }
}
