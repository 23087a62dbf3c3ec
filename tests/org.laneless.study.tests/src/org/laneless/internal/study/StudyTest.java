package org.laneless.internal.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laneless.internal.assignment.AssignmentSettings;
import org.laneless.internal.assignment.paths.PathSetOptions;
import org.laneless.internal.assignment.paths.Solver;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.core.run.HourlyProfile;
import org.laneless.internal.core.run.Method;
import org.laneless.internal.core.run.PlannedPath;
import org.laneless.internal.core.run.RunMemory;
import org.laneless.internal.core.run.RunSettings;
import org.laneless.internal.core.run.Traced;
import org.laneless.internal.core.store.NetworkStore;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.report.RunFolders;
import org.laneless.model.ModelFactory;
import org.laneless.model.Network;
import org.laneless.model.ScenarioChange;
import org.laneless.model.values.Tags;

class StudyTest {
  private final Network town = GridTown.create();

  private String state(KeptRun run) {
    return Staleness.of(run, town, Progress.NONE).describe();
  }

  private static String links(KeptRun run) throws IOException {
    return Files.readString(run.slices().get(run.slices().size() - 1).resolve("links.csv"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ue", "sue", "incremental"})
  void aStoredRequestRepeatsToTheLastBit(Method method, @TempDir Path folder) throws Exception {
    KeptRun first = GridTown.run(town, GridTown.byHour(method), folder.resolve("first"));
    RunRequest stored = KeptRun.read(first.folder()).request().orElseThrow();
    assertEquals(links(first), links(GridTown.run(town, stored, folder.resolve("again"))));
    assertTrue(EcoreUtil.equals(GridTown.create(), town));
  }

  @Test
  void aRunSaysThatMotorcyclesUseMotorwaysByDefault(@TempDir Path folder) throws Exception {
    town.getWays().get(1).setTags(Tags.of("highway", "motorway"));
    Warnings warnings = new Warnings();
    RunRequest request = RunRequest.of("", GridTown.settings(Method.AON));
    Study.run(town, request, folder, new RunMemory(), warnings, Progress.NONE, RunListener.NONE);
    assertTrue(warnings.messages().toString().contains("Motorcycles may use the motorways"));
  }

  @Test
  void everySettingIsStoredAndDamageIsRefused(@TempDir Path folder) throws Exception {
    PathSetOptions sets =
        new PathSetOptions(
            PathSetOptions.Kind.BOUNDED,
            3,
            0.3,
            Double.POSITIVE_INFINITY,
            PathSetOptions.Generator.HELSF);
    RunResult known =
        RunFolders.read(GridTown.run(town, Method.AON, folder).folder(), Progress.NONE);
    List<String> links =
        Inspector.open(folder, town, Progress.NONE)
            .paths(1, 4, Progress.NONE)
            .paths()
            .get(0)
            .links()
            .stream()
            .map(known::id)
            .toList();
    PlannedPath added = new PlannedPath("car", 1, 4, links, Path.of("paths.csv"), "line 2");
    RunSettings settings =
        new RunSettings(
            Method.SUE,
            new AssignmentSettings(1e-3, 7, 1),
            true,
            List.of(0.5, 0.5),
            new RunSettings.Paths(sets, Solver.FRANK_WOLFE, 0.7, 0.2, List.of(added)),
            new RunSettings.Analyses(true, links.subList(0, 1), true));
    assertEquals(
        settings,
        GridTown.run(town, RunRequest.of("", settings), folder).request().orElseThrow().settings());
    Path file = folder.resolve("request.json");
    String text = Files.readString(file);
    for (String key :
        List.of("max_iterations", "by_length", "path_size_weight", "selected_links", "link_ids")) {
      Files.writeString(file, text.replace(key, "other"));
      assertThrows(InputException.class, () -> KeptRun.read(folder), key);
    }
  }

  @Test
  void onlyWhatChangesTheNumbersMakesARunStale(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("town.laneless");
    NetworkStore.write(town, file);
    KeptRun run =
        GridTown.run(NetworkStore.read(file, Progress.NONE), Method.UE, folder.resolve("run"));
    town.getInfo().setName("Renamed");
    town.getCounts().add(ModelFactory.eINSTANCE.createCount());
    town.getScenarios().add(ModelFactory.eINSTANCE.createScenario());
    town.getWays().get(0).setTags(town.getWays().get(0).getTags().with("name", "High Street"));
    town.getDemands().get(2).setTrips(town.getDemands().get(2).getTrips().times(2));
    assertEquals("Up to date", state(run));
    town.getDemands().get(0).setTrips(town.getDemands().get(0).getTrips().times(2));
    assertEquals("Demand changed", state(run));
    town.getWays().get(0).setCapacity(900.0);
    assertEquals("Network and demand changed", state(run));
  }

  @Test
  void gapsArriveLiveAndCancellingLeavesNothing(@TempDir Path folder) throws Exception {
    List<Double> gaps = new ArrayList<>();
    Path out = folder.resolve("town.runs/day");
    Progress untilFirstHour =
        new Progress() {
          @Override
          public void report(String message, double fraction) {
            // Only cancels.
          }

          @Override
          public boolean isCancelled() {
            return Stream.ofNullable(out.toFile().listFiles())
                .flatMap(Stream::of)
                .anyMatch(
                    stage -> Files.exists(stage.toPath().resolve("new/hour-07/summary.json")));
          }
        };
    assertThrows(
        CancellationException.class,
        () ->
            Study.run(
                town,
                GridTown.byHour(Method.UE),
                out,
                new RunMemory(),
                new Warnings(),
                untilFirstHour,
                (number, gap) -> gaps.add(gap)));
    assertArrayEquals(new String[0], folder.toFile().list());
    double[] written =
        RunFolders.read(GridTown.run(town, Method.UE, out).folder(), Progress.NONE).gaps();
    assertArrayEquals(written, gaps.stream().mapToDouble(Double::doubleValue).toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"so", "guem", "sue", "bfw"})
  void theListenerHearsTheRunsOwnGapsExactly(Method method, @TempDir Path folder) throws Exception {
    List<Double> gaps = new ArrayList<>();
    Study.run(
        town,
        RunRequest.of("", GridTown.settings(method)),
        folder,
        new RunMemory(),
        new Warnings(),
        Progress.NONE,
        (number, gap) -> gaps.add(gap));
    assertArrayEquals(
        RunFolders.read(folder, Progress.NONE).gaps(),
        gaps.stream().mapToDouble(Double::doubleValue).toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"ue", "guem"})
  void eachOfAllScenariosCanBeRepeatedAndGoesStaleAlone(Method method, @TempDir Path folder)
      throws Exception {
    ScenarioChange first = GridTown.narrow(town, "base", 1);
    GridTown.narrow(town, "Works", 4);
    RunRequest request = RunRequest.of("", GridTown.settings(method));
    Path all = folder.resolve("all");
    List<KeptRun> runs =
        Study.runAll(town, request, all, new Warnings(), Progress.NONE, RunListener.NONE);
    assertEquals(List.of("Base", "base 2", "Works"), runs.stream().map(KeptRun::name).toList());
    assertTrue(Files.readString(all.resolve("comparison.csv")).contains("Works"));
    assertEquals(runs, KeptRuns.in(all));
    assertThrows(InputException.class, () -> KeptRuns.in(folder));
    KeptRun works = runs.get(2);
    assertEquals(
        List.of(true, false, false), runs.stream().map(run -> run.isBaseFor(works)).toList());
    assertFalse(GridTown.run(town, Method.AON, folder.resolve("other model")).isBaseFor(works));
    assertTrue(links(works).contains(",500.0,"));
    assertFalse(links(runs.get(0)).contains(",500.0,"));
    assertEquals(
        links(works),
        links(GridTown.run(town, works.request().orElseThrow(), folder.resolve("again"))));
    assertEquals(
        2000,
        Inspector.open(works.folder(), town, Progress.NONE)
            .paths(1, 4, Progress.NONE)
            .pairs()
            .stream()
            .mapToDouble(Traced.Pair::vehicles)
            .sum(),
        1e-6);
    first.setValue("600");
    assertEquals(
        List.of("Up to date", "Scenario changed", "Up to date"),
        runs.stream().map(this::state).toList());
  }

  @Test
  void aScenarioMayNameARoadThatIsFilteredOut(@TempDir Path folder) throws Exception {
    town.getWays().get(1).setTags(Tags.of("highway", "residential"));
    GridTown.narrow(town, "Works", 2);
    Warnings warnings = new Warnings();
    RunRequest request = RunRequest.of("", GridTown.settings(Method.UE)).downTo("secondary");
    for (KeptRun run :
        Study.runAll(town, request, folder, warnings, Progress.NONE, RunListener.NONE)) {
      assertFalse(links(run).contains("residential"));
    }
    assertEquals(List.of(), warnings.messages());
    assertEquals(8, town.getWays().size());
  }

  @Test
  void aRunFollowsItsRenamedScenario(@TempDir Path folder) throws Exception {
    GridTown.narrow(town, "Other", 1);
    ScenarioChange change = GridTown.narrow(town, "Works", 4);
    RunRequest request = RunRequest.of("", GridTown.settings(Method.UE)).withScenario("Works");
    KeptRun run = GridTown.run(town, request, folder.resolve("Works"));
    town.getScenarios().get(1).setName("Roadworks");
    assertEquals("Up to date", state(run));
    RunRequest again = run.requestOn(town).orElseThrow();
    assertEquals("Roadworks", again.name());
    assertEquals(links(run), links(GridTown.run(town, again, folder.resolve("again"))));
    assertEquals(
        2000,
        Inspector.open(run.folder(), town, Progress.NONE)
            .paths(1, 4, Progress.NONE)
            .pairs()
            .stream()
            .mapToDouble(Traced.Pair::vehicles)
            .sum(),
        1e-6);
    change.setValue("600");
    assertEquals("Scenario changed", state(run));
  }

  @Test
  void aLaterHourThatDoesNotConvergeIsCounted(@TempDir Path folder) throws Exception {
    HourlyProfile profile =
        new HourlyProfile(
            List.of(
                new HourlyProfile.Hour(3, Map.of("car", 0.0, "motorcycle", 1e-6)),
                new HourlyProfile.Hour(8, Map.of("car", 1.0, "motorcycle", 1.0))));
    RunSettings hasty = RunSettings.of(Method.UE, new AssignmentSettings(1e-12, 1, 1));
    KeptRun run =
        GridTown.run(town, new RunRequest("", "", "", hasty, Optional.of(profile)), folder);
    assertTrue(run.summary().converged());
    assertEquals(1, run.unconverged());
  }

  @Test
  void validationComesFirst(@TempDir Path folder) {
    town.getWays().get(2).setCapacity(-1.0);
    RunRefused refused =
        assertThrows(RunRefused.class, () -> GridTown.run(town, Method.UE, folder.resolve("run")));
    assertEquals(List.of(town.getWays().get(2)), refused.findings().get(0).elements());
    assertArrayEquals(new String[0], folder.toFile().list());
  }

  @Test
  void runsAreAdoptedRenamedListedAndDeleted(@TempDir Path folder) throws Exception {
    KeptRuns kept = new KeptRuns(folder.resolve("town.laneless"));
    KeptRun outside = GridTown.run(town, GridTown.byHour(Method.UE), folder.resolve("day"));
    KeptRun run = kept.rename(kept.adopt(outside.folder()), "../Peak: a/b");
    assertEquals(folder.resolve("town.runs/Peak a b"), run.folder());
    assertEquals(folder.resolve("town.runs/Peak a b 2"), kept.folderFor(run.name()));
    assertEquals(links(outside), links(run));
    Files.writeString(Files.createDirectories(kept.folderFor("bad")).resolve("summary.json"), "{");
    Warnings warnings = new Warnings();
    assertEquals(List.of(run), kept.list(warnings));
    assertEquals(1, warnings.messages().size());
    Files.writeString(run.folder().resolve("notes.txt"), "mine");
    kept.delete(run);
    assertArrayEquals(new String[] {"notes.txt"}, run.folder().toFile().list());
  }
}
