package org.laneless.internal.io.gmns;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Networks;
import org.laneless.model.ModelFactory;
import org.laneless.model.Network;
import org.laneless.model.Units;
import org.laneless.model.VehicleClass;

/** The uses of a GMNS folder, and the vehicle classes that they stand for. */
final class Uses {
  static final String NONE = "none";

  /** Path4GMNS keeps its cars off any link that does not name them so. */
  private static final String AUTO = "auto";

  private static final Set<String> CARS = Set.of(AUTO, "car", "motorcar", "sov", "passenger", "p");
  private static final Set<String> MOTORCYCLES = Set.of("motorcycle", "motorbike", "moto");
  private static final Set<String> EVERYONE = Set.of("all", "motor_vehicle");

  private final Network network;
  private final Map<String, List<String>> groups = new HashMap<>();
  private final Map<String, List<Boolean>> admitted = new HashMap<>();

  Uses(Network network) {
    this.network = network;
  }

  /** The flow units in a passenger car equivalent. */
  static double car(Network network) {
    return network.getUnits() == Units.UNNAMED
        ? 1
        : Stream.concat(
                network.getVehicleClasses().stream(),
                Networks.mixedTraffic("").getVehicleClasses().stream())
            .filter(each -> each.getMode().equals("motorcar") && each.getFlowUnits() > 0)
            .mapToDouble(VehicleClass::getFlowUnits)
            .findFirst()
            .orElse(1);
  }

  /** A class's name, fit for a list of uses and for a file's name. */
  static String name(VehicleClass vehicles) {
    return vehicles.getName().strip().replaceAll("[^\\p{L}\\p{M}\\p{N} _+-]", "_");
  }

  /**
   * Gives the network its classes: those that name their mode, or else cars and any motorcycles.
   */
  void read(GmnsFolder folder) throws InputException {
    List<VehicleClass> classes = network.getVehicleClasses();
    classes.removeIf(each -> !each.getMode().equals("motorcar"));
    double car = car(network);
    List<VehicleClass> declared = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    folder.read(
        "use_definition",
        List.of(Columns.USE),
        table ->
            table.forEachRow(
                row -> {
                  String use = table.newKey(row, Columns.USE, seen);
                  seen.add(use);
                  String mode = table.text(row, Columns.MODE);
                  VehicleClass vehicles = ModelFactory.eINSTANCE.createVehicleClass();
                  vehicles.setName(use);
                  vehicles.setMode(mode.isEmpty() ? "motorcycle" : mode);
                  vehicles.setFlowUnits(table.amount(row, Columns.PCE, 1) * car);
                  vehicles.setTollWeight(table.amount(row, Columns.TOLL_WEIGHT, 0));
                  vehicles.setDistanceWeight(table.amount(row, Columns.DISTANCE_WEIGHT, 0));
                  if (!mode.isEmpty()) {
                    declared.add(vehicles);
                  } else if (MOTORCYCLES.contains(lower(use))) {
                    classes.add(vehicles);
                  } else if (!isCars(use) && !use.equals(NONE)) {
                    table.file.skipped(
                        "a use is neither cars nor motorcycles, and got no vehicle class",
                        row.place());
                  }
                }));
    if (!declared.isEmpty()) {
      classes.clear();
      classes.addAll(declared);
    }
    folder.read(
        "use_group",
        List.of(Columns.USE_GROUP, Columns.USES),
        table ->
            table.forEachRow(
                row ->
                    groups.put(
                        lower(table.text(row, Columns.USE_GROUP)),
                        split(table.text(row, Columns.USES)))));
  }

  /** For each class, whether a cell of allowed uses lets it in. A blank lets all in. */
  List<Boolean> admits(String cell) {
    return admitted.computeIfAbsent(
        cell,
        first -> {
          Set<String> uses = new HashSet<>();
          Deque<String> waiting = new ArrayDeque<>(split(cell));
          while (!waiting.isEmpty()) {
            String use = waiting.pop();
            if (uses.add(use)) {
              waiting.addAll(groups.getOrDefault(use, List.of()));
            }
          }
          return network.getVehicleClasses().stream()
              .map(each -> uses.isEmpty() || includes(uses, each))
              .toList();
        });
  }

  private static boolean includes(Set<String> uses, VehicleClass vehicles) {
    return uses.contains(lower(name(vehicles)))
        || uses.contains(vehicles.getMode())
        || !Collections.disjoint(uses, EVERYONE)
        || vehicles.getMode().equals("motorcar") && !Collections.disjoint(uses, CARS)
        || vehicles.getMode().equals("motorcycle") && !Collections.disjoint(uses, MOTORCYCLES);
  }

  /** The cell that lets in just these classes. */
  String cell(List<Boolean> open) {
    if (!open.contains(true) || !open.contains(false)) {
      return open.contains(true) ? "" : NONE;
    }
    Set<String> uses = new LinkedHashSet<>();
    for (int i = 0; i < open.size(); i++) {
      VehicleClass vehicles = network.getVehicleClasses().get(i);
      if (open.get(i)) {
        uses.add(name(vehicles));
        if (isCars(name(vehicles)) && vehicles.getMode().equals("motorcar")) {
          uses.add(AUTO);
        }
      }
    }
    return String.join(",", uses);
  }

  static boolean isCars(String use) {
    return CARS.contains(lower(use));
  }

  static List<String> split(String cell) {
    return Stream.of(cell.split("[,;]"))
        .map(use -> lower(use.strip()))
        .filter(use -> !use.isEmpty())
        .toList();
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
