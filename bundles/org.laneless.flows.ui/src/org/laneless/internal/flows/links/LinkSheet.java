package org.laneless.internal.flows.links;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.laneless.internal.core.attributes.Entry;
import org.laneless.internal.core.attributes.Group;
import org.laneless.internal.core.attributes.Numbers;
import org.laneless.internal.core.edit.Counts;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.flows.CountIds;
import org.laneless.internal.flows.Courses;
import org.laneless.internal.flows.Slice;
import org.laneless.internal.render.Figures;
import org.laneless.model.Element;
import org.laneless.model.Network;
import org.laneless.model.Units;

/** What Properties shows of a run: one stretch of the selected street, in each direction. */
final class LinkSheet {
  private LinkSheet() {}

  /**
   * The stretch is the one in focus, or else the street's busiest. A link in focus needs no
   * selection, since a scenario's new road is not on the base map.
   */
  static List<Group> groups(
      Slice slice, List<Element> selection, OptionalInt focus, Network network) {
    RunResult run = slice.run();
    int[] links = selection.size() == 1 ? Courses.linksOf(run, selection) : new int[0];
    Optional<Integer> stretch =
        focus.stream()
            .filter(link -> selection.isEmpty() || IntStream.of(links).anyMatch(own -> own == link))
            .boxed()
            .findFirst()
            .or(() -> IntStream.of(links).boxed().max(Comparator.comparingDouble(run::flow)));
    if (stretch.isEmpty()) {
      return List.of();
    }
    List<Group> groups = new ArrayList<>();
    groups.add(direction(slice, stretch.get(), network));
    Courses.opposite(run, stretch.get())
        .ifPresent(back -> groups.add(direction(slice, back, network)));
    String others =
        links.length > groups.size()
            ? "The street has " + links.length + " links. Click on another stretch for its flows."
            : "";
    groups.add(new Group("These flows", List.of(Entry.fact("Run", slice.title(), others))));
    return groups;
  }

  private static Group direction(Slice slice, int link, Network network) {
    RunResult run = slice.run();
    boolean metric = run.units() == Units.METRIC;
    List<Entry> entries = new ArrayList<>();
    entries.add(Entry.fact("Flow", Figures.of(run.flow(link)) + (metric ? " MCU/h" : "")));
    for (int each = 0; each < run.classNames().size(); each++) {
      entries.add(
          Entry.fact(
              run.classNames().get(each),
              Figures.of(run.vehicles(each, link)) + (metric ? " vehicles/h" : "")));
    }
    entries.add(Entry.fact("Flow / capacity", String.format(Locale.ROOT, "%.2f", run.ratio(link))));
    String unit = metric ? " s" : "";
    entries.add(
        Entry.fact(
            "Time",
            Figures.of(run.time(link))
                + unit
                + " (free "
                + Figures.of(run.freeFlowTime(link))
                + unit
                + ")"));
    Set<String> counted = new LinkedHashSet<>(List.of(slice.style().className()));
    String countId = slice.countIds().given(CountIds.countedIn(network)).apply(link);
    network.getCounts().stream()
        .filter(count -> count.getLinkId().equals(countId))
        .forEach(count -> counted.add(count.getClassName()));
    counted.forEach(className -> entries.add(count(countId, className, network)));
    return new Group(Courses.describe(run, link), entries);
  }

  private static Entry count(String linkId, String className, Network network) {
    return new Entry(
        Counts.label(className),
        "Vehicles counted on this link in an hour, to compare with the modelled ones.",
        Entry.Input.LINE,
        List.of(),
        List.of(linkId, className),
        Numbers.text(Counts.of(network, className).get(linkId)),
        "vehicles/h",
        false,
        text -> Counts.typed(linkId, className, text));
  }
}
