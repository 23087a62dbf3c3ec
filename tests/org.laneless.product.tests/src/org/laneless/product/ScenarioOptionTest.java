package org.laneless.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laneless.testing.Command;

class ScenarioOptionTest {
  @TempDir Path folder;

  /** Two roads from 1 to 2, of which the scenario closes the direct one and doubles the trips. */
  @Test
  void aScenarioFileChangesALinkTableAndItsDemand() throws Exception {
    Files.writeString(
        folder.resolve("a_net.tntp"),
        """
        <NUMBER OF ZONES> 2
        <NUMBER OF NODES> 3
        <FIRST THRU NODE> 1
        <NUMBER OF LINKS> 3
        <END OF METADATA>
        1 2 100 1 1 0.15 4 0 0 1 ;
        1 3 100 1 5 0.15 4 0 0 1 ;
        3 2 100 1 5 0.15 4 0 0 1 ;
        """);
    Files.writeString(
        folder.resolve("a_trips.tntp"),
        "<NUMBER OF ZONES> 2\n<END OF METADATA>\nOrigin 1\n2 : 10;\n");
    Files.writeString(
        folder.resolve("a.scenario"),
        """
        <scenario version="1">
          <change action="tag" kind="way" id="1" name="laneless:closed" value="yes"/>
          <change action="scale" kind="network" value="2"/>
        </scenario>
        """);
    Command.run(
            folder,
            "assign",
            "a_net.tntp",
            "--demand",
            "a_trips.tntp",
            "--scenario",
            "a.scenario",
            "--out",
            "out")
        .expect(0);
    List<String> lines = Files.readAllLines(folder.resolve("out/links.csv"));
    int flow = List.of(lines.get(0).split(",")).indexOf("flow");
    assertEquals(
        List.of(20.0, 20.0),
        lines.stream()
            .skip(1)
            .map(line -> Double.valueOf(line.split(",")[flow]))
            .filter(each -> each > 0)
            .toList());
    Command.run(folder, "validate", "a_net.tntp", "--scenario", "absent").expect(1);
    String advice = Command.run(folder, "assign", "a_net.tntp", "--out", "x").expect(2).err();
    assertTrue(advice.contains("as in --demand a_trips.tntp"), advice);
  }

  @Test
  void convertingAScenarioSaysThatTheOthersAreLeftOut() throws Exception {
    Files.writeString(
        folder.resolve("a.laneless"),
        """
        <laneless version="2" coordinates="degrees" units="metric">
          <fileInfo name="Empty"/>
          <scenario name="One"/>
          <scenario name="Other"/>
        </laneless>
        """);
    String said =
        Command.run(folder, "convert", "a.laneless", "b.laneless", "--scenario", "One")
            .expect(0)
            .err();
    assertTrue(said.contains("left out: \"One\", \"Other\""), said);
  }
}
