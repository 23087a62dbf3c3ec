package org.laneless.internal.io.tntp;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.util.InternalEList;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Networks;
import org.laneless.internal.io.text.Format;
import org.laneless.internal.io.text.GeoJson;
import org.laneless.internal.io.text.InputFile;
import org.laneless.internal.io.text.Numbers;
import org.laneless.internal.io.text.TagPool;
import org.laneless.model.Coordinates;
import org.laneless.model.ModelFactory;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.VehicleClass;
import org.laneless.model.Way;
import org.laneless.model.Zone;
import org.laneless.model.values.Tags;

/** Reads a TNTP link table: a one-way way for each row. */
public final class TntpNetwork {
  private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;
  private static final Pattern LINK_PROPERTY =
      Pattern.compile("(?i)\"properties\"[^}]{1,2000}\"init.?node\"");
  private static final Pattern INFINITE = Pattern.compile("(?i)\\+?inf(inity)?");

  private final InputFile file;
  private final TntpLines lines;
  private final Network network;
  private final LinkColumns columns = new LinkColumns();
  private final TagPool tags = new TagPool();
  private final TreeMap<Long, Node> nodes = new TreeMap<>();

  private TntpNetwork(InputFile file) {
    this.file = file;
    this.lines = new TntpLines(file);
    this.network = Networks.linkTable(NodeFile.networkName(file));
  }

  public static Network read(InputFile file) throws IOException, InputException {
    if (TntpFlows.isFlowFile(file)) {
      throw file.error("this is a TNTP flow file, not a network; it can serve as counts");
    }
    return new TntpNetwork(file).read();
  }

  /** Whether {@link #fromGeoJson} is the reader for this file. */
  public static boolean isGeoJson(InputFile file) throws IOException {
    return file.format() == Format.JSON && file.showsEarly(LINK_PROPERTY);
  }

  /** Reads lines whose properties are TNTP's columns. They have no metadata, and so no zones. */
  public static Network fromGeoJson(InputFile file) throws IOException, InputException {
    return new TntpNetwork(file).readLines(GeoJson.read(file));
  }

  private Network readLines(GeoJson.Layer layer) throws InputException {
    List<Node> bends = new ArrayList<>();
    boolean degrees = layer.projection().isEmpty();
    for (GeoJson.Feature feature : layer.features()) {
      Map<String, String> row = LinkColumns.cells(feature.filledProperties());
      double[] line = feature.line();
      if (line.length == 0 || !row.containsKey("init_node")) {
        throw file.error(
            feature.place(),
            "as a network, GeoJSON needs lines with TNTP's columns, such as init_node and capacity");
      }
      lines.setPlace(feature.place());
      List<Node> course = addLink(row).getNodes();
      for (int i = 2; i < line.length - 2; i += 2) {
        bends.add(FACTORY.createNode());
        course.add(i / 2, bends.get(bends.size() - 1));
      }
      for (int i = 0; i < line.length; i += 2) {
        course.get(i / 2).setX(line[i]);
        course.get(i / 2).setY(line[i + 1]);
        degrees &= Math.abs(line[i]) <= 180 && Math.abs(line[i + 1]) <= 90;
      }
    }
    if (nodes.isEmpty()) {
      throw file.error("the file has no links");
    }
    long id = 0;
    for (Node bend : bends) {
      do {
        id--;
      } while (nodes.containsKey(id));
      bend.setId(id);
      nodes.put(id, bend);
    }
    ((InternalEList<Node>) network.getNodes()).addAllUnique(nodes.values());
    network.setCoordinates(degrees ? Coordinates.DEGREES : Coordinates.PLANE);
    return network;
  }

  private Network read() throws IOException, InputException {
    lines.read(InputFile.Stage.WHOLE, this::readComment, this::readLink);
    int links = network.getWays().size();
    if (links == 0) {
      throw file.error("the file has no links");
    }
    long declared = lines.count("NUMBER OF LINKS").orElse(links);
    if (declared != links) {
      file.warn(
          "<NUMBER OF LINKS> is "
              + declared
              + ", but the file has "
              + links
              + (links < declared ? "; it may be cut short" : ""));
    }
    ((InternalEList<Node>) network.getNodes()).addAllUnique(nodes.values());
    NodeFile.locate(file, network);
    addZones();
    VehicleClass vehicles = network.getVehicleClasses().get(0);
    vehicles.setTollWeight(weight("TOLL FACTOR"));
    vehicles.setDistanceWeight(weight("DISTANCE FACTOR"));
    return network;
  }

