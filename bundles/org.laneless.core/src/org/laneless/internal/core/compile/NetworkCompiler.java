package org.laneless.internal.core.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.laneless.internal.core.Geometry;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.compile.Link.Road;
import org.laneless.internal.core.compile.RoadGraph.About;
import org.laneless.internal.core.compile.RoadGraph.Junction;
import org.laneless.internal.core.compile.RoadGraph.Vehicles;
import org.laneless.internal.core.compile.RoadGraph.ZoneSite;
import org.laneless.internal.core.roads.ConnectorSpeed;
import org.laneless.internal.core.roads.Delay;
import org.laneless.internal.core.roads.Tolls;
import org.laneless.internal.core.roads.WayProfile.Direction;
import org.laneless.internal.core.roads.WayRules;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Connector;
import org.laneless.model.Element;
import org.laneless.model.FileInfo;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.Units;
import org.laneless.model.Way;
import org.laneless.model.Zone;
import org.laneless.model.values.Tags;

/** Derives the directed links of a network. */
public final class NetworkCompiler {
  private final Network network;
  private final Warnings warnings = new Warnings();
  private final List<Double> noTolls;
  private final Map<Element, Integer> junctionIndex = new IdentityHashMap<>();
  private final List<Junction> junctions = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final Map<String, Integer> idUses = new HashMap<>();

  private NetworkCompiler(Network network) {
    this.network = network;
    noTolls = Collections.nCopies(network.getVehicleClasses().size(), 0.0);
  }

  public static RoadGraph compile(Network network, Warnings warnings, Progress progress)
      throws InputException {
    return compile(network, Set.of(), warnings, progress);
  }

  /** Also makes junctions of the nodes with these ids, so that a route can end at a bend point. */
  public static RoadGraph compile(
      Network network, Set<Long> alsoCutAt, Warnings warnings, Progress progress)
      throws InputException {
    return of(network, alsoCutAt, progress).finish(warnings);
  }

  /** Compiles the roads. Until {@link #finish}, connectors may be added at their junctions. */
  public static NetworkCompiler of(Network network, Progress progress) throws InputException {
    return of(network, Set.of(), progress);
  }

  private static NetworkCompiler of(Network network, Set<Long> alsoCutAt, Progress progress)
      throws InputException {
    NetworkCompiler compiler = new NetworkCompiler(network);
    List<Stretch> stretches =
        Stretches.of(network, alsoCutAt, new WayRules(network, compiler.warnings), progress);
    LinkTimes times = new LinkTimes(network, stretches);
    for (Stretch stretch : stretches) {
      progress.checkCancelled();
      compiler.addLink(stretch, true, times);
      compiler.addLink(stretch, false, times);
    }
    return compiler;
  }

  public Network network() {
    return network;
  }

  /** The graph as the network is now, but for its turn bans. It leaves this compiler as it is. */
  public RoadGraph withoutBans() {
    NetworkCompiler copy = new NetworkCompiler(network);
    copy.junctionIndex.putAll(junctionIndex);
    copy.junctions.addAll(junctions);
    copy.links.addAll(links);
    return copy.graph(graph -> List.of());
  }

  /** Adds the connectors and the bans, and gives all the warnings. Call it once. */
  public RoadGraph finish(Warnings into) {
    RoadGraph whole =
        graph(
            graph ->
                MidStreetTurns.addTo(
                    new Restrictions(network, graph, links, junctions).bans(warnings),
                    graph,
                    links));
    into.addAll(warnings);
    return whole;
  }

  private void addLink(Stretch stretch, boolean forward, LinkTimes times) throws InputException {
    Direction direction = stretch.profile().direction(forward);
    if (!direction.isDriven()) {
      return;
    }
    Way way = stretch.way();
    Delay delay = times.of(stretch, forward);
    double fixedFlow = direction.buses() ? way.getBusesPerHour() * network.getBusFlowUnits() : 0;
    Link link =
        new Link(
            linkId(stretch, forward),
            road(stretch),
            junction(stretch.end(!forward)),
            junction(stretch.end(forward)),
            stretch.length(),
            delay,
            tolls(stretch),
            fixedFlow,
            delay.isPassable() ? direction.open() : everyClass(false),
            stretch.shape(forward));
    check(link);
    if (!delay.isPassable()) {
      warnings.add("A link with no capacity or an infinite time is closed", "link " + link.id());
    }
    links.add(link);
  }

  private static void check(Link link) throws InputException {
    Delay delay = link.delay();
    String[] names = {
      "length", "free-flow time", "capacity", "delay factor", "delay power", "toll", "bus flow"
    };
    double[] values = {
      link.length(),
      delay.freeFlowTime(),
      delay.capacity(),
      delay.factor(),
      delay.power(),
      link.tolls().stream().mapToDouble(Double::doubleValue).min().orElse(0),
      link.fixedFlow()
    };
    for (int i = 0; i < values.length; i++) {
      // An infinite length or time closes a link, and an infinite capacity never fills.
      if (!(values[i] >= 0) || (i > 2 && Double.isInfinite(values[i]))) {
        String cause = Double.isNaN(values[i]) ? "unknown" : Double.toString(values[i]);
        throw new InputException(
            "The " + names[i] + " of way " + link.road().id() + " cannot be " + cause);
      }
    }
  }

