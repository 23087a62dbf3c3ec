package org.laneless.internal.core.validate;

import static org.laneless.model.ModelPackage.Literals.ROAD_TYPE__CLOSED_MODES;

import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.laneless.internal.core.attributes.Numbers;
import org.laneless.internal.core.roads.Access;
import org.laneless.internal.core.validate.Survey.Road;
import org.laneless.model.RoadType;
import org.laneless.model.Way;

/**
 * Points out motorways that motorcycles use by default, since maps leave a country's law untagged.
 */
final class MotorwayRule {
  private static final String TYPE = "motorway";
  private static final String MODE = "motorcycle";

  private MotorwayRule() {}

  static void check(Survey survey, Report report) {
    List<String> modes = survey.classes.stream().map(each -> each.getMode() + "").toList();
    RoadType type =
        survey.network.getRoadTypes().stream()
            .filter(each -> TYPE.equals(each.getName()))
            .findFirst()
            .orElse(null);
    if (type == null || !modes.contains(MODE)) {
      return;
    }
    List<Way> ways =
        survey
            .pulse
            .filter(survey.roads, road -> isOpenByDefault(road, modes.indexOf(MODE)))
            .stream()
            .map(Road::way)
            .toList();
    if (ways.isEmpty()) {
      return;
    }
    boolean ridden =
        survey.network.getDemands().stream()
            .anyMatch(
                each ->
                    survey.holds(each.getVehicleClass())
                        && MODE.equals(each.getVehicleClass().getMode()));
    List<String> closed = Stream.concat(type.getClosedModes().stream(), Stream.of(MODE)).toList();
    report.add(
        Rule.OPEN_MOTORWAY,
        ridden ? Severity.WARNING : Severity.INFO,
        "Motorcycles may use the motorways, as no tag bars them from "
            + Numbers.count(ways.size(), "way")
            + ". Where the law does, as in Vietnam and Taiwan, set \"Closed to\" of the road type motorway to motorcycle",
        new Fix(
            "Close motorways to motorcycles",
            edit -> edit.set(type, ROAD_TYPE__CLOSED_MODES, closed)),
        new Fix(
            "Tag them as open to motorcycles",
            edit -> ways.forEach(way -> edit.setTags(way, way.getTags().with(MODE, "yes")))));
  }

  /** A link table says itself who drives where. */
  private static boolean isOpenByDefault(Road road, int motorcycles) {
    if (!road.profile().roadType().equals(TYPE) || road.way().getLinkId() != null) {
      return false;
    }
    Access ifClosed = new Access(road.way().getTags(), List.of(MODE), new HashSet<>());
    return Stream.of(true, false)
        .anyMatch(
            forward ->
                road.profile().direction(forward).open().get(motorcycles)
                    && !ifClosed.allows(MODE, forward));
  }
}
