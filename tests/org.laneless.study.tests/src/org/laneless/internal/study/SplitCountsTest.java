package org.laneless.internal.study;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.analysis.CountFit;
import org.laneless.internal.core.compile.NetworkCompiler;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.demand.CountEstimation;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.core.edit.Splitting;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.core.run.ClassDemand;
import org.laneless.internal.core.run.Method;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.io.CountFiles;
import org.laneless.internal.io.ReadOptions;
import org.laneless.internal.report.RunFolders;
import org.laneless.model.ModelFactory;
import org.laneless.model.Network;
import org.laneless.model.Node;

class SplitCountsTest {
  @TempDir Path folder;

  /** Counts every link, and then splits one way at a junction and another between two. */
  @Test
  void countsOutliveASplitInTheEditor() throws Exception {
    Network town = GridTown.create();
    Node middle = ModelFactory.eINSTANCE.createNode();
    middle.setId(200);
    middle.setX(105.801);
    middle.setY(21);
    town.getNodes().add(middle);
    town.getWays().get(0).getNodes().add(1, middle);
    RunResult before = run(town, "before");
    StringBuilder table = new StringBuilder("link_id,count\n");
    for (int link = 0; link < before.linkCount(); link++) {
      table.append(
          before.id(link) + "," + (before.vehicles(0, link) + before.vehicles(1, link)) + "\n");
    }
    Path file = Files.writeString(folder.resolve("counts.csv"), table);
    Warnings warnings = new Warnings();
    town.getCounts().addAll(CountFiles.read(file, List.of(before), warnings));
    new Document(town)
        .edit(
            "Split",
            edit -> {
              Splitting.split(edit, town.getWays().get(0), middle);
              Splitting.split(edit, town.getWays().get(4), town.getWays().get(4).getNodes().get(1));
            });

    RunResult after = run(town, "after");
    assertEquals(-1, after.indexOf("w1_100_101"));
    CountFit fit = CountFit.of(after, town.getCounts());
    assertEquals(before.linkCount(), fit.points().size());
    assertEquals(1, fit.shareUnderGeh5());
    RoadGraph graph = NetworkCompiler.compile(town, new Warnings(), Progress.NONE);
    assertEquals(
        before.linkCount(), CountFiles.read(file, ReadOptions.DEFAULT, graph, warnings).size());
    assertEquals(before.linkCount(), CountFiles.read(file, List.of(after), warnings).size());
    assertEquals(List.of(), warnings.messages());
    CountEstimation.Result estimate =
        CountEstimation.run(
            graph,
            ClassDemand.storedIn(town),
            town.getCounts(),
            new CountEstimation.Settings(1, 5, 0, 1e-4),
            warnings,
            Progress.NONE);
    assertEquals(before.linkCount(), estimate.fitted().counts());
  }

  private RunResult run(Network town, String name) throws Exception {
    return RunFolders.read(
        GridTown.run(town, Method.UE, folder.resolve(name)).folder(), Progress.NONE);
  }
}
