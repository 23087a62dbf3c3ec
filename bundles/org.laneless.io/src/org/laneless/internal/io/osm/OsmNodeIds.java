package org.laneless.internal.io.osm;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.laneless.internal.core.InputException;
import org.laneless.internal.io.osm.OsmSource.Kind;
import org.laneless.internal.io.text.InputFile;

/** Looks for nodes in an OpenStreetMap file, on its roads or off them. */
public final class OsmNodeIds {
  private OsmNodeIds() {}

  /** Those of the ids that the file has. */
  public static Set<Long> among(Set<Long> ids, InputFile file) throws IOException, InputException {
    Set<Long> found = new HashSet<>();
    OsmSource.Sink sink =
        node -> {
          if (ids.contains(node.id()) && !node.header().deleted()) {
            found.add(node.id());
          }
        };
    OsmSource.of(file).orElseThrow().read(OsmSource.Pass.of(0.5, 1, Kind.NODE), sink);
    return found;
  }
}
