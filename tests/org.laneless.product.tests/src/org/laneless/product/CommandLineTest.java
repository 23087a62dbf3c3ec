package org.laneless.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laneless.testing.Command;

class CommandLineTest {
  @TempDir Path folder;

  /** A street from 1 to 3 round by 2, a straight alley for motorcycles, and a footway to 4. */
  @BeforeEach
  void writeMap() throws IOException {
    Files.writeString(
        folder.resolve("a map.osm"),
        """
        <osm version="0.6">
          <node id="1" lat="0" lon="0"/><node id="2" lat="0.01" lon="0"/>
          <node id="3" lat="0.01" lon="0.01"/><node id="4" lat="0.02" lon="0.01"/>
          <way id="7"><nd ref="1"/><nd ref="2"/><nd ref="3"/>
            <tag k="highway" v="residential"/><tag k="name" v="Phố Chợ"/></way>
          <way id="8"><nd ref="1"/><nd ref="3"/>
            <tag k="highway" v="residential"/><tag k="motorcar" v="no"/></way>
          <way id="9"><nd ref="3"/><nd ref="4"/><tag k="highway" v="footway"/></way>
        </osm>
        """);
  }

  private Command run(Object... arguments) throws Exception {
    return Command.run(folder, arguments);
  }

  @Test
  void theDemoCanBeRepeatedFromItsStoredFileWithAnyThreadCount() throws Exception {
    assertTrue(run("demo").expect(0).out().contains("laneless-demo/report.html"));
    for (String file :
        List.of("links.csv", "summary.json", "convergence.csv", "flows.png", "report.html")) {
      assertTrue(Files.size(folder.resolve("laneless-demo").resolve(file)) > 0, file);
    }
    run("assign", "laneless-demo/river-town.laneless", "--threads", 1, "--out", "again").expect(0);
    assertEquals(
        -1,
        Files.mismatch(
            folder.resolve("laneless-demo/links.csv"), folder.resolve("again/links.csv")));

    Command cut =
        run("assign", "laneless-demo/river-town.laneless", "--max-iterations", 1, "--out", "again")
            .expect(3);
    assertTrue(cut.err().contains("short of"), cut.err());
    assertFalse(Command.summary(folder.resolve("again")).get("converged").getAsBoolean());
  }

  @Test
  void theDemoKeepsAnEditedTown() throws Exception {
    Path edited = Files.writeString(folder.resolve("river-town.laneless"), "mine");
    run("demo", "--out", ".").expect(0);
    assertEquals("mine", Files.readString(edited));
  }

  @Test
  void routesDifferByClassAndMayEndAtABendPoint() throws Exception {
    Files.writeString(folder.resolve("pairs.csv"), "from,to\n1,3\n2,2\n1,4\n");
    List<JsonObject> lines =
        run("route", "a map.osm", "--pairs", "pairs.csv", "--json")
            .expect(0)
            .out()
            .lines()
            .map(line -> JsonParser.parseString(line).getAsJsonObject())
            .toList();
    JsonObject path = lines.get(0).getAsJsonArray("paths").get(0).getAsJsonObject();
    assertEquals("[1,3]", path.get("nodes").toString());
    assertEquals(2223.9, path.get("length").getAsDouble(), 0.1);
    assertEquals(2223.9 / 25 * 3.6, path.get("time").getAsDouble(), 0.1);
    assertEquals(
        0, lines.get(1).getAsJsonArray("paths").get(0).getAsJsonObject().get("cost").getAsDouble());
    assertEquals("[]", lines.get(2).get("paths").toString());

    run("convert", "a map.osm", "map.laneless").expect(0);
    assertTrue(
        run("route", "map.laneless", "--from", 1, "--to", 3, "--class", "motorcycle")
            .out()
            .contains("1.57 km"));
    assertTrue(run("route", "map.laneless", "--from", 1, "--to", 3).out().contains("Phố Chợ"));
  }

  @Test
  void mistakesGetAMessageAndAStatus() throws Exception {
    assertTrue(run("--help").expect(0).out().contains("assign"));
    assertTrue(run("asign").expect(2).err().contains("assign"));
    assertTrue(
        run("assign", "a map.osm", "--out", "x", "--gap", "-1").expect(2).err().contains("--gap"));
    assertTrue(run("convert", "none.osm", "x.laneless").expect(1).err().contains("none.osm"));
    assertTrue(
        run("route", "a map.osm", "--from", 1, "--to", 99)
            .expect(1)
            .err()
            .contains("no node or zone 99"));
    assertTrue(
        run("assign", "--demand", "truck=t.csv", "a map.osm", "--out", "x")
            .expect(1)
            .err()
            .contains("truck"));
    assertFalse(Files.exists(folder.resolve("x")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 | demand                                    | Name one of the commands gravity, balance
          2 | validate a map.osm                        | "map.osm" needs an option in front of it
          2 | assign m.osm --toll-weight 0,5 --out x    | "0,5" is not a number such as 0.15
          1 | assign m.osm --demand car t.csv --out x   | write --demand car=FILE
          2 | demand split t.csv --shares 0.8 --out x   | "0.8" has none
          2 | convert t.csv t.xlsx                      | .omx, .tntp for trips; or choose a format with --to. A table of zones
          1 | demand export m.osm --demand-set x --out x.csv | no demand set "x". It has no trips at all
          """)
  void ordinaryMistakesAreExplained(int status, String line, String advice) throws Exception {
    Files.copy(folder.resolve("a map.osm"), folder.resolve("m.osm"));
    Files.writeString(folder.resolve("t.csv"), "origin,destination,trips\n1,2,3\n");
    String message = run((Object[]) line.split(" ")).expect(status).err();
    assertTrue(message.contains(advice), message);
  }

  @Test
  void helpShowsOnlyTheOptionsThatBearOnACommand() throws Exception {
    String help = run("help", "demand", "scale", "--swap-axes").expect(0).out();
    assertTrue(help.contains("--factor") && help.contains("--decimal"), help);
    assertFalse(help.contains("--swap-axes"), help);
  }

  @Test
  void manyTurnRestrictionsAreCountedAndValidateNamesThemAll() throws Exception {
    StringBuilder relations = new StringBuilder();
    for (int id = 11; id <= 22; id++) {
      // The first six lead onto a way that the map lacks, and the others hold only at some times.
      relations.append(
          """
          <relation id="%d"><member type="way" ref="7" role="from"/><member type="node" ref="3" role="via"/>
            <member type="way" ref="%d" role="to"/><tag k="type" v="restriction"/>
            <tag k="restriction:conditional" v="no_right_turn @ (07:00-09:00)"/></relation>
          """
              .formatted(id, id <= 16 ? 99 : 8));
    }
    Path map = folder.resolve("a map.osm");
    Files.writeString(map, Files.readString(map).replace("</osm>", relations + "</osm>"));
    String brief = run("route", map, "--from", 1, "--to", 3).expect(0).err();
    for (String part :
        List.of(
            "not roads (6 in all), such as 11, 12, 13\n",
            "some times (6 in all), such as 17, 18, 19\n",
            "laneless validate")) {
      assertTrue(brief.contains(part), brief);
    }
    String full = run("validate", map).expect(0).err();
    assertTrue(
        full.contains(": 11, 12, 13, 14, 15, 16\n") && full.contains(": 17, 18, 19, 20, 21, 22\n"),
        full);
  }
}
