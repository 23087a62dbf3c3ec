package org.laneless.internal.core.validate;

import static org.laneless.model.ModelPackage.Literals.NETWORK__BUS_FLOW_UNITS;
import static org.laneless.model.ModelPackage.Literals.NETWORK__DEFAULT_GREEN_SECONDS;
import static org.laneless.model.ModelPackage.Literals.NETWORK__DEFAULT_RED_SECONDS;
import static org.laneless.model.ModelPackage.Literals.ROAD_TYPE__SPEED_KMH;
import static org.laneless.model.ModelPackage.Literals.ROAD_TYPE__WIDTH_METRES;
import static org.laneless.model.ModelPackage.Literals.SIGNAL__GREEN_SECONDS;
import static org.laneless.model.ModelPackage.Literals.SIGNAL__RED_SECONDS;
import static org.laneless.model.ModelPackage.Literals.VEHICLE_CLASS__FLOW_UNITS;
import static org.laneless.model.ModelPackage.Literals.VEHICLE_CLASS__MODE;
import static org.laneless.model.ModelPackage.Literals.VEHICLE_CLASS__NAME;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.laneless.internal.core.Networks;
import org.laneless.model.ModelFactory;
import org.laneless.model.Network;
import org.laneless.model.RoadType;
import org.laneless.model.VehicleClass;

/** Checks the vehicle classes, the road types and the network's own defaults. */
final class SettingRules {
  private final Survey survey;
  private final Report report;
  private final Network builtIn = Networks.mixedTraffic("");

  private SettingRules(Survey survey, Report report) {
    this.survey = survey;
    this.report = report;
  }

  static void check(Survey survey, Report report) {
    SettingRules rules = new SettingRules(survey, report);
    rules.classes();
    rules.roadTypes();
    rules.defaults();
  }

  private void classes() {
    if (survey.classes.isEmpty()) {
      report.add(
          Rule.NO_CLASSES,
          Severity.ERROR,
          "The network has no vehicle class, so nothing can drive on it",
          new Fix(
              "Add motorcycles and cars",
              edit -> edit.addAll(EcoreUtil.copyAll(builtIn.getVehicleClasses()))));
    }
    Set<String> names = new HashSet<>();
    for (VehicleClass each : survey.classes) {
      String name = each.getName();
      VehicleClass usual =
          Networks.vehicleClass(builtIn, String.valueOf(name))
              .orElseGet(ModelFactory.eINSTANCE::createVehicleClass);
      if (name == null || name.isBlank()) {
        report.add(
            Rule.IMPOSSIBLE_SETTING,
            Severity.ERROR,
            "A vehicle class has no name",
            rename(each, "class"));
      } else if (!names.add(name)) {
        report.add(
            Rule.DUPLICATE_CLASS,
            Severity.ERROR,
            "More than one vehicle class is named " + name + ", so demand cannot tell them apart",
            rename(each, name));
      }
      if (each.getMode() == null) {
        report.add(
            Rule.IMPOSSIBLE_SETTING,
            Severity.ERROR,
            "The vehicle class " + name + " has no transport mode",
            new Fix(
                "Reset to " + usual.getMode(),
                edit -> edit.set(each, VEHICLE_CLASS__MODE, usual.getMode())));
      }
      if (!ValueRules.isPositive(each.getFlowUnits())) {
        impossible(
            true,
            "The weight of the vehicle class " + name,
            each,
            VEHICLE_CLASS__FLOW_UNITS,
            usual);
      }
    }
  }

  private Fix rename(VehicleClass vehicles, String stem) {
    String free =
        IntStream.iterate(2, number -> number + 1)
            .mapToObj(number -> stem + number)
            .filter(name -> survey.classes.stream().noneMatch(each -> name.equals(each.getName())))
            .findFirst()
            .orElseThrow();
    return new Fix("Name it " + free, edit -> edit.set(vehicles, VEHICLE_CLASS__NAME, free));
  }

  private void roadTypes() {
    Set<String> names = new HashSet<>();
    for (RoadType type : survey.network.getRoadTypes()) {
      String name = String.valueOf(type.getName());
      if (!names.add(name)) {
        report.add(
            Rule.DUPLICATE_ROAD_TYPE,
            Severity.WARNING,
            "The road type " + name + " is listed more than once, and only the first counts",
            new Fix("Delete the later one", edit -> edit.removeAll(List.of(type))));
        continue;
      }
      if (!ValueRules.isPositive(type.getWidthMetres())) {
        impossible(
            isDriven(name),
            "The default width of " + name + " roads",
            type,
            ROAD_TYPE__WIDTH_METRES,
            usualType(name));
      }
      if (!ValueRules.isPositive(type.getSpeedKmh())) {
        impossible(
            isDriven(name),
            "The default speed of " + name + " roads",
            type,
            ROAD_TYPE__SPEED_KMH,
            usualType(name));
      }
    }
  }

  private boolean isDriven(String type) {
    return !survey
        .pulse
        .filter(survey.roads, road -> road.profile().roadType().equals(type))
        .isEmpty();
  }

  /** OpenStreetMap's "road" is one of unknown type. */
  private RoadType usualType(String name) {
    return builtIn.getRoadTypes().stream()
        .filter(type -> type.getName().equals(name))
        .findFirst()
        .orElseGet(() -> usualType("road"));
  }

  private void defaults() {
    Network network = survey.network;
    if (!ValueRules.isAmount(network.getBusFlowUnits())) {
      impossible(true, "The weight of a bus", network, NETWORK__BUS_FLOW_UNITS, builtIn);
    }
    if (!ValueRules.isAmount(network.getDefaultRedSeconds())) {
      impossible(
          someSignalLacks(SIGNAL__RED_SECONDS),
          "The default red time",
          network,
          NETWORK__DEFAULT_RED_SECONDS,
          builtIn);
    }
    if (!ValueRules.isPositive(network.getDefaultGreenSeconds())) {
      impossible(
          someSignalLacks(SIGNAL__GREEN_SECONDS),
          "The default green time",
          network,
          NETWORK__DEFAULT_GREEN_SECONDS,
          builtIn);
    }
  }

  private boolean someSignalLacks(EAttribute time) {
    return !survey
        .pulse
        .filter(
            survey.nodes,
            node ->
                node.getSignal() != null
                    && node.getSignal().eGet(time) == null
                    && survey.isOnRoad(survey.vertex(node)))
        .isEmpty();
  }

  private void impossible(
      boolean used, String what, EObject owner, EAttribute attribute, EObject usual) {
    Double value = (Double) usual.eGet(attribute);
    report.add(
        Rule.IMPOSSIBLE_SETTING,
        used ? Severity.ERROR : Severity.WARNING,
        what + " cannot be " + Words.number((Double) owner.eGet(attribute)),
        new Fix("Reset to " + Words.number(value), edit -> edit.set(owner, attribute, value)));
  }
}
