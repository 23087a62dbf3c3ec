package org.laneless.internal.core.attributes;

import static org.laneless.model.ModelPackage.Literals.ROAD_TYPE__CLOSED_MODES;
import static org.laneless.model.ModelPackage.Literals.ROAD_TYPE__DELAY_FACTOR;
import static org.laneless.model.ModelPackage.Literals.ROAD_TYPE__DELAY_FUNCTION;
import static org.laneless.model.ModelPackage.Literals.ROAD_TYPE__DELAY_POWER;
import static org.laneless.model.ModelPackage.Literals.ROAD_TYPE__NAME;
import static org.laneless.model.ModelPackage.Literals.ROAD_TYPE__RANK;
import static org.laneless.model.ModelPackage.Literals.ROAD_TYPE__SPEED_KMH;
import static org.laneless.model.ModelPackage.Literals.ROAD_TYPE__WIDTH_METRES;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laneless.internal.core.attributes.Entry.Input;
import org.laneless.internal.core.edit.Edit;
import org.laneless.internal.core.roads.WayRules;
import org.laneless.internal.graph.Progress;
import org.laneless.model.DelayFunction;
import org.laneless.model.ModelFactory;
import org.laneless.model.Network;
import org.laneless.model.RoadType;
import org.laneless.model.Way;

/** A network's road types. Ways follow a type that is renamed. */
public record RoadTypes(Network network) implements Catalogue<RoadType> {
  @Override
  public String noun() {
    return "road type";
  }

  @Override
  public List<RoadType> items() {
    return network.getRoadTypes();
  }

  @Override
  public List<Field<RoadType>> fields() {
    return List.of(
        Field.line(
            "Name",
            "The highway tag of its ways, which change with it.",
            RoadType::getName,
            this::rename),
        Field.of(
            "Rank",
            "Importance: 1 is the highest.",
            ROAD_TYPE__RANK,
            text -> Numbers.wholeBetween(1, 99, text)),
        Field.of(
            "Width (m)",
            "Of a two-way road. A one-way road has half of it.",
            ROAD_TYPE__WIDTH_METRES,
            text -> Numbers.between(0.3, 100, text)),
        Field.of(
            "Speed (km/h)",
            "On an empty road.",
            ROAD_TYPE__SPEED_KMH,
            text -> Numbers.between(1, 200, text)),
        Field.<RoadType>line(
                "Closed to",
                "Modes that need a tag to be let in, such as motorcar or motor_vehicle.",
                type -> String.join(", ", type.getClosedModes()),
                (text, types) -> {
                  List<String> modes =
                      Arrays.stream(text.split("[,;\\s]+"))
                          .filter(mode -> !mode.isEmpty())
                          .map(VehicleClasses::mode)
                          .distinct()
                          .toList();
                  return (edit, type) -> edit.set(type, ROAD_TYPE__CLOSED_MODES, modes);
                })
            .hinting(type -> "open to all"),
        Field.<RoadType>of(
                "Delay",
                "How time grows with flow. Signal-aware is BPR away from signals.",
                ROAD_TYPE__DELAY_FUNCTION,
                DelayFunction::get)
            .as(
                Input.CHOICE,
                DelayFunction.VALUES.stream().map(DelayFunction::getLiteral).toList()),
        Field.of("Factor", "Of the BPR function.", ROAD_TYPE__DELAY_FACTOR, Numbers::notNegative),
        Field.of(
            "Power",
            "Of the BPR function, or the steepness of the conical one, which needs more than 1.",
            ROAD_TYPE__DELAY_POWER,
            Numbers::notNegative));
  }

  @Override
  public RoadType create() {
    RoadType type = ModelFactory.eINSTANCE.createRoadType();
    type.setName(unusedName("new_type"));
    type.setRank(WayRules.UNTYPED_RANK);
    type.setWidthMetres(6);
    type.setSpeedKmh(25);
    return type;
  }

  @Override
  public Optional<String> lossFrom(List<RoadType> removed) {
    int ways = waysOf(removed).size();
    return ways == 0
        ? Optional.empty()
        : Optional.of(
            (ways == 1 ? "One way" : ElementKind.WAY.counted(ways))
                + " will take the defaults of a road of unknown type.");
  }

  @Override
  public void remove(Edit edit, List<RoadType> removed) {
    edit.removeAll(removed);
  }

  /** The road types that ways have: those listed, in order, then the rest. One may be empty. */
  public List<String> namesInUse(Progress progress) {
    Set<String> used = new TreeSet<>();
    for (Way way : network.getWays()) {
      progress.checkCancelled();
      used.add(WayRules.roadType(way.getTags()));
    }
    return Stream.concat(
            items().stream().map(RoadType::getName).filter(used::contains), used.stream())
        .distinct()
        .toList();
  }

  private BiConsumer<Edit, RoadType> rename(String text, List<RoadType> renamed) {
    String name = text.replace(' ', '_');
    checkName(name, renamed);
    return (edit, type) -> {
      waysOf(renamed).forEach(way -> edit.setTags(way, way.getTags().with("highway", name)));
      edit.set(type, ROAD_TYPE__NAME, name);
    };
  }

  private List<Way> waysOf(List<RoadType> types) {
    Set<String> names = types.stream().map(RoadType::getName).collect(Collectors.toSet());
    return network.getWays().stream()
        .filter(way -> names.contains(WayRules.roadType(way.getTags())))
        .toList();
  }
}
