package org.laneless.internal.io.osm;

import com.carrotsearch.hppc.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.laneless.internal.core.InputException;
import org.laneless.internal.io.osm.OsmObject.Header;
import org.laneless.internal.io.osm.OsmObject.Member;
import org.laneless.internal.io.osm.OsmObject.OsmNode;
import org.laneless.internal.io.osm.OsmObject.OsmRelation;
import org.laneless.internal.io.osm.OsmObject.OsmWay;
import org.laneless.internal.io.text.InputFile;
import org.laneless.internal.io.text.Numbers;
import org.laneless.internal.io.text.Xml;
import org.laneless.model.values.Tags;

/** Streams OpenStreetMap XML, as the API, Overpass and JOSM write it. */
final class OsmXml {
  private final InputFile file;
  private final XMLStreamReader xml;
  private final Map<String, String> tags = new HashMap<>();
  private final LongArrayList nodeIds = new LongArrayList();
  private final List<Member> members = new ArrayList<>();

  private OsmXml(InputFile file, XMLStreamReader xml) {
    this.file = file;
    this.xml = xml;
  }

  static void read(InputFile file, OsmSource.Pass pass, OsmSource.Sink sink)
      throws IOException, InputException {
    Xml.read(
        file,
        pass.stage,
        xml -> {
          new OsmXml(file, xml).readObjects(pass == OsmSource.Pass.NODES, sink);
          return pass;
        });
  }

  private void readObjects(boolean nodes, OsmSource.Sink sink)
      throws XMLStreamException, InputException {
    while (nextChild()) {
      String name = xml.getLocalName();
      if (nodes ? name.equals("node") : name.equals("way") || name.equals("relation")) {
        sink.accept(object(name));
      } else if (!nodes && name.equals("remark")) {
        // Overpass reports a timeout here, at the end of a file that is otherwise well formed.
        file.warn(
            "the map may be incomplete, as its server remarked "
                + InputFile.quote(xml.getElementText().strip()));
      } else {
        skip();
      }
    }
    // Anything after the root, such as a second map, is an error that only reading on can show.
    while (xml.hasNext()) {
      xml.next();
    }
  }

  private OsmObject object(String name) throws XMLStreamException, InputException {
    boolean deleted = attribute("action").equals("delete") || attribute("visible").equals("false");
    Header header =
        new Header(whole("id"), (int) Numbers.whole(attribute("version")).orElse(0), deleted);
    boolean located = name.equals("node") && !deleted;
    double longitude = located ? coordinate("lon") : Double.NaN;
    double latitude = located ? coordinate("lat") : Double.NaN;
    tags.clear();
    nodeIds.clear();
    members.clear();
    while (nextChild()) {
      switch (xml.getLocalName()) {
        case "tag" -> tags.put(attribute("k"), attribute("v"));
        case "nd" -> nodeIds.add(whole("ref"));
        case "member" ->
            members.add(new Member(attribute("type"), whole("ref"), attribute("role")));
        default -> {}
      }
      skip();
    }
    Tags all = tags.isEmpty() ? Tags.NONE : Tags.of(tags);
    return switch (name) {
      case "node" -> new OsmNode(header, all, longitude, latitude);
      case "way" -> new OsmWay(header, all, nodeIds.toArray());
      default -> new OsmRelation(header, all, List.copyOf(members));
    };
  }

  /** Moves to the start of the next child, or else to the end of the parent. */
  private boolean nextChild() throws XMLStreamException {
    do {
      xml.next();
    } while (!xml.isStartElement() && !xml.isEndElement());
    return xml.isStartElement();
  }

  private void skip() throws XMLStreamException {
    for (int depth = 1; depth > 0; ) {
      depth += nextChild() ? 1 : -1;
    }
  }

  private String attribute(String name) {
    String value = xml.getAttributeValue(null, name);
    return value == null ? "" : value;
  }

  private long whole(String name) throws InputException {
    try {
      return Long.parseLong(attribute(name).strip());
    } catch (NumberFormatException problem) {
      throw bad(name, "a whole number of 64 bits");
    }
  }

  private double coordinate(String name) throws InputException {
    double degrees = Numbers.decimal(attribute(name).strip());
    if (Double.isNaN(degrees)) {
      throw bad(name, "a number");
    }
    return degrees;
  }

  private InputException bad(String name, String expected) {
    String value = attribute(name);
    return file.error(
        "line " + xml.getLocation().getLineNumber(),
        "<"
            + xml.getLocalName()
            + "> has "
            + (value.isEmpty()
                ? "no " + name
                : name + "=" + InputFile.quote(value) + ", which is not " + expected));
  }
}
