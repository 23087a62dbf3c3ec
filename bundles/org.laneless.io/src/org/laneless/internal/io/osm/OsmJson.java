package org.laneless.internal.io.osm;

import com.carrotsearch.hppc.DoubleArrayList;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Map;
import java.util.OptionalLong;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.core.InputException;
import org.laneless.internal.io.osm.OsmObject.Header;
import org.laneless.internal.io.osm.OsmObject.Member;
import org.laneless.internal.io.osm.OsmObject.OsmNode;
import org.laneless.internal.io.osm.OsmSource.Kind;
import org.laneless.internal.io.text.InputFile;
import org.laneless.internal.io.text.Json;
import org.laneless.internal.io.text.Numbers;
import org.laneless.model.values.Tags;

/** Streams the JSON of Overpass and of the OpenStreetMap API. Members may come in any order. */
final class OsmJson {

  /** Reads one entry of an array. */
  private interface Entry {
    void read() throws IOException, InputException;
  }

  /** What an element gives, before its type is known. */
  private static final class Fields {
    final Parts parts = new Parts();

    /** Longitude and latitude in turn; NaN for a point that the query's box hides. */
    final DoubleArrayList geometry = new DoubleArrayList();

    String type = "";
    OptionalLong id = OptionalLong.empty();
    int version;
    boolean deleted;
    double longitude = Double.NaN;
    double latitude = Double.NaN;
  }

  /** Tells a file that ends too soon from one that is damaged, which Gson does not. */
  private static final class Watched extends FilterReader {
    boolean ended;

    Watched(Reader text) {
      super(text);
    }

    @Override
    public int read(char @Nullable [] buffer, int offset, int length) throws IOException {
      int count = in.read(buffer, offset, length);
      ended |= count < 0;
      return count;
    }
  }

  private final InputFile file;
  private final JsonReader json;

  private OsmJson(InputFile file, JsonReader json) {
    this.file = file;
    this.json = json;
  }

  static void read(InputFile file, OsmSource.Pass pass, OsmSource.Sink sink)
      throws IOException, InputException {
    try (Watched text = new Watched(file.text(pass.stage()));
        JsonReader json = Json.reader(text)) {
      OsmJson reader = new OsmJson(file, json);
      try {
        reader.readRoot(pass, sink);
      } catch (MalformedJsonException | EOFException problem) {
        String cause =
            text.ended || problem instanceof EOFException
                ? InputFile.CUT_SHORT
                : "the JSON is damaged";
        throw reader.error(Json.isTooDeep(problem) ? Json.TOO_DEEP : cause);
      }
    }
  }

  private void readRoot(OsmSource.Pass pass, OsmSource.Sink sink)
      throws IOException, InputException {
    boolean isMap = false;
    if (json.peek() == JsonToken.BEGIN_OBJECT) {
      json.beginObject();
      while (json.hasNext()) {
        String name = json.nextName();
        if (name.equals("elements")) {
          isMap = true;
          expect(JsonToken.BEGIN_ARRAY, "a list");
          json.beginArray();
          while (json.hasNext()) {
            readElement(pass, sink);
          }
          json.endArray();
        } else if (name.equals("remark") && pass.wants(Kind.WAY)) {
          Parts.remark(file, line(), text());
        } else {
          json.skipValue();
        }
      }
      json.endObject();
      // Refuses anything after the end.
      json.peek();
    }
    if (!isMap) {
      throw file.error(
          "this is JSON, but not a network: it lacks the \"elements\" of an Overpass answer."
              + " From Overpass Turbo, export raw OSM data in place of GeoJSON");
    }
  }

