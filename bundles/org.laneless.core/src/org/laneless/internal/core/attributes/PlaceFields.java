package org.laneless.internal.core.attributes;

import static org.laneless.model.ModelPackage.Literals.AREA__NAME;
import static org.laneless.model.ModelPackage.Literals.AREA__ZONE;
import static org.laneless.model.ModelPackage.Literals.CONNECTOR__NODE;
import static org.laneless.model.ModelPackage.Literals.CONNECTOR__ZONE;
import static org.laneless.model.ModelPackage.Literals.NODE__SIGNAL;
import static org.laneless.model.ModelPackage.Literals.NODE__X;
import static org.laneless.model.ModelPackage.Literals.NODE__Y;
import static org.laneless.model.ModelPackage.Literals.SIGNAL__GREEN_SECONDS;
import static org.laneless.model.ModelPackage.Literals.SIGNAL__RED_SECONDS;
import static org.laneless.model.ModelPackage.Literals.ZONE__NAME;
import static org.laneless.model.ModelPackage.Literals.ZONE__PASSABLE;
import static org.laneless.model.ModelPackage.Literals.ZONE__X;
import static org.laneless.model.ModelPackage.Literals.ZONE__Y;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.laneless.internal.core.attributes.Entry.Input;
import org.laneless.internal.core.edit.Edit;
import org.laneless.internal.core.edit.EditRefused;
import org.laneless.internal.core.edit.Topology;
import org.laneless.internal.core.roads.ConnectorSpeed;
import org.laneless.model.Area;
import org.laneless.model.Connector;
import org.laneless.model.Coordinates;
import org.laneless.model.Demand;
import org.laneless.model.Element;
import org.laneless.model.ModelFactory;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.Signal;
import org.laneless.model.Units;
import org.laneless.model.Way;
import org.laneless.model.Zone;
import org.laneless.model.values.TripMatrix;

/** The fields of nodes, zones, connectors and areas. An id or a position is for one at a time. */
record PlaceFields(Network network, Topology topology) {
  List<Group> nodes(List<Node> nodes) {
    List<Entry> entries = new ArrayList<>();
    if (nodes.size() == 1) {
      entries.add(Identity.<Node>field(network, "Id").read(nodes));
      entries.addAll(position(nodes));
      List<Way> ways = topology.waysAt(nodes.get(0));
      entries.add(
          Entry.fact(
              "Ways here",
              Numbers.count(ways.size()),
              ways.stream().limit(8).map(ElementKind::describe).collect(Collectors.joining("\n"))));
    }
    entries.add(
        Field.<Node>line(
                "Traffic signal",
                "Links that enter the junction wait here.",
                node -> node.getSignal() != null,
                (text, all) -> (edit, node) -> setSignal(edit, node, Boolean.parseBoolean(text)))
            .as(Input.CHECK, List.of())
            .read(nodes));
    List<Group> groups =
        new ArrayList<>(List.of(new Group(ElementKind.NODE.counted(nodes.size()), entries)));
    List<Signal> signals = nodes.stream().map(Node::getSignal).filter(Objects::nonNull).toList();
    if (!signals.isEmpty()) {
      groups.add(
          Group.of(
              nodes.size() == 1
                  ? "Signal timing"
                  : "Timing of "
                      + (signals.size() == 1
                          ? "one signal"
                          : Numbers.count(signals.size()) + " signals"),
              List.of(
                  seconds(
                      "Red (s)",
                      SIGNAL__RED_SECONDS,
                      Numbers::notNegative,
                      network.getDefaultRedSeconds()),
                  seconds(
                      "Green (s)",
                      SIGNAL__GREEN_SECONDS,
                      Numbers::positive,
                      network.getDefaultGreenSeconds())),
              signals));
    }
    return groups;
  }

  List<Group> zones(List<Zone> zones) {
    List<Entry> entries = new ArrayList<>();
    entries.add(Field.<Zone>of("Name", "", ZONE__NAME, text -> text).read(zones));
    if (zones.size() == 1) {
      Zone zone = zones.get(0);
      entries.add(0, Identity.<Zone>field(network, "Number").read(zones));
      entries.addAll(position(zones));
      entries.add(
          zone.getNode() == null
              ? Entry.fact(
                  "Connectors",
                  Numbers.count(
                      network.getConnectors().stream()
                          .filter(each -> each.getZone() == zone)
                          .count()))
              : Entry.fact("Lies on", ElementKind.describe(zone.getNode())));
    }
    if (zones.stream().allMatch(zone -> zone.getNode() != null)) {
      entries.add(
          Field.<Zone>of(
                  "Through routes",
                  "Whether routes may pass through the zone's node.",
                  ZONE__PASSABLE,
                  Boolean::valueOf)
              .as(Input.CHECK, List.of())
              .read(zones));
    }
    Group main = new Group(ElementKind.ZONE.counted(zones.size()), entries);
    return zones.size() > 1 || network.getDemands().isEmpty()
        ? List.of(main)
        : List.of(
            main,
            new Group(
                "Trips an hour",
                network.getDemands().stream().map(demand -> trips(demand, zones.get(0))).toList()));
  }

