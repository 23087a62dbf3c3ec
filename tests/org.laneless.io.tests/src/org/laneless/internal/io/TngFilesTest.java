package org.laneless.internal.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.compile.Link;
import org.laneless.internal.core.compile.NetworkCompiler;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.store.NetworkStore;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Coordinates;
import org.laneless.model.Network;
import org.laneless.model.Node;

class TngFilesTest extends ReaderFixture {
  /** After Listing A.2, with a parallel link and a loop. */
  private static final String SAMPLE =
      """
      NAME:\tSampleGraph
      INFOR:\tCreated by TranOpt Plus 1.0
      START_DATA
      3
      2\t1\t36.8423
      0\t1\t1309.19
      0\t1\t0
      1\t1\t12000000
      2\t0\t372.757
      NODE_POSITION
      0\t106.64\t20.86
      1\t106.72\t20.84
      2\t106.65\t20.85
      EOF
      """;

  @Test
  void linksAreOneWayAndNeverCongest() throws Exception {
    RoadGraph graph = compile(network(write("any.txt", SAMPLE.replace("\n", "\t\t\r\n"))));
    assertEquals("SampleGraph", graph.about().name());
    assertEquals(Coordinates.DEGREES, graph.about().coordinates());
    double[] lengths = {36.8423, 1309.19, 0, 12e6, 372.757};
    assertArrayEquals(lengths, graph.perLink(Link::length));
    assertArrayEquals(lengths, graph.perLink(link -> link.delay().freeFlowTime()));
    assertArrayEquals(new double[5], graph.perLink(link -> link.delay().factor()));
    assertEquals(List.of(), warnings.messages());
  }

  @Test
  void writesWhatItReadEvenByWayOfTheStoredFormat() throws Exception {
    Path stored = folder.resolve("a.laneless");
    NetworkStore.write(network(write("a.tng", SAMPLE)), stored);
    assertEquals(SAMPLE, written(network(stored), "car"));
    assertEquals(List.of(), warnings.messages());
  }

  @Test
  void positionsThatAreAllZeroAreNone() throws Exception {
    String bare = SAMPLE.replaceAll("(?s)NODE_POSITION.*", "EOF\n");
    for (String text : List.of(bare, SAMPLE.replaceAll("106\\.\\d+\t20\\.\\d+", "0\t0"))) {
      Network network = network(write("a.tng", text));
      assertTrue(network.getNodes().stream().map(Node::getX).allMatch(x -> x.isNaN()));
      assertEquals(bare, written(network, "car"));
    }
    assertEquals(List.of(), warnings.messages());
  }

  @Test
  void aNodeWithoutLinksDoesNotShiftTheOthers() throws Exception {
    String text = "NAME:\tGap\nINFOR:\t\nSTART_DATA\n3\n0\t2\t5\nEOF\n";
    assertEquals(text, written(network(write("a.tng", text)), "car"));
  }

  @Test
  void warnsOfWhatIsDoubtful() throws Exception {
    String text = SAMPLE.replace("2\t106.65\t20.85", "3\t500\t20") + "more\n";
    assertEquals(Coordinates.PLANE, network(write("a.tng", text)).getCoordinates());
    assertWarned("count of 3 nodes (line 13)");
    assertWarned("no position (node 2)");
    assertWarned("on a plane");
    assertWarned("after EOF");
  }

  @Test
  void namesTheLineAndTheCause() {
    refused("EOF\n", "", "cut short");
    refused("\n3\n", "\n", "line 4: the number of nodes");
    refused("1309.19", "1309,19", "line 6: the length \"1309,19\" is not a number");
    refused("1309.19", "-1", "line 6: the length \"-1\" is negative");
    refused("\t1309.19", "", "line 6: expected two nodes and a length");
    refused("2\t0\t372", "-2\t0\t372", "line 9: the node \"-2\"");
    refused("2\t106.65", "1\t106.65", "line 13: node 1 is given twice");
  }

  @Test
  void writesTheLinksOfOneClassAndSaysWhatIsLost() throws Exception {
    Network network =
        network(
            write(
                "a.osm",
                """
                <osm><node id="30" lat="21" lon="105"/><node id="10" lat="21.01" lon="105"/>
                <node id="20" lat="21.02" lon="105"/>
                <way id="1"><nd ref="30"/><nd ref="10"/>
                <tag k="highway" v="primary"/><tag k="oneway" v="yes"/></way>
                <way id="2"><nd ref="10"/><nd ref="20"/>
                <tag k="highway" v="primary"/><tag k="motorcar" v="no"/></way></osm>
                """));
    network.getInfo().setName("Two\nSTART_DATA");
    Network cars = network(write("cars.tng", written(network, "car")));
    assertEquals(1, cars.getWays().size());
    assertEquals(List.of(2L, 0L), ids(cars.getWays().get(0).getNodes()));
    assertEquals("Two START_DATA", cars.getInfo().getName());
    assertTrue(cars.getInfo().getDescription().contains("OpenStreetMap"));
    assertEquals(3, network(write("b.tng", written(network, "motorcycle"))).getWays().size());
    assertWarned("renumbered");
    assertWarned("travel times, capacities");
  }

  private void refused(String good, String bad, String words) {
    assertRefused(words, () -> network(write("a.tng", SAMPLE.replace(good, bad))));
  }

  private RoadGraph compile(Network network) throws InputException {
    return NetworkCompiler.compile(network, Set.of(), warnings, Progress.NONE);
  }

  private String written(Network network, String className) throws Exception {
    RoadGraph graph = compile(network);
    Path file = folder.resolve("out.tng");
    TngFiles.write(graph, graph.classIndex(className), file, warnings);
    return Files.readString(file);
  }
}
