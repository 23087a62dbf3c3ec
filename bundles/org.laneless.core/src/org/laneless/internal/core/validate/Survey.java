package org.laneless.internal.core.validate;

import com.carrotsearch.hppc.ObjectIntIdentityHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.roads.WayProfile;
import org.laneless.internal.core.roads.WayRules;
import org.laneless.model.Connector;
import org.laneless.model.Coordinates;
import org.laneless.model.Element;
import org.laneless.model.ModelFactory;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.VehicleClass;
import org.laneless.model.Way;
import org.laneless.model.Zone;
import org.laneless.model.values.Tags;

/**
 * The network in arrays, made once for all the rules.
 *
 * <p>A vertex is a node, or after the nodes a zone. A segment joins two neighbouring nodes of a
 * driven way, or after those the ends of a connector. Segment s has the arms 2s, which runs with
 * its way, and 2s + 1, which runs against it.
 */
final class Survey {
  final Network network;
  final Pulse pulse;
  final List<VehicleClass> classes;
  final List<Node> nodes;
  final List<Way> ways;
  final List<Zone> zones;

  /** The ways that some class may drive and that have no missing node. */
  final List<Road> roads = new ArrayList<>();

  final List<Way> brokenWays = new ArrayList<>();

  /** How often ways, even closed ones, pass each node. */
  final int[] uses;

  /** A way, and what its tags mean. */
  record Road(Way way, WayProfile profile) {
    /** Tertiary. Faults on these roads and above are listed apart from those in the alleys. */
    private static final int LEAST_MAIN_RANK = 5;

    boolean isMain() {
      return profile.rank() <= LEAST_MAIN_RANK;
    }
  }

  private final ObjectIntIdentityHashMap<Element> vertices;
  private final int[] tails;

  /** An index into the roads, or their number for a connector. */
  private final int[] roadOf;

  private final int[] firstArm;
  private final int[] arms;
  private final int roadSegments;
  private int segments;

  Survey(Network network, Pulse pulse) {
    this.network = network;
    this.pulse = pulse;
    classes = network.getVehicleClasses();
    nodes = network.getNodes();
    ways = network.getWays();
    zones = network.getZones();
    vertices = new ObjectIntIdentityHashMap<>(vertexCount());
    for (int vertex = 0; vertex < vertexCount(); vertex++) {
      pulse.beat();
      vertices.put(
          vertex < nodes.size() ? nodes.get(vertex) : zones.get(vertex - nodes.size()), vertex);
    }
    int most = network.getConnectors().size();
    for (Way way : ways) {
      pulse.beat();
      most += way.getNodes().size();
    }
    uses = new int[nodes.size()];
    tails = new int[2 * most];
    roadOf = new int[most];
    addRoads();
    roadSegments = segments;
    for (Connector connector : network.getConnectors()) {
      pulse.beat();
      if (holds(connector.getZone()) && holds(connector.getNode())) {
        addSegment(site(connector.getZone()), vertex(connector.getNode()));
      }
    }
    firstArm = new int[vertexCount() + 1];
    arms = new int[2 * segments];
    sortArms();
  }

  private void addRoads() {
    // A class without a mode is a finding of its own. Until it is mended, tags cannot be read.
    boolean readable = classes.stream().allMatch(each -> each.getMode() != null);
    WayRules rules = new WayRules(network, new Warnings());
    Map<Tags, WayProfile> known = new HashMap<>();
    for (Way way : ways) {
      pulse.beat();
      int start = segments;
      if (!addSegments(way.getNodes())) {
        brokenWays.add(way);
      } else if (readable) {
        WayProfile profile =
            known.computeIfAbsent(Words.tags(way), tags -> rules.profile(nameless(tags)));
        if (profile.isDriven()) {
          roads.add(new Road(way, profile));
          continue;
        }
      }
      segments = start;
    }
  }

  /** Reading tags is the slowest step, and streets that differ only in name can share a reading. */
  private static Way nameless(Tags tags) {
    Map<String, String> rest = tags.toMap();
    Way way = ModelFactory.eINSTANCE.createWay();
    way.setTags(rest.keySet().removeIf(key -> key.contains("name")) ? Tags.of(rest) : tags);
    return way;
  }

  /** False if the nodes make no way. */
  private boolean addSegments(List<Node> line) {
    int start = segments;
    int previous = -1;
    for (int i = 0; i < line.size(); i++) {
      pulse.beat();
      int next = vertex(line.get(i));
      if (next < 0) {
        return false;
      } else if (next != previous) {
        uses[next]++;
        if (previous >= 0) {
          addSegment(previous, next);
        }
      }
      previous = next;
    }
    return segments > start;
  }

  private void addSegment(int from, int to) {
    tails[2 * segments] = from;
    tails[2 * segments + 1] = to;
    roadOf[segments++] = roads.size();
  }

  private void sortArms() {
    for (int arm = 0; arm < arms.length; arm++) {
      pulse.beat();
      firstArm[tails[arm]]++;
    }
    for (int vertex = 1; vertex < firstArm.length; vertex++) {
      firstArm[vertex] += firstArm[vertex - 1];
    }
    for (int arm = arms.length - 1; arm >= 0; arm--) {
      pulse.beat();
      arms[--firstArm[tails[arm]]] = arm;
    }
  }

  /** False for a null reference, and for one to something deleted. */
  boolean holds(@Nullable EObject object) {
    return object != null && object.eContainer() == network;
  }

  int vertexCount() {
    return nodes.size() + zones.size();
  }

  /** -1 for what the network does not hold. */
  int vertex(@Nullable Element element) {
    return element == null ? -1 : vertices.getOrDefault(element, -1);
  }

  /** The vertex at which a zone's trips start and end. */
  int site(Zone zone) {
    return vertex(holds(zone.getNode()) ? zone.getNode() : zone);
  }

  int roadSegments() {
    return roadSegments;
  }

  /** The arms that leave a vertex are {@code arm(i)} from here up to the next vertex's first. */
  int firstArm(int vertex) {
    return firstArm[vertex];
  }

  int arm(int index) {
    return arms[index];
  }

  int tail(int arm) {
    return tails[arm];
  }

  int head(int arm) {
    return tails[arm ^ 1];
  }

  boolean isConnector(int arm) {
    return arm >= 2 * roadSegments;
  }

  int roadIndex(int arm) {
    return roadOf[arm >> 1];
  }

  Road road(int arm) {
    return roads.get(roadIndex(arm));
  }

  boolean isOnRoad(int vertex) {
    return firstArm[vertex] < firstArm[vertex + 1] && !isConnector(arms[firstArm[vertex]]);
  }

  /** The driven ways at a vertex. */
  List<Way> waysAt(int vertex) {
    return IntStream.range(firstArm[vertex], firstArm[vertex + 1])
        .map(this::arm)
        .filter(arm -> !isConnector(arm))
        .mapToObj(arm -> road(arm).way)
        .distinct()
        .toList();
  }

  /** Such as "node 3 on way 7 (Phố Huế)". */
  String place(Node node) {
    List<Way> at = waysAt(vertex(node));
    return Words.name(node) + (at.isEmpty() ? "" : " on " + Words.name(at.get(0)));
  }

  boolean isLocated(double x, double y) {
    return network.getCoordinates() == Coordinates.PLANE
        ? Double.isFinite(x + y)
        : Math.abs(x) <= 180 && Math.abs(y) <= 90;
  }
}