  private void readElement(OsmSource.Pass pass, OsmSource.Sink sink)
      throws IOException, InputException {
    Fields fields = new Fields();
    beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      if (fields.type.isEmpty() || pass.wants(fields.type)) {
        readField(name, fields);
      } else {
        json.skipValue();
      }
    }
    if (fields.type.isEmpty()) {
      throw error("an element has no \"type\"");
    } else if (pass.wants(fields.type)) {
      sink.accept(object(fields));
    }
    json.endObject();
  }

  private void readField(String name, Fields fields) throws IOException, InputException {
    switch (name) {
      case "type" -> fields.type = text();
      case "id" -> fields.id = OptionalLong.of(whole());
      case "version" -> fields.version = (int) whole();
      case "visible" -> {
        expect(JsonToken.BOOLEAN, "true or false");
        fields.deleted = !json.nextBoolean();
      }
      case "lon" -> fields.longitude = number();
      case "lat" -> fields.latitude = number();
      case "tags" -> readTags(fields.parts.tags);
      case "nodes" -> readList(() -> fields.parts.nodeIds.add(whole()));
      case "geometry" -> readList(() -> readPoint(fields.geometry));
      case "members" -> readList(() -> fields.parts.members.add(member()));
      case "error" -> throw Parts.failure(file, line(), text());
      default -> json.skipValue();
    }
  }

  private OsmObject object(Fields fields) throws InputException {
    Parts parts = fields.parts;
    if (fields.id.isEmpty()) {
      throw error("a " + fields.type + " has no \"id\"");
    }
    long id = fields.id.getAsLong();
    boolean bare =
        fields.type.equals("node")
            ? Double.isNaN(fields.longitude + fields.latitude)
            : fields.type.equals("way") && parts.nodeIds.isEmpty() && !fields.geometry.isEmpty();
    if (bare && !fields.deleted) {
      throw error(
          fields.type
              + " "
              + id
              + " lacks its "
              + (fields.type.equals("node") ? "position" : "node ids")
              + "; ask Overpass for \"out body\" or \"out geom\"");
    }
    if (fields.type.equals("way") && !fields.geometry.isEmpty() && !bare) {
      if (fields.geometry.size() != 2 * parts.nodeIds.size()) {
        throw error("way " + id + " does not have one point in its \"geometry\" for each node");
      }
      for (int i = 0; i < parts.nodeIds.size(); i++) {
        double x = fields.geometry.get(2 * i);
        double y = fields.geometry.get(2 * i + 1);
        if (!Double.isNaN(x + y)) {
          parts.located.add(new OsmNode(Header.of(parts.nodeIds.get(i)), Tags.NONE, x, y));
        }
      }
    }
    Header header = new Header(id, fields.version, fields.deleted);
    return parts.object(fields.type, header, fields.longitude, fields.latitude);
  }

  private void readTags(Map<String, String> tags) throws IOException, InputException {
    beginObject();
    while (json.hasNext()) {
      tags.put(json.nextName(), text());
      Parts.checkCount(tags.size(), file, this::line);
    }
    json.endObject();
  }

  private void readPoint(DoubleArrayList points) throws IOException, InputException {
    double longitude = Double.NaN;
    double latitude = Double.NaN;
    if (json.peek() == JsonToken.NULL) {
      json.nextNull();
    } else {
      beginObject();
      while (json.hasNext()) {
        switch (json.nextName()) {
          case "lon" -> longitude = number();
          case "lat" -> latitude = number();
          default -> json.skipValue();
        }
      }
      json.endObject();
    }
    points.add(longitude, latitude);
  }

  private Member member() throws IOException, InputException {
    String type = "";
    String role = "";
    OptionalLong id = OptionalLong.empty();
    beginObject();
    while (json.hasNext()) {
      switch (json.nextName()) {
        case "type" -> type = text();
        case "role" -> role = text();
        case "ref" -> id = OptionalLong.of(whole());
        default -> json.skipValue();
      }
    }
    json.endObject();
    return new Member(type, id.orElseThrow(() -> error("a member has no \"ref\"")), role);
  }

  private void readList(Entry entry) throws IOException, InputException {
    expect(JsonToken.BEGIN_ARRAY, "a list");
    json.beginArray();
    for (int count = 1; json.hasNext(); count++) {
      Parts.checkCount(count, file, this::line);
      entry.read();
    }
    json.endArray();
  }

  private void beginObject() throws IOException, InputException {
    expect(JsonToken.BEGIN_OBJECT, "an object");
    json.beginObject();
  }

  /** A number serves as text, and text as a number: scripts write both. */
  private String text() throws IOException, InputException {
    if (json.peek() != JsonToken.NUMBER) {
      expect(JsonToken.STRING, "text or a number");
    }
    return json.nextString();
  }

  private long whole() throws IOException, InputException {
    String text = text();
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException problem) {
      throw error(InputFile.quote(text) + " is not a whole number of 64 bits");
    }
  }

  private double number() throws IOException, InputException {
    String text = text();
    double value = Numbers.decimal(text);
    if (Double.isNaN(value)) {
      throw error(InputFile.quote(text) + " is not a number");
    }
    return value;
  }

  private void expect(JsonToken token, String what) throws IOException, InputException {
    if (json.peek() != token) {
      throw error(
          InputFile.quote(json.getPath().replaceFirst("^\\$\\.", "")) + " should be " + what);
    }
  }

  private String line() {
    return Json.line(json);
  }

  private InputException error(String cause) {
    return file.error(line(), cause);
  }
}