  private double weight(String key) throws InputException {
    String text = lines.metadata(key);
    double weight = text.isEmpty() ? 0 : Numbers.decimal(text);
    if (!(weight >= 0)) {
      throw file.error("<" + key + "> is " + InputFile.quote(text) + ", not a number from 0 up");
    }
    return weight;
  }

  private void readComment(String comment) {
    if (network.getWays().isEmpty()) {
      columns.offerHeader(comment);
    }
  }

  private void readLink(String line) throws InputException {
    if (line.regionMatches(true, 0, "Origin", 0, 6)) {
      throw file.error("this is a TNTP trip table, not a network");
    }
    addLink(columns.cells(line, lines));
  }

  private Way addLink(Map<String, String> row) throws InputException {
    Way way = FACTORY.createWay();
    way.setId(network.getWays().size() + 1L);
    way.setLinkId(Long.toString(way.getId()));
    way.getNodes().add(node(lines.id("init_node", take(row, "init_node"))));
    way.getNodes().add(node(lines.id("term_node", take(row, "term_node"))));
    way.setCapacity(amount(row, "capacity"));
    way.setLength(amount(row, "length"));
    way.setFreeFlowTime(freeFlowTime(take(row, "free_flow_time")));
    way.setDelayFactor(amount(row, "b"));
    way.setDelayPower(amount(row, "power"));
    way.setToll(row.containsKey("toll") ? amount(row, "toll") : 0);
    row.put("oneway", "yes");
    way.setTags(tags.share(Tags.of(row)));
    ((InternalEList<Way>) network.getWays()).addUnique(way);
    return way;
  }

  /** Removes a cell from the row, so that those left over can become tags. */
  private static String take(Map<String, String> row, String column) {
    String cell = row.getOrDefault(column, "");
    row.remove(column);
    return cell;
  }

  private double amount(Map<String, String> row, String column) throws InputException {
    return lines.amount(column, take(row, column));
  }

  private double freeFlowTime(String cell) throws InputException {
    if (cell.isEmpty()) {
      file.warn("a link has no free-flow time, which was taken as infinite", lines.place());
      return Double.POSITIVE_INFINITY;
    }
    return INFINITE.matcher(cell).matches()
        ? Double.POSITIVE_INFINITY
        : lines.amount("free_flow_time", cell);
  }

  private Node node(long id) {
    return nodes.computeIfAbsent(
        id,
        absent -> {
          Node node = FACTORY.createNode();
          node.setId(id);
          return node;
        });
  }

  /** A node below the first thru node becomes a zone too, since only a zone can bar routes. */
  private void addZones() throws InputException {
    long declared = lines.count("NUMBER OF ZONES").orElse(0);
    long firstThru = lines.count("FIRST THRU NODE").orElse(1);
    boolean all = declared == nodes.size() && nodes.lastKey() > declared;
    for (Node node : nodes.values()) {
      if (all || node.getId() >= 1 && (node.getId() <= declared || node.getId() < firstThru)) {
        Zone zone = FACTORY.createZone();
        zone.setId(node.getId());
        zone.setNode(node);
        zone.setX(node.getX());
        zone.setY(node.getY());
        zone.setPassable(node.getId() < 1 || node.getId() >= firstThru);
        ((InternalEList<Zone>) network.getZones()).addUnique(zone);
      }
    }
    long found = network.getZones().stream().filter(zone -> zone.getId() <= declared).count();
    if (all) {
      file.warn(
          "<NUMBER OF ZONES> is "
              + declared
              + ", as many as there are nodes, so every node is a zone, whatever its number");
    } else if (found < declared) {
      file.warn(
          "<NUMBER OF ZONES> is "
              + declared
              + ", but links reach only "
              + found
              + " of the nodes 1 to "
              + declared
              + ", so the others are not zones");
    }
  }
}
