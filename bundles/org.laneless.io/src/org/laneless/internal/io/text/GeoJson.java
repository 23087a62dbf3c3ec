package org.laneless.internal.io.text;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.core.InputException;
import org.laneless.model.values.Outline;
import org.laneless.model.values.Tags;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Reads the points and polygons of a GeoJSON file (RFC 7946). */
public final class GeoJson {
  /**
   * A point, or polygons with a point inside them. The properties are those with plain values; the
   * feature's own id is its {@code id}, or empty.
   */
  public record Feature(
      String place, String id, Tags properties, double x, double y, List<Outline> outlines) {
    /** The key of the property that fits best. */
    public Optional<String> key(Column column) {
      List<String> keys = List.copyOf(properties.toMap().keySet());
      int index = column.in(keys);
      return index < 0 ? Optional.empty() : Optional.of(keys.get(index));
    }

    /** Empty without such a property. */
    public String value(Column column) {
      return key(column).map(key -> properties.get(key, "").strip()).orElse("");
    }

    /** The id among the properties, or else the feature's own. */
    public OptionalLong wholeId(Column column) {
      return Numbers.whole(key(column).isPresent() ? value(column) : id);
    }
  }

  private static final GeometryFactory SHAPES = new GeometryFactory();
  private static final Pattern LINE = Pattern.compile("line \\d+");

  private final InputFile file;
  private final String place;

  private GeoJson(InputFile file, String place) {
    this.file = file;
    this.place = place;
  }

  public static List<Feature> read(InputFile file) throws IOException, InputException {
    JsonElement root = parse(file);
    JsonArray members = new JsonArray();
    if (root instanceof JsonObject object && object.get("features") instanceof JsonArray array) {
      members = array;
    } else if (root instanceof JsonObject object && object.has("geometry")) {
      members.add(object);
    } else {
      throw file.error("this is JSON, but not a GeoJSON Feature or FeatureCollection");
    }
    List<Feature> features = new ArrayList<>();
    for (JsonElement member : members) {
      features.add(new GeoJson(file, "feature " + (features.size() + 1)).feature(member));
    }
    return features;
  }

  private static JsonElement parse(InputFile file) throws IOException, InputException {
    try (JsonReader json = new JsonReader(file.text(InputFile.Stage.SILENT))) {
      json.setStrictness(Strictness.STRICT);
      JsonElement root = JsonParser.parseReader(json);
      // Refuses anything after the end.
      json.peek();
      return root;
    } catch (JsonParseException | MalformedJsonException problem) {
      if (problem.getCause() instanceof OutOfMemoryError memory) {
        throw memory;
      }
      String cause =
          problem.getCause() instanceof EOFException
              ? InputFile.CUT_SHORT
              : "the JSON is damaged; look for a comment, a stray comma or a missing quote";
      Matcher line = LINE.matcher(String.valueOf(problem.getMessage()));
      throw line.find() ? file.error(line.group(), cause) : file.error(cause);
    }
  }

  private Feature feature(JsonElement element) throws InputException {
    if (!(element instanceof JsonObject feature
        && feature.get("geometry") instanceof JsonObject geometry)) {
      throw file.error(place, "it has no geometry");
    }
    String type = plain(geometry.get("type"));
    JsonElement coordinates = geometry.get("coordinates");
    List<Polygon> polygons = new ArrayList<>();
    switch (type) {
      case "Point" -> {}
      case "Polygon" -> polygons.add(polygon(coordinates));
      case "MultiPolygon" -> {
        for (JsonElement part : array(coordinates)) {
          polygons.add(polygon(part));
        }
      }
      default ->
          throw file.error(
              place,
              "its geometry is "
                  + InputFile.quote(type)
                  + ", not a Point, Polygon or MultiPolygon");
    }
    Coordinate point =
        polygons.isEmpty()
            ? position(coordinates)
            : Collections.max(polygons, Comparator.comparingDouble(Polygon::getArea))
                .getInteriorPoint()
                .getCoordinate();
    Map<String, String> properties = new HashMap<>();
    if (feature.get("properties") instanceof JsonObject given) {
      given.asMap().forEach((key, value) -> properties.put(key, plain(value)));
      properties.values().removeIf(String::isEmpty);
    }
    return new Feature(
        place,
        plain(feature.get("id")),
        Tags.of(properties),
        point.x,
        point.y,
        polygons.stream().map(GeoJson::outline).toList());
  }

  private static String plain(@Nullable JsonElement value) {
    return value != null && value.isJsonPrimitive() ? value.getAsString() : "";
  }

  private static Outline outline(Polygon polygon) {
    Coordinate[] ring = polygon.getExteriorRing().getCoordinates();
    return new Outline(
        Stream.of(ring)
            .limit(ring.length - 1L)
            .flatMapToDouble(corner -> Arrays.stream(new double[] {corner.x, corner.y}))
            .toArray());
  }

  private Polygon polygon(@Nullable JsonElement coordinates) throws InputException {
    List<LinearRing> rings = new ArrayList<>();
    for (JsonElement ring : array(coordinates)) {
      List<Coordinate> corners = new ArrayList<>();
      for (JsonElement corner : array(ring)) {
        corners.add(position(corner));
      }
      if (!corners.get(0).equals2D(corners.get(corners.size() - 1))) {
        corners.add(corners.get(0));
      }
      if (corners.size() < 4) {
        throw file.error(place, "a polygon has fewer than three corners");
      }
      rings.add(SHAPES.createLinearRing(corners.toArray(Coordinate[]::new)));
    }
    return SHAPES.createPolygon(rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new));
  }

  private Coordinate position(@Nullable JsonElement coordinates) throws InputException {
    JsonArray pair = array(coordinates);
    double x = Numbers.decimal(plain(pair.get(0)));
    double y = pair.size() < 2 ? Double.NaN : Numbers.decimal(plain(pair.get(1)));
    if (Double.isNaN(x) || Double.isNaN(y)) {
      throw file.error(place, "a position is not a pair of numbers");
    }
    return new Coordinate(x, y);
  }

  private JsonArray array(@Nullable JsonElement coordinates) throws InputException {
    if (coordinates instanceof JsonArray array && !array.isEmpty()) {
      return array;
    }
    throw file.error(place, "its coordinates are missing, or do not fit its type of geometry");
  }
}
