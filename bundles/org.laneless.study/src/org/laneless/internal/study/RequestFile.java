package org.laneless.internal.study;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.prepare.Connectors.Placing;
import org.laneless.internal.core.run.HourlyProfile;
import org.laneless.internal.core.run.Method;
import org.laneless.internal.core.run.RunSettings;
import org.laneless.internal.report.JsonFiles;

/**
 * The file request.json: all that it takes to repeat a run, and to tell whether its inputs have
 * changed. The names of these components, and of those of the settings, are its keys.
 */
record RequestFile(
    int formatVersion,
    String demandSet,
    String scenario,
    RunSettings settings,
    List<HourlyProfile.Hour> hours,
    boolean fromBase,
    Map<String, List<String>> options,
    Inputs.Digests digests) {
  /** From version 1 on. The versions differ only in the rule by which a run makes connectors. */
  private static final List<Placing> VERSIONS = List.of(Placing.NEAREST, Placing.SPREAD);

  /** JSON has no word for infinity, which is a bound that a user may give. */
  private static final JsonSerializer<Double> NUMBERS =
      (value, type, context) ->
          Double.isFinite(value) ? new JsonPrimitive(value) : new JsonPrimitive(value.toString());

  /** The first release spelt its methods as constants, such as FRANK_WOLFE. */
  private static final JsonSerializer<Method> METHODS =
      (method, type, context) ->
          new JsonPrimitive(method.toString().toUpperCase(Locale.ROOT).replace('-', '_'));

  /** Settings that are left out when empty. */
  private static final List<String> OPTIONAL = List.of("arguments", "delays");

  private static final Gson GSON =
      new GsonBuilder()
          .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
          .registerTypeAdapter(double.class, NUMBERS)
          .registerTypeAdapter(Double.class, NUMBERS)
          .registerTypeHierarchyAdapter(
              Path.class,
              (JsonSerializer<Path>) (path, type, context) -> new JsonPrimitive(path.toString()))
          .registerTypeHierarchyAdapter(
              Path.class,
              (JsonDeserializer<Path>) (json, type, context) -> Path.of(json.getAsString()))
          .registerTypeAdapter(Method.class, METHODS)
          .registerTypeAdapter(
              Method.class,
              (JsonDeserializer<Method>)
                  (json, type, context) ->
                      Method.of(json.getAsString().toLowerCase(Locale.ROOT).replace('_', '-')))
          .serializeNulls()
          .setPrettyPrinting()
          .disableHtmlEscaping()
          .create();

  static RequestFile of(RunRequest request, Inputs inputs) {
    return new RequestFile(
        VERSIONS.indexOf(request.connectors()) + 1,
        request.demandSet(),
        request.scenario(),
        request.settings(),
        request.profile().map(HourlyProfile::hours).orElse(List.of()),
        request.fromBase(),
        request.sources().options(),
        inputs.digests());
  }

  static RequestFile read(Path file) throws InputException {
    JsonElement json = JsonFiles.read(file);
    try {
      OPTIONAL.forEach(key -> settingsIn(json).putIfAbsent(key, new JsonObject()));
      RequestFile read = GSON.fromJson(json, RequestFile.class);
      // Gson fills in what is missing with nulls and zeros, which writing it back shows.
      if (!holdsNull(json)
          && read.formatVersion >= 1
          && read.formatVersion <= VERSIONS.size()
          && GSON.toJsonTree(read).equals(json)) {
        return read;
      }
    } catch (RuntimeException refusedBySettings) {
      throw damaged(file);
    }
    throw damaged(file);
  }

  private static Map<String, JsonElement> settingsIn(JsonElement json) {
    return json.getAsJsonObject().getAsJsonObject("settings").asMap();
  }

  private static InputException damaged(Path file) {
    return new InputException(file, "the file is damaged or from another version of Laneless");
  }

  private static boolean holdsNull(JsonElement json) {
    if (json instanceof JsonObject object) {
      return object.asMap().values().stream().anyMatch(RequestFile::holdsNull);
    }
    return json instanceof JsonArray array
        ? array.asList().stream().anyMatch(RequestFile::holdsNull)
        : json.isJsonNull();
  }

  void write(OutputStream out) throws IOException {
    JsonElement json = GSON.toJsonTree(this);
    OPTIONAL.forEach(key -> settingsIn(json).remove(key, new JsonObject()));
    out.write((GSON.toJson(json) + "\n").getBytes(StandardCharsets.UTF_8));
  }

  RunRequest request(String name) {
    Optional<HourlyProfile> profile =
        hours.isEmpty() ? Optional.empty() : Optional.of(new HourlyProfile(hours));
    return new RunRequest(
        name,
        demandSet,
        scenario,
        settings,
        profile,
        "",
        fromBase,
        VERSIONS.get(formatVersion - 1),
        RunRequest.Sources.NONE);
  }
}
