package org.laneless.internal.core.validate;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.attributes.Numbers;
import org.laneless.internal.core.edit.Deletion;
import org.laneless.internal.core.edit.Edit;
import org.laneless.internal.core.roads.WayRules;
import org.laneless.internal.core.validate.Survey.Road;
import org.laneless.model.Way;
import org.laneless.model.Zone;

/** Finds the roads that a class cannot get to, cannot get away from, or both. */
final class IslandRules {
  /**
   * Neighbouring roads outside a class's main part.
   *
   * @param roads ascending indexes into the survey's
   * @param entered whether the class can get to some of it
   * @param left whether it can get away from some of it
   */
  private record Patch(IntArrayList roads, boolean entered, boolean left) {}

  /**
   * What the patches of one group have in common.
   *
   * @param useless whether no class at all can get to or from any of these roads
   */
  private record Kind(boolean island, List<Integer> classes, boolean mainRoads, boolean useless) {}

  private final Survey survey;
  private final Map<Patch, List<Integer>> classesOf = new LinkedHashMap<>();
  private final BitSet usefulRoads = new BitSet();

  private IslandRules(Survey survey) {
    this.survey = survey;
  }

  static void check(Survey survey, List<Reach> reaches, Report report) {
    IslandRules rules = new IslandRules(survey);
    for (int vehicles = 0; vehicles < reaches.size(); vehicles++) {
      rules.findPatches(reaches.get(vehicles), vehicles);
    }
    Map<Kind, List<Patch>> kinds = new LinkedHashMap<>();
    rules.classesOf.forEach(
        (patch, classes) ->
            kinds
                .computeIfAbsent(rules.kind(patch, classes), kind -> new ArrayList<>())
                .add(patch));
    kinds.forEach((kind, patches) -> rules.report(kind, patches, report));
  }

  private void findPatches(Reach reach, int vehicles) {
    BitSet entered = reach.joiningMain(false);
    BitSet left = reach.joiningMain(true);
    // In a link table, a link that only leaves or enters a zone's node is doing its job.
    for (Zone zone : survey.zones) {
      if (survey.holds(zone.getNode())) {
        reach.flood(survey.site(zone), true, entered);
        reach.flood(survey.site(zone), false, left);
      }
    }
    for (int arm = 0; arm < 2 * survey.roadSegments(); arm += 2) {
      survey.pulse.beat();
      if (reach.drives(arm)
          && (entered.get(survey.tail(arm))
              || left.get(survey.tail(arm))
              || entered.get(survey.head(arm))
              || left.get(survey.head(arm)))) {
        usefulRoads.set(survey.roadIndex(arm));
      }
    }
    BitSet done = (BitSet) entered.clone();
    done.and(left);
    int[] lastPatch = new int[survey.roads.size()];
    Arrays.fill(lastPatch, -1);
    for (int start = done.nextClearBit(0);
        start < survey.nodes.size();
        start = done.nextClearBit(start + 1)) {
      survey.pulse.beat();
      if (reach.hasRoad(start)) {
        IntArrayList roads = new IntArrayList();
        IntArrayList vertices = gather(reach, start, done, lastPatch, roads);
        Arrays.sort(roads.buffer, 0, roads.size());
        Patch patch = new Patch(roads, meets(vertices, entered), meets(vertices, left));
        classesOf.computeIfAbsent(patch, added -> new ArrayList<>()).add(vehicles);
      }
    }
  }

  /** Spreads over what is not done, whatever its direction. Returns the vertices. */
  private IntArrayList gather(
      Reach reach, int start, BitSet done, int[] lastPatch, IntArrayList roads) {
    IntArrayList vertices = IntArrayList.from(start);
    done.set(start);
    for (int next = 0; next < vertices.size(); next++) {
      survey.pulse.beat();
      int vertex = vertices.get(next);
      for (int i = survey.firstArm(vertex); i < survey.firstArm(vertex + 1); i++) {
        int arm = survey.arm(i);
        if (!reach.drives(arm)) {
          continue;
        }
        if (lastPatch[survey.roadIndex(arm)] != start) {
          lastPatch[survey.roadIndex(arm)] = start;
          roads.add(survey.roadIndex(arm));
        }
        if (!done.get(survey.head(arm))) {
          done.set(survey.head(arm));
          vertices.add(survey.head(arm));
        }
      }
    }
    return vertices;
  }

