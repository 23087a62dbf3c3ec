package org.laneless.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.compile.NetworkCompiler;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Network;
import org.laneless.model.values.TripMatrix;

/** The files that go with the matrix tools: written trips, counts, and figures by zone. */
class MatrixTablesTest extends ReaderFixture {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void writtenTripsComeBackExactlyWithTheirMark(boolean synthetic) throws InputException {
    TripMatrix trips = TripMatrix.valueOf("-4: 0 1.234 0\n2: 1e-30 12345678901 0\n7: 0 0 0");
    Path file = folder.resolve("trips.csv");
    DemandFiles.write(trips, synthetic, file);
    assertEquals(trips, demand(file));
    assertEquals(synthetic, DemandFiles.isSynthetic(file, ReadOptions.DEFAULT));
    assertEquals(List.of(), warnings.messages());
  }

  @Test
  void countsNameLinksByIdOrByNodes() throws Exception {
    assertEquals(
        List.of("1  120.5", "2  0.0"),
        counts("From Node;To Node;Count\n1;2;120,5\n2;1;0\n9;1;4\n2;3;\n"));
    assertWarned("the network lacks was left out (line 4)");
    assertWarned("without a count was left out (line 5)");
    assertEquals(
        List.of("3 car 5.0", "3  9.0"), counts("link_id,class,count\n3,CAR,5\n3.0,all,9\n"));
  }

  @Test
  void doubtfulCountsAreRefusedByLine() {
    assertRefused(
        "line 2: the links 3, 4 join these nodes",
        () -> counts("from_node,to_node,count\n2,3,5\n"));
    assertRefused("already counted at line 2", () -> counts("link_id,count\n1,5\n1,6\n"));
    assertRefused("is negative", () -> counts("link_id,count\n1,-5\n"));
    assertRefused(
        "not one of the network's classes", () -> counts("link_id,class,count\n1,tram,5\n"));
    assertRefused("another network", () -> counts("link_id,from_node,to_node,count\n1,2,1,5\n"));
    assertRefused("needs a column link_id", () -> counts("street,count\nHigh,5\n"));
    assertRefused("no row has a count", () -> counts("link_id,count\n77,5\n"));
  }

  @Test
  void figuresByZoneMayHaveBlanksButNoRepeats() throws Exception {
    assertEquals(
        new ZoneFigures.Ends(Map.of(1L, 5.0), Map.of(1L, 2.0, 2L, 3.0)),
        ZoneFigures.totals(
            write("t.csv", "zone,productions,attractions\n1,5,2\n2,,3\n"),
            ReadOptions.DEFAULT,
            warnings));
    assertRefused(
        "comes twice",
        () ->
            ZoneFigures.groups(
                write("g.csv", "zone,group\n1,5\n1,6\n"), ReadOptions.DEFAULT, warnings));
    assertRefused(
        "origin_factor or destination_factor",
        () -> ZoneFigures.factors(write("f.csv", "zone,x\n1,5\n"), ReadOptions.DEFAULT, warnings));
  }

  private List<String> counts(String text) throws IOException, InputException {
    String links =
        """
        <NUMBER OF ZONES> 3
        <END OF METADATA>
        1 2 100 1 1 0.15 4 0 0 1 ;
        2 1 100 1 1 0.15 4 0 0 1 ;
        2 3 100 1 1 0.15 4 0 0 1 ;
        2 3 100 2 2 0.15 4 0 0 1 ;
        """;
    Network network = network(write("a_net.tntp", links));
    network.getVehicleClasses().get(0).setName("car");
    RoadGraph graph = NetworkCompiler.compile(network, warnings, Progress.NONE);
    return CountFiles.read(write("counts.csv", text), ReadOptions.DEFAULT, graph, warnings).stream()
        .map(count -> count.getLinkId() + " " + count.getClassName() + " " + count.getVehicles())
        .toList();
  }
}