  List<Group> connectors(List<Connector> connectors) {
    List<Entry> entries = new ArrayList<>();
    entries.add(zone(CONNECTOR__ZONE, false).read(List.copyOf(connectors)));
    if (connectors.size() == 1) {
      entries.add(0, Identity.<Connector>field(network, "Id").read(connectors));
      entries.add(
          Field.<Connector>line(
                  "Node id",
                  "Where the zone's trips join the roads.",
                  each -> each.getNode() == null ? "" : each.getNode().getId(),
                  (text, all) -> {
                    Element node = numbered(ElementKind.NODE, text);
                    return (edit, each) -> edit.set(each, CONNECTOR__NODE, node);
                  })
              .read(connectors));
    }
    if (network.getUnits() == Units.METRIC) {
      entries.add(connectorSpeed().read(connectors));
    }
    return List.of(new Group(ElementKind.CONNECTOR.counted(connectors.size()), entries));
  }

  private static Field<Connector> connectorSpeed() {
    return Field.<Connector>line(
            "Speed (km/h)",
            "At any flow. The default stands for the side streets within the zone.",
            each -> each.getTags().get(ConnectorSpeed.TAG, ""),
            (text, all) -> {
              String kmh = text.isEmpty() ? "" : Numbers.text(Numbers.between(1, 200, text));
              return (edit, each) ->
                  edit.setTags(
                      each,
                      kmh.isEmpty()
                          ? each.getTags().without(ConnectorSpeed.TAG)
                          : each.getTags().with(ConnectorSpeed.TAG, kmh));
            })
        .hinting(each -> Numbers.rounded(ConnectorSpeed.DEFAULT_KMH) + " (default)");
  }

  List<Group> areas(List<Area> areas) {
    List<Entry> entries = new ArrayList<>();
    entries.add(Field.<Area>of("Name", "", AREA__NAME, text -> text).read(areas));
    entries.add(zone(AREA__ZONE, true).read(List.copyOf(areas)));
    if (areas.size() == 1) {
      entries.add(0, Identity.<Area>field(network, "Id").read(areas));
      entries.add(Entry.fact("Corners", Numbers.count(areas.get(0).getOutline().size())));
    }
    return List.of(new Group(ElementKind.AREA.counted(areas.size()), entries));
  }

  private static void setSignal(Edit edit, Node node, boolean wanted) {
    if (wanted != (node.getSignal() != null)) {
      edit.set(node, NODE__SIGNAL, wanted ? ModelFactory.eINSTANCE.createSignal() : null);
    }
    if (!wanted && node.getTags().get("highway", "").equals("traffic_signals")) {
      edit.setTags(node, node.getTags().without("highway"));
    }
  }

  private static Field<Signal> seconds(
      String label, EStructuralFeature feature, ToDoubleFunction<String> parse, double standard) {
    return Field.<Signal>of(
            label,
            "The default is on the Road Types page.",
            feature,
            text -> text.isEmpty() ? null : Double.valueOf(parse.applyAsDouble(text)))
        .hinting(signal -> Numbers.text(standard) + " (default)");
  }

  private Field<Element> zone(EStructuralFeature feature, boolean optional) {
    return Field.<Element>line(
            "Zone number",
            "The zone that it belongs to.",
            element -> element.eGet(feature) instanceof Zone zone ? zone.getId() : "",
            (text, all) -> {
              Element zone = optional && text.isEmpty() ? null : numbered(ElementKind.ZONE, text);
              return (edit, element) -> edit.set(element, feature, zone);
            })
        .hinting(element -> "none");
  }

  private Element numbered(ElementKind kind, String text) {
    long id = Numbers.whole(text);
    return kind.in(network).stream()
        .filter(each -> each.getId() == id)
        .findFirst()
        .orElseThrow(() -> new EditRefused(kind.counted(1) + " " + id + " does not exist."));
  }

  private List<Entry> position(List<? extends Element> one) {
    List<Element> elements = List.copyOf(one);
    Entry x = coordinate("Longitude", "X", 180, NODE__X, ZONE__X).read(elements);
    Entry y = coordinate("Latitude", "Y", 90, NODE__Y, ZONE__Y).read(elements);
    return network.getCoordinates() == Coordinates.DEGREES ? List.of(y, x) : List.of(x, y);
  }

  /** A zone that is a node moves with it. */
  private Field<Element> coordinate(
      String inDegrees,
      String onPlane,
      double limit,
      EStructuralFeature ofNode,
      EStructuralFeature ofZone) {
    boolean degrees = network.getCoordinates() == Coordinates.DEGREES;
    return Field.<Element>line(
            degrees ? inDegrees : onPlane,
            "",
            element -> element.eGet(element instanceof Node ? ofNode : ofZone),
            (text, all) -> {
              double value = degrees ? Numbers.between(-limit, limit, text) : Numbers.decimal(text);
              return (edit, element) -> {
                Element place =
                    element instanceof Zone zone && zone.getNode() != null
                        ? zone.getNode()
                        : element;
                edit.set(place, place instanceof Node ? ofNode : ofZone, value);
                network.getZones().stream()
                    .filter(zone -> zone.getNode() == place)
                    .forEach(zone -> edit.set(zone, ofZone, value));
              };
            })
        .hinting(element -> "unknown");
  }

  private static Entry trips(Demand demand, Zone zone) {
    TripMatrix table = demand.getTrips();
    double leaving = 0;
    double arriving = 0;
    for (int own = 0; own < table.size(); own++) {
      for (int other = 0; table.zoneId(own) == zone.getId() && other < table.size(); other++) {
        leaving += table.trips(own, other);
        arriving += table.trips(other, own);
      }
    }
    return Entry.fact(
        Settings.describe(demand),
        Numbers.rounded(leaving) + " out, " + Numbers.rounded(arriving) + " in");
  }
}
