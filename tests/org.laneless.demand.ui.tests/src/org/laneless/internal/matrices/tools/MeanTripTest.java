package org.laneless.internal.matrices.tools;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.compile.NetworkCompiler;
import org.laneless.internal.core.demand.GravityModel;
import org.laneless.internal.core.demand.ZoneAttributes;
import org.laneless.internal.core.prepare.Connectors;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.io.NetworkFiles;
import org.laneless.model.ModelFactory;
import org.laneless.model.Network;
import org.laneless.model.Zone;
import org.laneless.model.values.TripMatrix;

/** On a synthetic grid of one-way streets, with a few zones as a first user would draw them. */
class MeanTripTest {
  private static final int SIDE = 12;
  private static final double BLOCK = 0.004;

  private static Network streets(Path folder) throws Exception {
    StringBuilder map = new StringBuilder("<osm version='0.6'>");
    String way =
        "<way id='%d'><nd ref='%d'/><nd ref='%d'/><tag k='highway' v='tertiary'/><tag k='oneway' v='%s'/></way>";
    for (int at = 0; at < SIDE * SIDE; at++) {
      int row = at / SIDE;
      int column = at % SIDE;
      map.append(
          "<node id='%d' lat='%s' lon='%s'/>".formatted(at + 1, row * BLOCK, column * BLOCK));
      map.append(
          column > 0 ? way.formatted(1000 + at, at, at + 1, row % 2 == 0 ? "yes" : "-1") : "");
      map.append(
          row > 0
              ? way.formatted(2000 + at, at + 1 - SIDE, at + 1, column % 2 == 0 ? "-1" : "yes")
              : "");
    }
    return NetworkFiles.read(
        Files.writeString(folder.resolve("grid.osm"), map + "</osm>"),
        new Warnings(),
        Progress.NONE);
  }

  @Test
  void theSuggestionIsInReachAndSendsTwoThirdsOfTheTripsOutOfTheirZones(@TempDir Path folder)
      throws Exception {
    for (int count : new int[] {8, 12, 20, 40}) {
      Network network = streets(folder);
      for (int id = 1; id <= count; id++) {
        // Irrational steps spread the zones evenly.
        Zone zone = ModelFactory.eINSTANCE.createZone();
        zone.setId(id);
        zone.setX(id * 0.7548776662 % 1 * (SIDE - 1) * BLOCK);
        zone.setY(id * 0.5698402910 % 1 * (SIDE - 1) * BLOCK);
        network.getZones().add(zone);
      }
      Connectors.addMissing(network, new Warnings(), Progress.NONE);
      GravityModel.Settings settings =
          new GravityModel.Settings(
              "car",
              new GravityModel.Ends(
                  ZoneAttributes.EQUAL, ZoneAttributes.EQUAL, ZoneAttributes.Fill.ZERO, 1, false),
              new GravityModel.Decay(
                  GravityModel.Function.EXPONENTIAL,
                  0,
                  0,
                  GravityModel.Target.MEAN_LENGTH,
                  MeanTrip.suggested(network)),
              GravityModel.INTRAZONAL_SHARE,
              List.of());
      TripMatrix trips =
          GravityModel.run(
                  NetworkCompiler.compile(network, new Warnings(), Progress.NONE),
                  ZoneAttributes.of(network),
                  settings,
                  new Warnings(),
                  Progress.NONE)
              .demand()
              .trips();
      double within = IntStream.range(0, count).mapToDouble(zone -> trips.trips(zone, zone)).sum();
      assertTrue(within < 1 / 3.0, count + " zones keep " + within);
    }
  }
}
