package org.laneless.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laneless.internal.io.ReadOptions.RepeatedPairs;
import org.laneless.model.values.TripMatrix;
import org.laneless.testing.Mutations;
import org.laneless.testing.TestFiles;

class MatrixFormatsTest extends MatrixFixture {
  private Path written(TripMatrix trips, boolean synthetic, MatrixFormat format) throws Exception {
    Path file = folder.resolve("trips." + format.extension());
    DemandFiles.write(trips, synthetic, format, file);
    return file;
  }

  @ParameterizedTest
  @EnumSource(MatrixFormat.class)
  void aRoundTripKeepsEveryBitAndZoneAndTheMark(MatrixFormat format) throws Exception {
    Random random = new Random(7);
    for (int size : new int[] {1, 2, 3, 40}) {
      long[] ids =
          random.longs(1, size == 2 ? 1L << 40 : 900).distinct().limit(size).sorted().toArray();
      double[] cells = new double[size * size];
      for (int cell = 0; cell < cells.length - size; cell++) {
        cells[cell] =
            random.nextInt(3)
                * (cell % 2 == 0 ? random.nextDouble() : random.nextInt(9999) / 1000.0);
      }
      TripMatrix trips = new TripMatrix(ids, cells);
      Path file = written(trips, size == 3, format);
      assertEquals(trips, demand(file));
      assertEquals(size == 3, DemandFiles.isSynthetic(file, ReadOptions.DEFAULT));
    }
    assertEquals(List.of(), warnings.messages());
  }

  @ParameterizedTest
  @EnumSource(MatrixFormat.class)
  void survivesMutations(MatrixFormat format) throws Exception {
    Mutations.check(written(TRIPS, false, format), 200, this::demand);
  }

  @ParameterizedTest
  @CsvSource({"LIST, line 4", "SQUARE, line 2", "TNTP, line 6", "OMX, 'row 1, column 3'"})
  void namesWhereAnUnknownZoneFirstHasTrips(MatrixFormat format, String place) throws Exception {
    Path file = written(TRIPS, false, format);
    assertRefused(place + ": the network has no zone 30", () -> demand(file, zones(2L, 7L)));
    KnownZones lenient = zones(2L, 7L).with(KnownZones.Others.KEEP);
    assertEquals(TRIPS, demand(file, lenient));
    assertWarned(place + ", zone 30)");
    KnownZones usual = lenient.with(KnownZones.Others.AUTO);
    if (place.startsWith("line") && format != MatrixFormat.SQUARE) {
      assertEquals(TRIPS, demand(file, usual));
    } else {
      assertRefused("--unknown-zones keep", () -> demand(file, usual));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "o,d,trips\n1,2,3\n2,1,4\n1,2,5",
        "<NUMBER OF ZONES> 2\nOrigin 1 2 : 3;\nOrigin 2 1 : 4;\nOrigin 1 2 : 5;"
      })
  void theUserSettlesAPairGivenTwice(String text) throws Exception {
    Path file = write("trips.txt", text);
    assertEquals(8, demand(file, RepeatedPairs.ADD).trips(0, 1));
    assertEquals(5, demand(file, RepeatedPairs.LAST).trips(0, 1));
    assertEquals(List.of(), warnings.messages());
    assertRefused(
        "line 2 and line 4: zone 1 to zone 2 is given more than once",
        () -> demand(file, RepeatedPairs.REFUSE));
  }

  @Test
  void tripsNeverReplaceANetwork() throws Exception {
    Path network = write("a_net.tntp", "<NUMBER OF LINKS> 1\n1 2 3 4 5 6 7;");
    assertRefused("would be lost", () -> DemandFiles.write(TRIPS, false, network));
    assertEquals("<NUMBER OF LINKS> 1\n1 2 3 4 5 6 7;", Files.readString(network));
  }

  @Test
  void aHashPicksAPartUnlessItIsInTheName() throws Exception {
    assertEquals(3, demand(write("run#2.csv", "o,d,trips\n1,2,3")).total());
    assertRefused("no named matrices", () -> demand(folder.resolve("run#2.csv#car")));
  }

  @ParameterizedTest
  @CsvSource({
    "tntp/Munich/munich_net.tntp, munich_trips.tntp",
    "tntp/Austin-sdb/Austin_sdb_net.txt, Austin_sdb_trips.txt",
    "tntp/chicago-regional/ChicagoRegional_net.tntp,"
  })
  void findsAndReadsTheTripsBesideANetwork(String network, String trips) throws Exception {
    Optional<Path> found = DemandFiles.beside(TestFiles.data(network));
    assertEquals(Optional.ofNullable(trips), found.map(file -> file.getFileName().toString()));
    if (found.isPresent()) {
      demand(found.get(), RepeatedPairs.REFUSE);
    }
  }

  @ParameterizedTest
  @CsvSource({"Lima", "Path4GMNS_Sioux_Falls", "Path4GMNS_Chicago_Sketch"})
  void theDemandOfAGmnsFolderIsAMatrixToo(String name) throws Exception {
    Path table = TestFiles.data("gmns/" + name + "/demand.csv");
    double total =
        Files.readAllLines(table).stream()
            .skip(1)
            .filter(line -> !line.isBlank())
            .mapToDouble(line -> Double.parseDouble(line.split(",")[2]))
            .sum();
    assertEquals(total, demand(table, RepeatedPairs.REFUSE).total(), 1e-6 * total);
  }

  @Test
  void aStoredNetworkIsNotTakenForAMatrix() throws Exception {
    assertRefused("demand export", () -> demand(write("town", "<laneless version='2'/>")));
  }
}
