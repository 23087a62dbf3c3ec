package org.laneless.internal.map;

import java.util.Random;
import org.eclipse.emf.ecore.util.InternalEList;
import org.laneless.internal.core.Networks;
import org.laneless.internal.core.edit.Moving;
import org.laneless.model.ModelFactory;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.Way;
import org.laneless.model.values.Tags;

/** A grid of streets with a million nodes: junctions about 100 m apart, and two bends between. */
final class SyntheticCity {
  private static final int SIDE = 448;
  private static final int BLOCKS_PER_WAY = 6;
  private static final double BLOCK_DEGREES = 0.001;

  private final Network network = Networks.mixedTraffic("Synthetic city");
  private final Random random = new Random(1);
  private final Node[][] junctions = new Node[SIDE][SIDE];

  private SyntheticCity() {}

  static Network generate() {
    SyntheticCity city = new SyntheticCity();
    for (int column = 0; column < SIDE; column++) {
      for (int row = 0; row < SIDE; row++) {
        city.junctions[column][row] = city.node(column, row);
      }
    }
    for (int line = 0; line < SIDE; line++) {
      city.street(line, true);
      city.street(line, false);
    }
    return city.network;
  }

  private void street(int line, boolean north) {
    String type =
        line % 64 == 0
            ? "primary"
            : line % 16 == 0 ? "secondary" : line % 4 == 0 ? "tertiary" : "residential";
    Tags tags = Tags.of("highway", type, "name", (north ? "Avenue " : "Street ") + line);
    for (int first = 0; first < SIDE - 1; first += BLOCKS_PER_WAY) {
      Way way = ModelFactory.eINSTANCE.createWay();
      way.setId(network.getWays().size() + 1);
      way.setTags(tags);
      int last = Math.min(SIDE - 1, first + BLOCKS_PER_WAY);
      for (int third = 3 * first; third <= 3 * last; third++) {
        if (third % 3 == 0) {
          way.getNodes().add(north ? junctions[line][third / 3] : junctions[third / 3][line]);
        } else {
          way.getNodes().add(north ? node(line, third / 3.0) : node(third / 3.0, line));
        }
      }
      ((InternalEList<Way>) network.getWays()).addUnique(way);
    }
  }

  private Node node(double column, double row) {
    Node node = ModelFactory.eINSTANCE.createNode();
    node.setId(network.getNodes().size() + 1);
    node.setX(Moving.rounded(105.6 + (column + random.nextDouble(0.15)) * BLOCK_DEGREES));
    node.setY(Moving.rounded(20.8 + (row + random.nextDouble(0.15)) * BLOCK_DEGREES));
    ((InternalEList<Node>) network.getNodes()).addUnique(node);
    return node;
  }
}