  private static boolean meets(IntArrayList vertices, BitSet set) {
    return Arrays.stream(vertices.buffer, 0, vertices.size()).anyMatch(set::get);
  }

  private static IntStream indexes(Patch patch) {
    return Arrays.stream(patch.roads.buffer, 0, patch.roads.size());
  }

  private Stream<Road> roads(Patch patch) {
    return indexes(patch).mapToObj(survey.roads::get);
  }

  private List<Way> ways(Patch patch) {
    return roads(patch).map(Road::way).toList();
  }

  private Kind kind(Patch patch, List<Integer> classes) {
    survey.pulse.beat();
    return new Kind(
        !patch.entered && !patch.left,
        classes,
        roads(patch).anyMatch(Road::isMain),
        indexes(patch).noneMatch(usefulRoads::get));
  }

  private void report(Kind kind, List<Patch> patches, Report report) {
    String traffic = Words.traffic(survey.classes, kind.classes);
    String where = kind.mainRoads ? " on main roads" : " on minor streets";
    Report.Repeats<Patch> repeats =
        report.of(
            kind.island ? Rule.ISLAND : Rule.ONE_WAY_TRAP, Severity.WARNING, patches, this::ways);
    if (!kind.island) {
      repeats
          .fixEach(
              "Make two-way",
              "Make them all two-way",
              (edit, patch) -> makeTwoWay(edit, patch, kind.classes))
          .say(
              "one-way traps" + where + " catch or shut out " + traffic,
              patch -> traffic + trap(patch));
      return;
    }
    if (kind.useless) {
      repeats.fixAll(
          "Delete the island",
          "Delete the islands",
          (edit, all) ->
              Deletion.delete(edit, all.stream().flatMap(this::roads).map(Road::way).toList()));
    }
    String cause = kind.useless ? "" : ", though other traffic can";
    repeats.say(
        "islands" + where + " are cut off for " + traffic + (kind.useless ? "" : " only"),
        patch ->
            traffic + " cannot get between the rest of the network and " + name(patch) + cause);
  }

  private String trap(Patch patch) {
    if (patch.entered && patch.left) {
      return " meets one-way streets that lead nowhere or come from nowhere at " + name(patch);
    }
    return patch.entered
        ? " can enter but never leave " + name(patch)
        : " can leave but never enter " + name(patch);
  }

  private String name(Patch patch) {
    Way named =
        roads(patch)
            .map(Road::way)
            .filter(way -> Words.tags(way).has("name"))
            .findFirst()
            .orElse(survey.roads.get(patch.roads.get(0)).way());
    int more = patch.roads.size() - 1;
    return Words.name(named) + (more == 0 ? "" : " with " + Numbers.count(more, "more way"));
  }

  private void makeTwoWay(Edit edit, Patch patch, List<Integer> classes) {
    WayRules rules = new WayRules(edit.network(), new Warnings());
    for (Way way : ways(patch)) {
      for (int vehicles : classes) {
        if (!opens(rules, way, vehicles, true) || !opens(rules, way, vehicles, false)) {
          edit.setTags(way, way.getTags().without("one_way").with("oneway", "no"));
        }
        // A tag for some modes may still bar a direction, and the most specific tag wins.
        for (boolean forward : List.of(true, false)) {
          if (!opens(rules, way, vehicles, forward)) {
            String key =
                survey.classes.get(vehicles).getMode() + (forward ? ":forward" : ":backward");
            edit.setTags(way, way.getTags().with(key, "yes"));
          }
        }
      }
    }
  }

  private static boolean opens(WayRules rules, Way way, int vehicles, boolean forward) {
    return rules.profile(way).direction(forward).open().get(vehicles);
  }
}
