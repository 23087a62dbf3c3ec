package org.laneless.internal.io.text;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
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
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.core.InputException;
import org.laneless.model.Coordinates;
import org.laneless.model.values.Outline;
import org.laneless.model.values.Tags;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.util.AssertionFailedException;

/** Reads the points, lines and polygons of a GeoJSON file (RFC 7946), a feature at a time. */
public final class GeoJson {
  /**
   * A point, a line, or polygons with a point inside them. The properties are those with plain
   * values; the feature's own id is its {@code id}, or empty.
   *
   * @param x NaN for a line, or without a geometry
   * @param line x and y in turn, or empty
   */
  public record Feature(
      String place,
      String id,
      Tags properties,
      double x,
      double y,
      double[] line,
      List<Outline> outlines) {
    /** The key of the property that fits best. */
    public Optional<String> key(Column column) {
      if (properties.has(column.name())) {
        return Optional.of(column.name());
      }
      List<String> keys = List.copyOf(filledProperties().keySet());
      int index = column.in(keys);
      return index < 0 ? Optional.empty() : Optional.of(keys.get(index));
    }

    /** A copy, without those that are empty. */
    public Map<String, String> filledProperties() {
      Map<String, String> filled = properties.toMap();
      filled.values().removeIf(String::isEmpty);
      return filled;
    }

    /** Empty without such a property. */
    public String value(Column column) {
      return key(column).map(key -> properties.get(key, "").strip()).orElse("");
    }

    /** The id among the properties, or else the feature's own. */
    public OptionalLong wholeId(Column column) {
      return Numbers.whole(value(column).isEmpty() ? id : value(column));
    }
  }

  /**
   * The features of a file.
   *
   * @param projection the name in its {@code crs}, or empty if that means longitude and latitude
   */
  public record Layer(InputFile file, String projection, List<Feature> features) {
    /** The features, all of which must be points or polygons. */
    public List<Feature> places() throws InputException {
      for (Feature feature : features) {
        if (Double.isNaN(feature.x())) {
          throw file.error(
              feature.place(),
              feature.line().length == 0
                  ? "it has no geometry"
                  : "its geometry is \"LineString\", not a Point, Polygon or MultiPolygon");
        }
      }
      return features;
    }

    /** Refuses projected positions where the network's are degrees. */
    public void checkFits(Coordinates network) throws InputException {
      if (network == Coordinates.DEGREES && !projection.isEmpty()) {
        throw file.error(
            "its crs is "
                + InputFile.quote(projection)
                + ", but the network is in longitude and latitude; save the layer as WGS 84"
                + " (EPSG:4326), in QGIS with Export > Save Features As");
      }
    }
  }

  private static final GeometryFactory SHAPES = new GeometryFactory();

  /** WGS 84, and the datums that are within about two metres of it: NAD83, ETRS89, GDA, SIRGAS. */
  private static final Pattern DEGREES =
      Pattern.compile("(?i).*(CRS:?8[34]h?|WGS ?84|\\b(4326|4979|4269|4258|4283|7844|4674))");

  private final InputFile file;
  private final String place;

  private GeoJson(InputFile file, String place) {
    this.file = file;
    this.place = place;
  }

  /** Swaps x and y if the file's options say so. */
  public static Layer read(InputFile file) throws IOException, InputException {
    try (JsonReader json = Json.reader(file.text(InputFile.Stage.SILENT))) {

      try {
        Layer layer = layer(file, json);
        // Refuses anything after the end.
        json.peek();
        return layer;
      } catch (JsonParseException | MalformedJsonException | EOFException problem) {
        throw file.error(Json.line(json), explain(problem));
      }
    }
  }

  private static String explain(Exception problem) throws IOException {
    Throwable cause = problem instanceof JsonParseException ? problem.getCause() : problem;
    if (cause instanceof OutOfMemoryError memory) {
      throw memory;
    } else if (cause instanceof EOFException) {
      return InputFile.CUT_SHORT;
    } else if (cause instanceof IOException unreadable
        && !(cause instanceof MalformedJsonException)) {
      throw unreadable;
    }
    return Json.isTooDeep(problem)
        ? Json.TOO_DEEP
        : "the JSON is damaged; look for a comment, a stray comma or a missing quote";
  }