  private List<Double> tolls(Stretch stretch) {
    Way way = stretch.way();
    return way.getToll() == 0 && !Tolls.areTagged(way.getTags())
        ? noTolls
        : network.getVehicleClasses().stream()
            .map(each -> Tolls.of(way, each.getMode(), warnings) * stretch.share())
            .toList();
  }

  private static Road road(Stretch stretch) {
    Tags tags = stretch.way().getTags();
    boolean offGround =
        stretch.profile().isMotorway()
            || !tags.get("bridge", "no").equals("no")
            || tags.get("tunnel", "no").equals("yes");
    return new Road(
        stretch.way().getId(),
        tags.get("name", tags.get("ref", "")),
        stretch.profile().roadType(),
        stretch.profile().rank(),
        offGround);
  }

  private String linkId(Stretch stretch, boolean forward) {
    Way way = stretch.way();
    String given = way.getLinkId();
    String id =
        given != null && stretch.nodes().size() == way.getNodes().size()
            ? given
            : "w"
                + way.getId()
                + "_"
                + stretch.end(false).getId()
                + "_"
                + stretch.end(true).getId();
    return unique(forward ? id : id + "r");
  }

  private String unique(String id) {
    int use = idUses.merge(id, 1, Integer::sum);
    return use == 1 ? id : id + "~" + use;
  }

  private void addConnector(Connector connector) {
    Zone zone = connector.getZone();
    Node node = connector.getNode();
    if (zone == null || node == null) {
      warnings.add(
          "A connector without a zone or a node is left out", "connector " + connector.getId());
      return;
    }
    double measured =
        Geometry.distance(
            network.getCoordinates(), zone.getX(), zone.getY(), node.getX(), node.getY());
    // In unnamed units a speed would mean nothing, so there a connector is free.
    double length = Double.isNaN(measured) || network.getUnits() == Units.UNNAMED ? 0 : measured;
    Delay delay = Delay.constant(length / (ConnectorSpeed.kmh(connector, warnings) / 3.6));
    Road road = Road.connector(connector.getId(), zone.getName());
    String id = "c" + zone.getId() + "_" + node.getId();
    double[] out = {zone.getX(), zone.getY(), node.getX(), node.getY()};
    double[] back = {node.getX(), node.getY(), zone.getX(), zone.getY()};
    links.add(
        new Link(
            unique(id),
            road,
            junction(zone),
            junction(node),
            length,
            delay,
            noTolls,
            0,
            everyClass(true),
            out));
    links.add(
        new Link(
            unique(id + "r"),
            road,
            junction(node),
            junction(zone),
            length,
            delay,
            noTolls,
            0,
            everyClass(true),
            back));
  }

  private List<Boolean> everyClass(boolean open) {
    return Collections.nCopies(network.getVehicleClasses().size(), open);
  }

  private int junction(Node node) {
    return junction(node, node.getX(), node.getY());
  }

  private int junction(Zone zone) {
    return zone.getNode() == null
        ? junction(zone, zone.getX(), zone.getY())
        : junction(zone.getNode());
  }

  private int junction(Element element, double x, double y) {
    int index = junctionIndex.computeIfAbsent(element, added -> junctions.size());
    if (index == junctions.size()) {
      junctions.add(new Junction(element.getId(), x, y, element instanceof Zone));
    }
    return index;
  }

  private RoadGraph graph(Function<Graph, List<TurnBan>> bans) {
    network.getConnectors().forEach(this::addConnector);
    List<ZoneSite> zones =
        network.getZones().stream()
            .map(zone -> new ZoneSite(zone.getId(), zone.getName(), junction(zone)))
            .toList();
    boolean[] terminal = new boolean[junctions.size()];
    for (Zone zone : network.getZones()) {
      terminal[junction(zone)] |= zone.getNode() == null || !zone.isPassable();
    }
    int[] tails = links.stream().mapToInt(Link::from).toArray();
    int[] heads = links.stream().mapToInt(Link::to).toArray();
    Graph graph = new Graph(junctions.size(), tails, heads, terminal);
    FileInfo info = network.getInfo();
    return new RoadGraph(
        new About(
            info.getName(),
            info.getDescription(),
            info.getCredit(),
            network.getCoordinates(),
            network.getUnits()),
        graph,
        List.copyOf(junctions),
        List.copyOf(links),
        zones,
        network.getVehicleClasses().stream()
            .map(
                each ->
                    new Vehicles(
                        each.getName(),
                        each.getFlowUnits(),
                        each.getTollWeight(),
                        each.getDistanceWeight()))
            .toList(),
        network.getAreas().stream()
            .map(
                area ->
                    new RoadGraph.Polygon(
                        area.getTags(), area.getOutline(), area.getZone() != null))
            .toList(),
        bans.apply(graph));
  }
}
