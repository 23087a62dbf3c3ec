package org.laneless.internal.io.export;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.io.Contents;
import org.laneless.internal.io.zones.ZoneEntries;
import org.laneless.model.Area;
import org.laneless.model.Network;
import org.laneless.model.Zone;
import org.laneless.model.values.Outline;

/** A feature for each zone: its boundary if it has one, or else its point. */
public final class ZonesExport implements Exporter {
  /** Short enough for a GIS to hold, and without the leading zeros of a code. */
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d{1,20}([eE][-+]?\\d{1,2})?)?");

  @Override
  public Contents holds() {
    return Contents.ZONES;
  }

  @Override
  public List<Path> write(Export what, Path target, Warnings leftOut, Progress progress)
      throws InputException {
    Network network = what.network();
    List<Zone> zones = new ArrayList<>();
    Map<String, Boolean> numeric = new HashMap<>();
    for (Zone zone : network.getZones()) {
      if (Double.isFinite(zone.getX() + zone.getY())) {
        zones.add(zone);
        zone.getTags()
            .toMap()
            .forEach(
                (key, value) ->
                    numeric.merge(key, NUMBER.matcher(value).matches(), Boolean::logicalAnd));
      } else {
        leftOut.add("A zone without a position was left out", "zone " + zone.getId());
      }
    }
    if (zones.isEmpty()) {
      throw new InputException("There are no zones with a position to write");
    }
    Map<Zone, List<Outline>> boundaries = new IdentityHashMap<>();
    for (Area area : network.getAreas()) {
      if (area.getZone() != null && area.getOutline().size() >= 3) {
        boundaries
            .computeIfAbsent(area.getZone(), zone -> new ArrayList<>())
            .add(area.getOutline());
      }
    }
    FeatureWriter.write(
        target,
        network.getCoordinates(),
        network.getInfo().getCredit(),
        leftOut,
        out -> {
          for (Zone zone : zones) {
            progress.checkCancelled();
            List<Outline> outlines = boundaries.getOrDefault(zone, List.of());
            out.add(
                properties(zone, !outlines.isEmpty(), numeric, leftOut),
                outlines.isEmpty()
                    ? FeatureWriter.point(zone.getX(), zone.getY())
                    : FeatureWriter.polygons(outlines));
          }
        });
    if (!network.getWays().isEmpty()) {
      leftOut.add("Only the zones were written, without roads, connectors or demand");
    }
    return List.of(target);
  }

  private static JsonObject properties(
      Zone zone, boolean bounded, Map<String, Boolean> numeric, Warnings leftOut) {
    JsonObject properties = new JsonObject();
    properties.addProperty("zone_id", zone.getId());
    properties.addProperty("name", zone.getName());
    if (bounded) {
      properties.addProperty(ZoneEntries.CENTROID_X, zone.getX());
      properties.addProperty(ZoneEntries.CENTROID_Y, zone.getY());
    }
    zone.getTags()
        .toMap()
        .forEach(
            (key, value) -> {
              if (!properties.has(key)) {
                boolean number = numeric.getOrDefault(key, false);
                properties.add(
                    key, number ? JsonParser.parseString(value) : new JsonPrimitive(value));
              } else if (!properties.get(key).getAsString().equals(value)) {
                leftOut.add(
                    "The tag " + key + " was left out, since the zone's own has its name",
                    "zone " + zone.getId());
              }
            });
    return properties;
  }
}
