package org.laneless.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laneless.testing.Command;
import org.laneless.testing.TestFiles;

class DemandCommandTest {
  @TempDir Path folder;

  private Command run(Object... arguments) throws Exception {
    return Command.run(folder, arguments);
  }

  private Command demand(String line) throws Exception {
    return run((Object[]) ("demand " + line).split(" "));
  }

  private void write(String name, String rows) throws IOException {
    Files.writeString(folder.resolve(name), rows.replace(' ', '\n'));
  }

  private String rows(String name) throws IOException {
    return Files.readString(folder.resolve(name)).lines().skip(1).collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "add a.csv b.csv|1,1,4 1,2,2 2,1,8 2,2,6 2,3,1 3,3,0",
        "subtract a.csv b.csv --clip|1,1,4 1,2,2 2,2,6 3,3,0",
        "scale a.csv --factor 1.5|1,1,6 1,2,3 2,1,3 2,2,9",
        "transpose b.csv|1,1,0 1,2,6 2,2,0 3,2,1 3,3,0",
        "aggregate a.csv --groups zones.csv|7,7,14",
        "grow a.csv --factors zones.csv|1,1,8 1,2,12 2,1,2 2,2,18",
        "peak a.csv --share 0.25|1,1,1 1,2,0.5 2,1,0.5 2,2,1.5",
        "balance a.csv --totals zones.csv|1,1,8 1,2,4 2,1,4 2,2,12"
      })
  void theToolsGiveWhatIsWorkedOnPaper(String line, String expected) throws Exception {
    write("a.csv", "origin,destination,trips 1,1,4 1,2,2 2,1,2 2,2,6");
    write("b.csv", "origin,destination,trips 2,1,6 2,3,1");
    write(
        "zones.csv",
        "zone,group,origin_factor,destination_factor,origins,destinations 1,7,2,,12,12 2,7,1,3,16,16");
    demand(line + " --out out.csv").expect(0);
    assertEquals(expected, rows("out.csv"));
  }

  @Test
  void aMatrixPassesThroughOmxWithoutAWordFromTheLibrary() throws Exception {
    write("a.csv", "origin,destination,trips 1,2,4 2,1,3");
    String err = demand("split a.csv --shares car=1 --to omx --out parts").expect(0).err();
    err += demand("transpose parts/car.omx#trips --to square --out b.csv").expect(0).err();
    assertTrue(err.lines().allMatch(line -> line.startsWith("Reading ")), err);
    assertEquals("1,0,3 2,4,0", rows("b.csv"));
  }

  @Test
  void whatCannotBeDoneHasItsExitStatus() throws Exception {
    write("a.csv", "origin,destination,trips 1,1,1 2,1,1 2,2,1");
    write("b.csv", "origin,destination,trips 1,2,5");
    write("totals.csv", "zone,origins,destinations 1,90,60 2,10,40");
    assertTrue(demand("subtract a.csv b.csv --out c.csv").expect(1).err().contains("negative"));
    assertFalse(Files.exists(folder.resolve("c.csv")));
    assertTrue(
        demand("balance a.csv --totals totals.csv --out c.csv").expect(3).err().contains("zone 2"));
    demand("transpose a.csv --out town.laneless").expect(2);
    run("demand").expect(2);
  }

  @Test
  void aGravityMatrixStaysSyntheticAllTheWayToARun() throws Exception {
    run("demo", "--out", ".").expect(0);
    String figures =
        demand("gravity river-town.laneless --origins equal --trips 4000 --beta 0.1 --out all.csv")
            .expect(0)
            .out();
    assertTrue(figures.contains("4,000.0 synthetic car trips"), figures);
    demand("split all.csv --shares motorcycle=0.75,car=0.25 --out parts").expect(0);
    String report =
        run("assign", "river-town.laneless", "--demand", "car=parts/car.csv", "--out", "run")
            .expect(0)
            .out();
    assertTrue(report.contains("car: 1,000 synthetic trips"), report);
    assertTrue(
        demand("export river-town.laneless --out x.csv").expect(1).err().contains("--class"));
    assertTrue(
        demand("export river-town.laneless --class car --out x.csv")
            .expect(0)
            .out()
            .contains("synthetic"));
  }

  @Test
  void estimationHalvesTheErrorOnHeldOutCountsInAnaheim() throws Exception {
    Path network = TestFiles.data("tntp/Anaheim/Anaheim_net.tntp");
    Path trips = TestFiles.data("tntp/Anaheim/Anaheim_trips.tntp");
    run("assign", network, "--demand", trips, "--out", "truth").expect(0);
    String links = Files.readString(folder.resolve("truth/links.csv"));
    Files.writeString(folder.resolve("counts.csv"), links.replaceFirst(",flow,", ",count,"));
    write(
        "factors.csv",
        IntStream.rangeClosed(1, 38)
            .mapToObj(
                zone -> zone + "," + (6 + zone * 7 % 9) / 10.0 + "," + (6 + zone * 5 % 9) / 10.0)
            .collect(Collectors.joining(" ", "zone,origin_factor,destination_factor ", "")));
    run("demand", "grow", trips, "--factors", "factors.csv", "--out", "old.csv").expect(0);
    String figures =
        run(
                "demand",
                "estimate",
                network,
                "--demand",
                "old.csv",
                "--counts",
                "counts.csv",
                "--hold-out",
                "0.8",
                "--out",
                "new")
            .expect(0)
            .out();
    Matcher held =
        Pattern.compile("held out: (\\S+) vehicles before (\\S+) after")
            .matcher(figures.replace(",", ""));
    assertTrue(held.find(), figures);
    assertTrue(Double.parseDouble(held.group(2)) < Double.parseDouble(held.group(1)) / 2, figures);
  }
}
