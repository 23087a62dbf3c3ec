package org.laneless.internal.core.prepare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Sketch;
import org.laneless.internal.core.compile.Link;
import org.laneless.internal.core.compile.NetworkCompiler;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Connector;
import org.laneless.model.Zone;

/** On streets 200 m apart, whose nodes are numbered by column and row: 44 lies at (800, 800). */
class SpreadTest {
  private static final String STREET = "highway=tertiary";

  private final Sketch sketch = new Sketch();
  private final Zone zone = sketch.zone(1, 890, 880);

  /** The streets from column 5 to column 6 have these further tags. */
  private void grid(String between) {
    for (int column = 1; column <= 8; column++) {
      for (int row = 1; row <= 8; row++) {
        int id = 10 * column + row;
        sketch.node(id, 200 * column, 200 * row);
        if (row > 1) {
          sketch.way(id, STREET, id - 1, id);
        }
        if (column > 1) {
          sketch.way(100 + id, STREET + (column == 6 ? between : ""), id - 10, id);
        }
      }
    }
  }

  private void distantNeighbours() {
    sketch.zone(2, -200, 880);
    sketch.zone(3, 890, 2000);
    sketch.zone(4, 890, -200);
  }

  private List<Long> sites() throws InputException {
    return Connectors.propose(sketch.network, List.of(zone), sketch.warnings, Progress.NONE)
        .stream()
        .map(each -> each.getNode().getId())
        .sorted()
        .toList();
  }

  @Test
  void aDeadEndAndTheMiddleOfAStreetAreLeftForTheCrossings() throws InputException {
    grid("");
    sketch.node(1, 850, 850);
    sketch.node(2, 880, 870);
    sketch.way(1, STREET, 44, 1);
    sketch.way(2, STREET, 1, 2);
    assertEquals(List.of(44L, 45L, 54L, 55L), sites());
  }

  @Test
  void aLargeZoneIsJoinedOnAllSides() throws InputException {
    grid("");
    assertEquals(List.of(44L, 45L, 54L, 55L), sites());
    distantNeighbours();
    assertEquals(List.of(35L, 43L, 44L, 45L, 53L, 54L, 55L, 65L), sites());
  }

  @Test
  void butNotAcrossARiver() throws InputException {
    grid(" + bridge=yes");
    distantNeighbours();
    List<Long> sites = sites();
    assertTrue(sites.size() > 4 && sites.stream().allMatch(node -> node < 60), sites.toString());
  }

  @Test
  void roadsCompiledBeforeTheirConnectorsGiveTheSameGraph() throws InputException {
    grid(" + width=wide");
    distantNeighbours();
    NetworkCompiler roads = NetworkCompiler.of(sketch.network, Progress.NONE);
    List<Connector> made =
        Connectors.propose(
            roads,
            sketch.network.getZones(),
            Connectors.Placing.SPREAD,
            sketch.warnings,
            Progress.NONE);
    sketch.network.getConnectors().addAll(made);
    RoadGraph once = roads.finish(sketch.warnings);
    assertEquals(1, sketch.warnings.messages().size());
    RoadGraph afresh = sketch.compile();
    assertEquals(afresh.junctions(), once.junctions());
    assertEquals(afresh.zones(), once.zones());
    assertEquals(afresh.bans(), once.bans());
    assertEquals(
        afresh.links().stream().map(Link::id).toList(),
        once.links().stream().map(Link::id).toList());
  }
}
