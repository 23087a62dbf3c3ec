package org.laneless.internal.report;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.laneless.internal.core.FileLimit;
import org.laneless.internal.core.InputException;

/** Reads back the JSON files of a result folder. Gson limits their nesting to 255. */
public final class JsonFiles {
  private static final Pattern LINE = Pattern.compile("line \\d+");

  private JsonFiles() {}

  public static JsonElement read(Path file) throws InputException {
    FileLimit.JSON.check(file);
    try (Reader in = Files.newBufferedReader(file)) {
      return JsonParser.parseReader(in);
    } catch (JsonParseException problem) {
      if (problem.getCause() instanceof OutOfMemoryError full) {
        throw full;
      }
      String cause = "the file is damaged: it is not JSON";
      Matcher line = LINE.matcher(String.valueOf(problem.getMessage()));
      throw line.find()
          ? new InputException(file, line.group(), cause)
          : new InputException(file, cause);
    } catch (IOException problem) {
      throw new InputException(file, problem);
    }
  }

  /** The names that a folder's summary lists as its files. */
  static Stream<String> filesIn(JsonObject summary) {
    return summary.get("files") instanceof JsonArray files
        ? files.asList().stream().filter(JsonElement::isJsonPrimitive).map(JsonElement::getAsString)
        : Stream.empty();
  }

  /** For people to read too. */
  static String pretty(Object value) {
    return new GsonBuilder()
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .serializeNulls()
            .create()
            .toJson(value)
        + "\n";
  }

  /** JSON's null for a file that is missing or cannot be read, as it may be anybody's. */
  static JsonElement readIfSound(Path file) {
    try {
      return Files.isRegularFile(file) ? read(file) : JsonNull.INSTANCE;
    } catch (InputException notOurs) {
      return JsonNull.INSTANCE;
    }
  }
}
