package org.laneless.internal.io.text;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Streams JSON strictly, to a bounded depth. */
public final class Json {
  /** A multipolygon in a collection needs 8. */
  private static final int MAX_DEPTH = 100;

  public static final String TOO_DEEP = "the JSON is nested more than " + MAX_DEPTH + " deep";

  private static final Pattern LINE = Pattern.compile("line \\d+");

  private Json() {}

  public static JsonReader reader(Reader text) {
    JsonReader json = new JsonReader(text);
    json.setStrictness(Strictness.STRICT);
    json.setNestingLimit(MAX_DEPTH);
    return json;
  }

  /** Gson tells where it is only in its description of itself. */
  public static String line(JsonReader json) {
    Matcher line = LINE.matcher(json.toString());
    return line.find() ? line.group() : "line 1";
  }

  public static boolean isTooDeep(Exception problem) {
    return String.valueOf(problem.getMessage()).contains("Nesting limit");
  }
}
