package org.laneless.internal.core.attributes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.laneless.internal.core.edit.Topology;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Area;
import org.laneless.model.Connector;
import org.laneless.model.Element;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.TurnRestriction;
import org.laneless.model.Way;
import org.laneless.model.Zone;

/** All that Properties shows of a selection: a snapshot, which may be made on any thread. */
public record Sheet(List<Group> groups, FreeTags tags) {
  /** Each kind in the selection has its own groups. An empty one gives a summary of the network. */
  public static Sheet of(
      Network network, Topology topology, List<? extends Element> selection, Progress progress) {
    List<Element> elements =
        selection.stream()
            .filter(element -> element.eContainer() == network)
            .map(Element.class::cast)
            .toList();
    List<Group> groups = new ArrayList<>();
    if (elements.isEmpty()) {
      String name = network.getInfo().getName();
      groups.add(
          new Group(name.isBlank() ? "Network" : name, Settings.contents(network).entries()));
    }
    PlaceFields places = new PlaceFields(network, topology);
    Kinds kinds = new Kinds(elements, groups, progress);
    kinds.add(
        Way.class,
        ways ->
            new WayFields(network, progress)
                .groups(
                    ways,
                    ways.size() == 1
                        ? new Derivation(network, ways.get(0)).groups(topology, progress)
                        : List.of()));
    kinds.add(Node.class, places::nodes);
    kinds.add(Zone.class, places::zones);
    kinds.add(Connector.class, places::connectors);
    kinds.add(Area.class, places::areas);
    kinds.add(TurnRestriction.class, new TurnFields(network)::groups);
    return new Sheet(groups, FreeTags.of(elements, progress));
  }

  private record Kinds(List<Element> elements, List<Group> groups, Progress progress) {
    <T> void add(Class<T> type, Function<List<T>, List<Group>> reader) {
      progress.checkCancelled();
      List<T> ofKind = elements.stream().filter(type::isInstance).map(type::cast).toList();
      if (!ofKind.isEmpty()) {
        groups.addAll(reader.apply(ofKind));
      }
    }
  }
}