  private static Layer layer(InputFile file, JsonReader json) throws IOException, InputException {
    List<Feature> features = new ArrayList<>();
    JsonObject rest = new JsonObject();
    boolean collection = false;
    if (json.peek() == JsonToken.BEGIN_OBJECT) {
      json.beginObject();
      while (json.hasNext()) {
        String name = json.nextName();
        if (name.equals("features") && json.peek() == JsonToken.BEGIN_ARRAY) {
          collection = true;
          readFeatures(file, json, features);
        } else {
          rest.add(name, JsonParser.parseReader(json));
        }
      }
      json.endObject();
    } else {
      json.skipValue();
    }
    if (!collection && rest.has("geometry")) {
      features.add(new GeoJson(file, "feature 1").feature(rest));
    } else if (!collection) {
      throw file.error("this is JSON, but not a GeoJSON Feature or FeatureCollection");
    }
    String crs =
        rest.get("crs") instanceof JsonObject named
                && named.get("properties") instanceof JsonObject properties
            ? plain(properties.get(properties.has("name") ? "name" : "code"))
            : "";
    return new Layer(file, DEGREES.matcher(crs).matches() ? "" : crs, features);
  }

  private static void readFeatures(InputFile file, JsonReader json, List<Feature> features)
      throws IOException, InputException {
    json.beginArray();
    while (json.hasNext()) {
      String line = Json.line(json);
      // A file that is all one line has no use for its number.
      String place =
          (line.equals("line 1") ? "" : line + ", ") + "feature " + (features.size() + 1);
      features.add(new GeoJson(file, place).feature(JsonParser.parseReader(json)));
    }
    json.endArray();
  }

  private Feature feature(JsonElement element) throws InputException {
    if (!(element instanceof JsonObject feature)) {
      throw file.error(place, "it has no geometry");
    }
    Coordinate point = new Coordinate(Double.NaN, Double.NaN);
    double[] line = {};
    List<Polygon> polygons = new ArrayList<>();
    if (feature.get("geometry") instanceof JsonObject geometry) {
      String type = plain(geometry.get("type"));
      JsonElement coordinates = geometry.get("coordinates");
      switch (type) {
        case "Point" -> point = position(coordinates);
        case "MultiPoint" -> point = position(onlyPart(type, coordinates));
        case "LineString" -> line = course(coordinates);
        case "MultiLineString" -> line = course(onlyPart(type, coordinates));
        case "Polygon" -> polygons.add(polygon(coordinates));
        case "MultiPolygon" -> {
          for (JsonElement part : array(coordinates)) {
            polygons.add(polygon(part));
          }
        }
        default ->
            throw file.error(
                place,
                "its geometry is " + InputFile.quote(type) + ", not a point, line or polygon");
      }
    }
    if (!polygons.isEmpty()) {
      point = inside(Collections.max(polygons, Comparator.comparingDouble(Polygon::getArea)));
    }
    Map<String, String> properties = new HashMap<>();
    if (feature.get("properties") instanceof JsonObject given) {
      given.asMap().forEach((key, value) -> properties.put(key, plain(value)));
    }
    return new Feature(
        place,
        plain(feature.get("id")),
        Tags.of(properties),
        point.x,
        point.y,
        line,
        polygons.stream().map(GeoJson::outline).toList());
  }

  private Coordinate inside(Polygon polygon) throws InputException {
    try {
      return polygon.getInteriorPoint().getCoordinate();
    } catch (AssertionFailedException | IllegalArgumentException impossible) {
      throw file.error(place, "its polygon has no inside");
    }
  }

  /** GIS programs save every feature of a layer as a multiple one. */
  private JsonElement onlyPart(String type, @Nullable JsonElement coordinates)
      throws InputException {
    JsonArray parts = array(coordinates);
    if (parts.size() > 1) {
      throw file.error(place, "its " + type + " has several parts; make a feature of each");
    }
    return parts.get(0);
  }

  private double[] course(@Nullable JsonElement coordinates) throws InputException {
    JsonArray corners = array(coordinates);
    if (corners.size() < 2) {
      throw file.error(place, "a line has fewer than two points");
    }
    double[] line = new double[2 * corners.size()];
    for (int i = 0; i < corners.size(); i++) {
      Coordinate corner = position(corners.get(i));
      line[2 * i] = corner.x;
      line[2 * i + 1] = corner.y;
    }
    return line;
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
    return file.options().swapAxes() ? new Coordinate(y, x) : new Coordinate(x, y);
  }

  private JsonArray array(@Nullable JsonElement coordinates) throws InputException {
    if (coordinates instanceof JsonArray array && !array.isEmpty()) {
      return array;
    }
    throw file.error(place, "its coordinates are missing, or do not fit its type of geometry");
  }
}
