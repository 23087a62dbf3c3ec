package org.laneless.internal.io.osm;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import javax.xml.stream.XMLStreamReader;
import org.laneless.internal.core.InputException;
import org.laneless.internal.io.text.Format;
import org.laneless.internal.io.text.InputFile;
import org.laneless.internal.io.text.Xml;

/** Looks for nodes in an OpenStreetMap file, on its roads or off them. */
public final class OsmNodeIds {
  private OsmNodeIds() {}

  /** Those of the ids that the file has; none if it is of another format. */
  public static Set<Long> among(Set<Long> ids, InputFile file) throws IOException, InputException {
    Set<Long> found = new HashSet<>();
    OsmSource.Sink sink =
        node -> {
          if (ids.contains(node.id()) && !node.header().deleted()) {
            found.add(node.id());
          }
        };
    if (file.format() == Format.PBF) {
      OsmPbf.read(file, OsmSource.Pass.NODES, sink);
    } else if (file.format() == Format.XML
        && Xml.read(file, InputFile.Stage.SILENT, XMLStreamReader::getLocalName).equals("osm")) {
      OsmXml.read(file, OsmSource.Pass.NODES, sink);
    }
    return found;
  }
}
