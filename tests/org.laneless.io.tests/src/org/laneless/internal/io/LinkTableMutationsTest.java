package org.laneless.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.compile.NetworkCompiler;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.graph.Progress;
import org.laneless.testing.Mutations;

/** Damaged TNTP and TNG files, and ones that claim more than they hold. */
class LinkTableMutationsTest extends ReaderFixture {
  private static final String TNTP =
      """
      <NUMBER OF ZONES> 2
      <NUMBER OF NODES> 3
      <FIRST THRU NODE> 3
      <NUMBER OF LINKS> 2
      <TOLL FACTOR> 0.5
      <END OF METADATA>
      ~\tinit_node\tterm_node\tcapacity\tlength\tfree_flow_time\tb\tpower\tspeed\ttoll\t;
      \t1\t3\t900\t6\t6\t0.15\t4\t0\t0\t;
      \t3\t2\t800\t4\t4\t0.15\t4\t0\t1\t;
      """;
  private static final String TNG =
      "NAME: A\nSTART_DATA\n2\n0 1 13.5\n1 0 9\nNODE_POSITION\n0 106.6 20.8\n1 106.7 20.9\nEOF\n";

  private RoadGraph graph(Path file) throws InputException {
    return NetworkCompiler.compile(network(file), warnings, Progress.NONE);
  }

  @Test
  void mutantsAreReadOrRefused() throws Exception {
    Path links = write("a_net.tntp", TNTP);
    Mutations.check(links, 400, this::graph);
    Mutations.check(write("a.tng", TNG), 400, this::graph);
    RoadGraph graph = graph(links);
    Mutations.check(
        write("a_flow.tntp", "From \tTo \tVolume \tCost \n1 \t3 \t4.5 \t6\n3 \t2 \t4.5 \t4\n"),
        300,
        file -> CountFiles.read(file, ReadOptions.DEFAULT, graph, warnings));
  }

  @Test
  void aDamagedNodeFileCostsOnlyThePositions() throws Exception {
    Path links = write("a_net.tntp", TNTP);
    byte[] nodes =
        "Node X Y ;\n1 -96.7 43.6 ;\n2 -96.8 43.5 ;\n3 -96.6 43.4 ;\n"
            .getBytes(StandardCharsets.UTF_8);
    for (int seed = 0; seed < 200; seed++) {
      write("a_node.tntp", Mutations.mutant(nodes, seed));
      assertEquals(2, network(links).getWays().size());
    }
    assertWarned("coordinates were left out");
  }

  @Test
  void hugeClaimsAllocateNothing() throws Exception {
    String huge = "> 9000000000000000000\n";
    assertEquals(3, graph(write("a.tntp", TNTP.replaceAll("> \\d\n", huge))).zones().size());
    assertWarned("but the file has 2; it may be cut short");
    assertEquals(
        2, graph(write("a.tng", TNG.replace("\n2\n", "\n2000000000\n"))).junctions().size());
  }
}
