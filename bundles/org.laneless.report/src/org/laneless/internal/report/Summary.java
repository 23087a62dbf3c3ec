package org.laneless.internal.report;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laneless.internal.assignment.AssignmentResult;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.compile.RoadGraph.Vehicles;
import org.laneless.internal.core.run.Fingerprint;
import org.laneless.internal.core.run.Run;
import org.laneless.internal.core.run.Run.ClassFlows;

/** The file summary.json, which also marks a folder as the result of a run. */
final class Summary {
  static final String FORMAT = "laneless-run";
  static final int VERSION = 1;

  private Summary() {}

  /** The files that an earlier run wrote; none if this is not a run's summary. */
  static Set<String> filesListedIn(Path file) throws InputException {
    if (!(JsonFiles.readIfSound(file) instanceof JsonObject summary)
        || !new JsonPrimitive(FORMAT).equals(summary.get("format"))) {
      return Set.of();
    }
    if (!new JsonPrimitive(VERSION).equals(summary.get("format_version"))) {
      throw new InputException(
          file, "this result is from another version of Laneless; choose another folder");
    }
    return JsonFiles.filesIn(summary).collect(Collectors.toSet());
  }

  static void write(
      Run run, List<Fingerprint> inputs, List<String> warnings, List<String> files, Writer out)
      throws IOException {
    AssignmentResult result = run.result();
    JsonObject json = new JsonObject();
    json.addProperty("format", FORMAT);
    json.addProperty("format_version", VERSION);
    json.addProperty("network", run.graph().about().name());
    json.addProperty("method", run.settings().method().toString());
    json.addProperty("scenario", run.labels().scenario());
    json.addProperty("demand_set", run.labels().demandSet());
    json.addProperty("left_hand_traffic", run.labels().leftHandTraffic());
    if (!run.period().isEmpty()) {
      json.addProperty("period", run.period());
    }
    json.addProperty("converged", result.converged());
    json.addProperty("iterations", result.iterations().size());
    json.add("relative_gap", number(result.relativeGap()));
    json.add("network_gap", number(result.networkGap()));
    json.add("objective", number(result.objective()));
    json.add("total_travel_time", number(result.totalTravelTime()));
    json.add("solve_seconds", number(result.seconds()));
    json.add("demand", demand(run));
    json.addProperty("synthetic_demand", run.syntheticDemand());
    json.add("units", units(UnitNames.of(run.graph().about().units())));
    json.add("settings", settings(run));
    json.add("inputs", inputs(inputs));
    json.add("warnings", strings(warnings));
    json.addProperty("link_order", order(run.graph().links().stream().map(link -> link.id())));
    json.add("files", strings(files));
    out.write(JsonFiles.pretty(json));
  }

  /** Shapes are matched to rows by position, which a spreadsheet's sorting would upset unseen. */
  static String order(Stream<String> linkIds) {
    return Long.toHexString(
        linkIds.mapToLong(String::hashCode).reduce(1, (sum, id) -> 1_000_003 * sum + id));
  }

  private static JsonObject demand(Run run) {
    JsonObject demand = new JsonObject();
    for (ClassFlows each : run.classes()) {
      JsonObject trips = new JsonObject();
      trips.add("total", number(each.total()));
      trips.add("assigned", number(each.assigned()));
      trips.add("intrazonal", number(each.intrazonal()));
      trips.add("unreachable", number(each.unreachable()));
      demand.add(each.name(), trips);
    }
    return demand;
  }

  private static JsonObject units(UnitNames names) {
    JsonObject units = new JsonObject();
    units.addProperty("length", names.length());
    units.addProperty("time", names.time());
    units.addProperty("flow", names.flow());
    units.addProperty("class_flow", names.classFlow());
    units.addProperty("total_travel_time", names.totalTime());
    return units;
  }

  private static JsonObject settings(Run run) {
    JsonObject json = new JsonObject();
    run.settings()
        .inEffect()
        .forEach(
            (name, value) ->
                json.add(
                    name,
                    value instanceof Double real ? number(real) : new Gson().toJsonTree(value)));
    json.add("toll_weight", byClass(run, Vehicles::tollWeight));
    json.add("distance_weight", byClass(run, Vehicles::distanceWeight));
    json.add("flow_units", byClass(run, Vehicles::flowUnits));
    return json;
  }

  private static JsonObject byClass(Run run, ToDoubleFunction<Vehicles> value) {
    JsonObject json = new JsonObject();
    run.graph().classes().forEach(each -> json.add(each.name(), number(value.applyAsDouble(each))));
    return json;
  }

  private static JsonArray inputs(List<Fingerprint> inputs) {
    JsonArray array = new JsonArray();
    for (Fingerprint input : inputs) {
      JsonObject json = new JsonObject();
      json.addProperty("role", input.role());
      json.addProperty("file", input.file());
      json.addProperty("sha256", input.sha256());
      array.add(json);
    }
    return array;
  }

  private static JsonArray strings(List<String> strings) {
    JsonArray array = new JsonArray();
    strings.forEach(array::add);
    return array;
  }

  /** JSON has no word for NaN or infinity. */
  private static JsonElement number(double value) {
    return Double.isFinite(value) ? new JsonPrimitive(value) : JsonNull.INSTANCE;
  }
}
