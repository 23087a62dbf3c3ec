package org.laneless.internal.core.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.text.Normalizer;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Sketch;
import org.laneless.internal.core.compile.Link;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Area;
import org.laneless.model.Connector;
import org.laneless.model.Coordinates;
import org.laneless.model.ModelFactory;
import org.laneless.model.values.Outline;
import org.locationtech.jts.geom.Envelope;

class SearchTest {
  private final Sketch town = new Sketch();

  SearchTest() {
    for (int id = 1; id <= 6; id++) {
      town.node(id, 100 * id, 10 * id);
    }
    town.way(1, "highway=primary + name=Phố Hàng Bạc", 1, 2, 3);
    town.way(
        12,
        "highway=primary + name=" + Normalizer.normalize("phố Hàng Bạc", Normalizer.Form.NFD),
        3,
        4);
    town.way(13, "highway=primary + name=Phố Hàng Bác", 2, 5).setLinkId("east-7");
    town.way(14, "highway=primary + name=Đinh Tiên Hoàng + name:en=Lake Road + ref=QL.1A", 5, 6);
    town.zone(1, 0, 0).setName("Hàng Bạc");
  }

  private List<Hit> find(String query) {
    return Search.find(town.network, query, Progress.NONE);
  }

  private List<String> labels(String query) {
    return find(query).stream().map(Hit::label).toList();
  }

  @Test
  void foldingDropsCaseAndAccentsOnly() {
    assertEquals("duong nguyen thi minh khai, q.1", Search.fold("ĐƯỜNG Nguyễn Thị Minh Khai, Q.1"));
    assertEquals("istanbul lodz strasse", Search.fold("İstanbul Łódź Straße"));
    assertEquals("สุขุมวิท", Search.fold("สุขุมวิท"));
  }

  @Test
  void theWaysOfOneNameAreOneHit() {
    assertEquals(List.of("Hàng Bạc", "Phố Hàng Bạc", "Phố Hàng Bác"), labels("hàng bạc"));
    assertEquals(List.of("Hàng Bạc", "Phố Hàng Bác", "Phố Hàng Bạc"), labels("HÀNG BÁC"));
    Hit street = find("hàng bạc").get(1);
    assertEquals(town.network.getWays().subList(0, 2), street.elements());
    assertEquals(new Envelope(100, 400, 10, 40), street.extent());
  }

  @ParameterizedTest
  @ValueSource(strings = {"dinh tien hoang", " DINH  ti", "hoang dinh", "dinhtien", "lake", "ql1a"})
  void aStreetIsFoundHoweverItIsTyped(String query) {
    assertEquals(List.of("Đinh Tiên Hoàng"), labels(query));
  }

  @Test
  void anAreaIsFoundByName() {
    Area area = ModelFactory.eINSTANCE.createArea();
    area.setName("Phố cổ");
    area.setOutline(new Outline(0, 0, 5, 0, 5, 7));
    town.network.getAreas().add(area);
    assertEquals(new Envelope(0, 5, 0, 7), find("pho co").get(0).extent());
  }

  @Test
  void anIdMayNameItsKind() {
    assertEquals(List.of("Zone 1", "Way 1", "Node 1"), labels("1").subList(0, 3));
    assertEquals(List.of("Way 12"), labels("way 12"));
    assertEquals(List.of("Way 12"), labels("way/12"));
    assertEquals(List.of(town.node(3)), find("N3").get(0).elements());
    assertEquals(List.of(), labels("node 12"));
  }

