package org.laneless.internal.core.attributes;

import static org.laneless.model.ModelPackage.Literals.VEHICLE_CLASS__DISTANCE_WEIGHT;
import static org.laneless.model.ModelPackage.Literals.VEHICLE_CLASS__FLOW_UNITS;
import static org.laneless.model.ModelPackage.Literals.VEHICLE_CLASS__MODE;
import static org.laneless.model.ModelPackage.Literals.VEHICLE_CLASS__NAME;
import static org.laneless.model.ModelPackage.Literals.VEHICLE_CLASS__TOLL_WEIGHT;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.laneless.internal.core.attributes.Entry.Input;
import org.laneless.internal.core.edit.Edit;
import org.laneless.internal.core.edit.EditRefused;
import org.laneless.model.Demand;
import org.laneless.model.ModelFactory;
import org.laneless.model.Network;
import org.laneless.model.VehicleClass;

/** A network's vehicle classes. A class takes its stored demand with it. */
public record VehicleClasses(Network network) implements Catalogue<VehicleClass> {
  private static final List<String> MODES =
      List.of("motorcycle", "motorcar", "moped", "bicycle", "taxi", "goods", "hgv", "bus");

  @Override
  public String noun() {
    return "vehicle class";
  }

  @Override
  public List<VehicleClass> items() {
    return network.getVehicleClasses();
  }

  @Override
  public List<Field<VehicleClass>> fields() {
    return List.of(
        Field.line(
            "Name",
            "Demand files and results call the class by this name.",
            VehicleClass::getName,
            (text, renamed) -> {
              checkName(text, renamed);
              return (edit, each) -> edit.set(each, VEHICLE_CLASS__NAME, text);
            }),
        Field.of(
            "Flow units",
            "What one vehicle counts for. In mixed traffic a motorcycle is 1.",
            VEHICLE_CLASS__FLOW_UNITS,
            Numbers::positive),
        Field.<VehicleClass>of(
                "Mode",
                "The OpenStreetMap transport mode whose access tags the class obeys.",
                VEHICLE_CLASS__MODE,
                VehicleClasses::mode)
            .as(Input.SUGGESTION, MODES),
        Field.of(
            "Toll weight",
            "The time that one unit of toll is worth to this class.",
            VEHICLE_CLASS__TOLL_WEIGHT,
            Numbers::notNegative),
        Field.of(
            "Distance weight",
            "The time that one unit of length is worth to this class.",
            VEHICLE_CLASS__DISTANCE_WEIGHT,
            Numbers::notNegative));
  }

  @Override
  public VehicleClass create() {
    VehicleClass vehicles = ModelFactory.eINSTANCE.createVehicleClass();
    vehicles.setName(unusedName("new_class"));
    return vehicles;
  }

  @Override
  public Optional<String> lossFrom(List<VehicleClass> removed) {
    int tables = demandOf(removed).size();
    return tables == 0 || removed.containsAll(items())
        ? Optional.empty()
        : Optional.of(
            (tables == 1 ? "A stored demand table" : tables + " stored demand tables")
                + " will be removed too.");
  }

  @Override
  public void remove(Edit edit, List<VehicleClass> removed) {
    if (removed.containsAll(items())) {
      throw new EditRefused("A network needs at least one vehicle class.");
    }
    edit.removeAll(demandOf(removed));
    edit.removeAll(removed);
  }

  static String mode(String text) {
    String mode = text.toLowerCase(Locale.ROOT);
    if (mode.equals("car")) {
      throw new EditRefused("OpenStreetMap's word for a car is motorcar.");
    }
    if (!mode.matches("[a-z][a-z_]*")) {
      throw new EditRefused("A mode is one word, such as motorcar or motor_vehicle.");
    }
    return mode;
  }

  private List<Demand> demandOf(List<VehicleClass> classes) {
    return network.getDemands().stream()
        .filter(demand -> classes.stream().anyMatch(each -> each == demand.getVehicleClass()))
        .toList();
  }
}
