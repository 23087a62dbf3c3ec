package org.laneless.internal.core.attributes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.compile.WayLinks;
import org.laneless.internal.core.compile.WayLinks.Part;
import org.laneless.internal.core.edit.Topology;
import org.laneless.internal.core.roads.WayProfile;
import org.laneless.internal.core.roads.WayProfile.Direction;
import org.laneless.internal.core.roads.WayProfile.Measure;
import org.laneless.internal.core.roads.WayRules;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.Signal;
import org.laneless.model.Units;
import org.laneless.model.Way;

/** A way's capacity and free-flow time in each direction, and where they came from, in words. */
final class Derivation {

  private final Network network;
  private final Way way;
  private final WayProfile profile;

  Derivation(Network network, Way way) {
    this.network = network;
    this.way = way;
    profile = new WayRules(network, new Warnings()).profile(way);
  }

  List<Group> groups(Topology topology, Progress progress) {
    List<Group> groups = new ArrayList<>();
    if (!profile.oddTags().isEmpty()) {
      groups.add(
          new Group(
              "Tags that cannot be used",
              List.of(
                  Entry.fact(
                      "Left out",
                      profile.oddTags().stream()
                          .map(odd -> odd.key() + "=" + odd.value())
                          .collect(Collectors.joining(", ")),
                      "The default stands in."))));
    }
    try {
      List<Part> parts = WayLinks.of(network, topology, way, progress);
      for (boolean forward : new boolean[] {true, false}) {
        List<Part> links =
            new ArrayList<>(parts.stream().filter(part -> part.forward() == forward).toList());
        if (!forward) {
          Collections.reverse(links);
        }
        if (!links.isEmpty()) {
          String title =
              (forward ? "Forward" : "Backward")
                  + ", to node "
                  + links.get(links.size() - 1).to().getId();
          groups.add(new Group(title, direction(profile.direction(forward), links)));
        }
      }
      if (parts.isEmpty()) {
        groups.add(
            nothing(
                profile.isDriven()
                    ? "The way has fewer than two nodes."
                    : "No vehicle class may drive this way."));
      }
    } catch (InputException problem) {
      groups.add(nothing(problem.getMessage() + "."));
    }
    return groups;
  }

  private static Group nothing(String reason) {
    return new Group("Capacity and time", List.of(Entry.fact("Links", "none", reason)));
  }

  private List<Entry> direction(Direction direction, List<Part> links) {
    Part least =
        Collections.min(links, Comparator.comparingDouble(part -> part.delay().capacity()));
    boolean uneven =
        links.stream().anyMatch(link -> link.delay().capacity() > least.delay().capacity());
    double time = links.stream().mapToDouble(part -> part.delay().freeFlowTime()).sum();
    return List.of(
        Entry.fact(
            "Capacity",
            amount(least.delay().capacity(), "MCU/h"),
            (uneven ? "The least of " + links.size() + " links. " : "")
                + capacitySource(direction, least)),
        Entry.fact("Free-flow time", amount(time, "s"), timeSource(direction, links)));
  }

  private String capacitySource(Direction direction, Part link) {
    if (way.getCapacity() != null) {
      return "Set on this way.";
    }
    boolean turns =
        way.getRightTurnShare() * way.getRightTurnRadiusMetres() > 0
            || way.getLeftTurnShare() * way.getLeftTurnRadiusMetres() > 0;
    return "From a width of "
        + measure(direction.widthMetres(), "m")
        + (turns ? ", less turning traffic" : "")
        + link.signal().filter(signal -> red(signal) > 0).map(this::timing).orElse("")
        + ".";
  }

  private String timing(Signal signal) {
    Double own = signal.getGreenSeconds();
    double green = own == null ? network.getDefaultGreenSeconds() : own;
    return ", with "
        + Numbers.text(green)
        + " s of green in "
        + Numbers.rounded(green + red(signal))
        + " s at node "
        + ((Node) signal.eContainer()).getId()
        + (own == null && signal.getRedSeconds() == null ? " (default timing)" : "");
  }

  private double red(Signal signal) {
    Double own = signal.getRedSeconds();
    return own == null ? network.getDefaultRedSeconds() : own;
  }

  private String timeSource(Direction direction, List<Part> links) {
    if (way.getFreeFlowTime() != null) {
      return "Set on this way.";
    }
    long waits =
        links.stream()
            .filter(link -> link.signal().filter(signal -> red(signal) > 0).isPresent())
            .count();
    return amount(links.stream().mapToDouble(Part::length).sum(), "m")
        + (way.getLength() == null ? "" : " (set on this way)")
        + " at "
        + measure(direction.speedKmh(), "km/h")
        + (waits == 0
            ? ""
            : waits == 1
                ? ", plus the wait at a signal"
                : ", plus the waits at " + waits + " signals")
        + ".";
  }

  private static String measure(Measure measure, String unit) {
    return Numbers.rounded(measure.value()) + " " + unit + " (" + measure.source() + ")";
  }

  private String amount(double value, String unit) {
    return Numbers.rounded(value)
        + (network.getUnits() == Units.METRIC && Double.isFinite(value) ? " " + unit : "");
  }
}