  @Test
  void everyCompiledLinkIsFoundWhereItLies() throws InputException {
    Connector connector = ModelFactory.eINSTANCE.createConnector();
    connector.setZone(town.network.getZones().get(0));
    connector.setNode(town.node(1));
    town.network.getConnectors().add(connector);
    List<Link> links = town.compile().links();
    assertEquals(12, links.size());
    for (Link link : links) {
      assertEquals(List.of("Link " + link.id()), labels(link.id()));
    }
    assertEquals(new Envelope(200, 300, 20, 30), find("link w1_2_3r").get(0).extent());
    assertEquals(List.of(connector), find("c1_1").get(0).elements());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "21.51, 105.85|21.51|105.85",
        "(21.51 105.85)|21.51|105.85",
        "21,105|21|105",
        "21,51; 105,85|21.51|105.85",
        "21,51, 105,85|21.51|105.85",
        "105.85, 21.51|21.51|105.85",
        "-6.2,-35.5|-6.2|-35.5",
        "21.51N 105.85E|21.51|105.85",
        "S6.2 W35.5|-6.2|-35.5",
        "35.5° E, 6.2° S|-6.2|35.5",
        "21°30'36\"N 105°51'0\"E|21.51|105.85",
        "21° 30′ 36″ N, 105° 51′ E|21.51|105.85",
        "N 21 30.6 E 105 51|21.51|105.85",
        "21 30 36 5 51 0|21.51|5.85",
        "-0°30', 10°15'|-0.5|10.25",
        "https://example.org/#map=15/21.51/105.85|21.51|105.85"
      })
  void positionsAreReadInTheUsualForms(String query, double latitude, double longitude) {
    town.network.setCoordinates(Coordinates.DEGREES);
    Envelope extent = find(query).get(0).extent();
    assertEquals(latitude, extent.getMinY(), 1e-9);
    assertEquals(longitude, extent.getMinX(), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " , ",
        "(",
        "95, 105",
        "21, 190",
        "21N 10N",
        "95N 10E",
        "21.5",
        "21°70'N 105°E",
        "-21S 10E",
        "99999999999999999999999"
      })
  void nonsenseFindsNothing(String query) {
    town.network.setCoordinates(Coordinates.DEGREES);
    assertEquals(List.of(), labels(query));
  }

  @Test
  void aPlaneHasXFirstAndNoCities() {
    assertEquals(new Envelope(5000, 5000, -2.5, -2.5), find("5000, -2.5").get(0).extent());
    assertEquals(List.of(), labels("hanoi"));
  }

  @Test
  void citiesComeAfterStreetsUnlessTypedInFull() {
    town.network.setCoordinates(Coordinates.DEGREES);
    town.way(20, "name=Xa lộ Hà Nội", 1, 6);
    assertEquals(List.of("Hà Nội (Hanoi)", "Xa lộ Hà Nội"), labels("hanoi"));
    assertEquals(List.of("Xa lộ Hà Nội", "Hà Nội (Hanoi)"), labels("ha no"));
    assertTrue(find("saigon").get(0).extent().contains(106.6953, 10.7769));
    assertEquals("Country", find("viet nam").get(0).detail());
  }

  @Test
  void theListOfPlacesIsSortedAndEachCityLiesNearItsFellows() {
    List<String> names =
        Gazetteer.countries().stream().map(country -> Search.fold(country.name())).toList();
    assertEquals(names.stream().sorted().distinct().toList(), names);
    for (Country country : Gazetteer.countries()) {
      assertTrue(new Envelope(-180, 180, -60, 70).contains(country.extent()), country.name());
      assertTrue(
          country.extent().getWidth() < 60 && country.extent().getHeight() < 30, country.name());
    }
  }

  @Test
  void hitsAreLimitedAndTheSearchCanBeCancelled() {
    for (int id = 100; id < 5000; id++) {
      town.way(id, "name=Ngõ " + id, 1, 2);
    }
    assertEquals(100, find("ngo").size());
    assertEquals("Ngõ 432", labels("ngo 432").get(0));
    Progress soonCancelled =
        new Progress() {
          private int checks;

          @Override
          public void report(String message, double fraction) {}

          @Override
          public boolean isCancelled() {
            return ++checks > 8;
          }
        };
    assertThrows(
        CancellationException.class, () -> Search.find(town.network, "xyz", soonCancelled));
  }
}
