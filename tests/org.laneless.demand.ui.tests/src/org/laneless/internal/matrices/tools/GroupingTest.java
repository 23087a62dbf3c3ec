package org.laneless.internal.matrices.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.laneless.model.ModelFactory;
import org.laneless.model.Zone;
import org.laneless.model.values.Tags;

class GroupingTest {
  private static Zone zone(long id, String district, String population, String floors) {
    Zone zone = ModelFactory.eINSTANCE.createZone();
    zone.setId(id);
    zone.setTags(
        Tags.of(
            "district", district, "population", population, "floors", floors, "code", "z" + id));
    return zone;
  }

  private final List<Zone> zones =
      List.of(
          zone(7, "North", "100", "2"),
          zone(3, "North", "100", "2"),
          zone(4, "", "200", "5"),
          zone(5, "", "300", "5"));

  @Test
  void onlyTagsThatZonesShareAreOffered() {
    assertEquals(
        List.of("By their tag “district”", "By their tag “floors”"),
        List.copyOf(Grouping.offered(zones, List.of(zones.get(0))).keySet()));
  }

  @Test
  void aGroupGoesToItsLowestIdAndZonesWithoutAValueStayApart() {
    Map<String, Grouping> ways = Grouping.offered(zones, List.of(zones.get(0), zones.get(3)));
    assertEquals(
        Map.of(7L, 3L, 3L, 3L, 4L, 4L, 5L, 5L), ways.get("By their tag “district”").leaders(zones));
    assertEquals(
        Map.of(7L, 5L, 3L, 3L, 4L, 4L, 5L, 5L),
        ways.get("Join the 2 that are selected on the map").leaders(zones));
  }
}
