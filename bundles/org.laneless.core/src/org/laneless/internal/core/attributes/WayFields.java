package org.laneless.internal.core.attributes;

import static org.laneless.model.ModelPackage.Literals.WAY__BUSES_PER_HOUR;
import static org.laneless.model.ModelPackage.Literals.WAY__CAPACITY;
import static org.laneless.model.ModelPackage.Literals.WAY__DELAY_FACTOR;
import static org.laneless.model.ModelPackage.Literals.WAY__DELAY_POWER;
import static org.laneless.model.ModelPackage.Literals.WAY__FREE_FLOW_TIME;
import static org.laneless.model.ModelPackage.Literals.WAY__LEFT_TURN_RADIUS_METRES;
import static org.laneless.model.ModelPackage.Literals.WAY__LEFT_TURN_SHARE;
import static org.laneless.model.ModelPackage.Literals.WAY__LENGTH;
import static org.laneless.model.ModelPackage.Literals.WAY__RIGHT_TURN_RADIUS_METRES;
import static org.laneless.model.ModelPackage.Literals.WAY__RIGHT_TURN_SHARE;
import static org.laneless.model.ModelPackage.Literals.WAY__TOLL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.attributes.Entry.Input;
import org.laneless.internal.core.edit.EditRefused;
import org.laneless.internal.core.roads.Quantities;
import org.laneless.internal.core.roads.WayProfile;
import org.laneless.internal.core.roads.WayProfile.Direction;
import org.laneless.internal.core.roads.WayRules;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Network;
import org.laneless.model.RoadType;
import org.laneless.model.Units;
import org.laneless.model.VehicleClass;
import org.laneless.model.Way;
import org.laneless.model.values.Tags;

/** The fields of ways. Most are views of OpenStreetMap tags. */
final class WayFields {
  private static final String[] WIDTHS = {"width:carriageway", "width", "est_width"};

  private final Network network;
  private final Progress progress;
  private final WayRules rules;

  WayFields(Network network, Progress progress) {
    this.network = network;
    this.progress = progress;
    rules = new WayRules(network, new Warnings());
  }

  /** The derived groups go under the fields that shape them most. */
  List<Group> groups(List<Way> ways, List<Group> derived) {
    boolean metric = network.getUnits() == Units.METRIC;
    List<Field<Way>> main =
        new ArrayList<>(ways.size() == 1 ? List.of(Identity.field(network, "Id")) : List.of());
    main.add(
        tag(
            "Name",
            "",
            way -> way.getTags().get("name", ""),
            text -> tags -> put(tags, "name", text)));
    if (!network.getRoadTypes().isEmpty()) {
      main.add(roadType());
    }
    main.add(direction());
    main.addAll(metric ? List.of(width(), lanes(), speed()) : overrides());
    List<Group> groups = new ArrayList<>();
    groups.add(Group.of(ElementKind.WAY.counted(ways.size()), main, ways));
    groups.addAll(derived);
    groups.add(
        Group.of("Access", network.getVehicleClasses().stream().map(this::access).toList(), ways));

    groups.add(
        Group.of(
            "Buses and toll",
            List.of(
                Field.<Way>of(
                    "Buses an hour",
                    "In each direction that buses may take.",
                    WAY__BUSES_PER_HOUR,
                    WayFields::zeroOrMore),
                Field.<Way>of("Toll", "For the whole way.", WAY__TOLL, WayFields::zeroOrMore)),
            ways));
    if (metric) {
      groups.add(
          Group.of(
              "Turning traffic",
              List.of(
                  share("Right share", WAY__RIGHT_TURN_SHARE, Way::getLeftTurnShare),
                      radius("Right radius (m)", WAY__RIGHT_TURN_RADIUS_METRES),
                  share("Left share", WAY__LEFT_TURN_SHARE, Way::getRightTurnShare),
                      radius("Left radius (m)", WAY__LEFT_TURN_RADIUS_METRES)),
              ways));
      groups.add(Group.of("Overrides", overrides(), ways));
    }
    return groups;
  }

  private Field<Way> roadType() {
    return tag(
            "Road type",
            "Gives the default width, speed and access.",
            way -> WayRules.roadType(way.getTags()),
            text -> tags -> put(tags, "highway", text))
        .as(
            Input.CHOICE,
            network.getRoadTypes().stream().map(RoadType::getName).distinct().toList())
        .hinting(way -> "none");
  }

  private Field<Way> direction() {
    return tag(
            "Direction",
            "Forward is the direction in which the way was drawn.",
            way -> Passage.ofRoad(checked(way)).label,
            text -> Passage.labelled(text)::forRoad)
        .as(
            Input.CHOICE,
            List.of(Passage.BOTH.label, Passage.FORWARD.label, Passage.BACKWARD.label));
  }

  private Field<Way> access(VehicleClass vehicles) {
    String mode = vehicles.getMode();
    Map<String, List<String>> closed = new HashMap<>();
    network
        .getRoadTypes()
        .forEach(type -> closed.putIfAbsent(type.getName(), List.copyOf(type.getClosedModes())));
    Function<Tags, List<String>> closedModes =
        tags -> closed.getOrDefault(WayRules.roadType(tags), List.of());
    Function<Way, String> passage =
        way -> Passage.ofMode(checked(way), closedModes.apply(way.getTags()), mode).label;
    return tag(
            vehicles.getName(),
            "Where this class differs from the road's direction and type.",
            way ->
                Passage.withoutMode(way.getTags(), mode) == way.getTags() ? "" : passage.apply(way),
            text -> {
              if (text.isEmpty()) {
                return tags -> Passage.withoutMode(tags, mode);
              }
              Passage wanted = Passage.labelled(text);
              return tags -> wanted.forMode(tags, closedModes.apply(tags), mode);
            })
        .as(
            Input.CHOICE,
            Stream.concat(Stream.of(""), Arrays.stream(Passage.values()).map(each -> each.label))
                .toList())
        .hinting(way -> passage.apply(way) + " (default)");
  }

  private Field<Way> width() {
    return tag(
            "Width (m)",
            "Of the whole carriageway, with both directions.",
            way -> way.getTags().get(widthKey(way.getTags()), ""),
            text -> {
              String width =
                  quantity(text, Quantities::widthMetres, "Type a width from 0.3 to 100 m.");
              return tags ->
                  width.isEmpty()
                      ? Passage.without(tags, WIDTHS)
                      : tags.without("est_width")
                          .with(tags.has(WIDTHS[0]) ? WIDTHS[0] : "width", width);
            })
        .hinting(
            way -> {
              List<Direction> driven = directions(way);
              return Numbers.rounded(
                      driven.stream().mapToDouble(each -> each.widthMetres().value()).sum())
                  + (driven.get(0).widthMetres().source().startsWith("lanes")
                      ? " (from lanes)"
                      : " (default)");
            });
  }

  private Field<Way> lanes() {
    return tag(
            "Lanes",
            "In both directions together. They give the width where there is none.",
            way -> way.getTags().get("lanes", ""),
            text -> {
              String lanes =
                  text.isEmpty() ? "" : Integer.toString(Numbers.wholeBetween(1, 30, text));
              return tags ->
                  lanes.equals(tags.get("lanes"))
                      ? tags
                      : put(
                          Passage.without(tags, "lanes:forward", "lanes:backward"), "lanes", lanes);
            })
        .hinting(way -> "not given");
  }

  private Field<Way> speed() {
    return tag(
            "Speed (km/h)",
            "On an empty road. What you type holds for both directions.",
            way -> hasSpeedByDirection(way) ? "" : way.getTags().get("maxspeed", ""),
            text -> {
              String speed =
                  quantity(text, Quantities::speedKmh, "Type a speed from 1 to 200 km/h.");
              return tags ->
                  put(
                      Passage.without(tags, "maxspeed:forward", "maxspeed:backward"),
                      "maxspeed",
                      speed);
            })
        .hinting(
            way ->
                directions(way).stream()
                        .map(each -> Numbers.rounded(each.speedKmh().value()))
                        .distinct()
                        .collect(Collectors.joining(" and "))
                    + (hasSpeedByDirection(way) ? " (by direction)" : " (default)"));
  }

  private List<Field<Way>> overrides() {
    boolean metric = network.getUnits() == Units.METRIC;
    return List.of(
        override(metric ? "Length (m)" : "Length", "Of the whole way.", WAY__LENGTH)
            .hinting(way -> "as drawn"),
        override(
            metric ? "Free-flow time (s)" : "Free-flow time",
            "Of the whole way, with any wait at signals.",
            WAY__FREE_FLOW_TIME),
        override(
            metric ? "Capacity (MCU/h)" : "Capacity",
            "Of each direction, an hour. 0 closes the way.",
            WAY__CAPACITY),
        override(
            "Delay factor", "At capacity, the time is longer by this share.", WAY__DELAY_FACTOR),
        override("Delay power", "How sharply the time grows with the flow.", WAY__DELAY_POWER)
            .hinting(way -> "4 (default)"));
  }

  private static Field<Way> override(String label, String help, EStructuralFeature feature) {
    return Field.<Way>of(
            label,
            help,
            feature,
            text -> text.isEmpty() ? null : Double.valueOf(Numbers.notNegative(text)))
        .hinting(way -> "derived");
  }

  private static Field<Way> share(
      String label, EStructuralFeature feature, ToDoubleFunction<Way> opposite) {
    return Field.line(
        label,
        "The share of traffic that turns, from 0 to 1. It counts once the turn has a radius.",
        way -> way.eGet(feature),
        (text, ways) -> {
          double share = text.isEmpty() ? 0 : Numbers.between(0, 1, text);
          if (share > 0 && ways.stream().anyMatch(way -> opposite.applyAsDouble(way) + share > 1)) {
            throw new EditRefused("The right and left shares would add up to more than 1.");
          }
          return (edit, way) -> edit.set(way, feature, share);
        });
  }

  private static Field<Way> radius(String label, EStructuralFeature feature) {
    return Field.of(
        label,
        "Of the turn. With 0 the turn does not lower the capacity.",
        feature,
        WayFields::zeroOrMore);
  }

  private static double zeroOrMore(String text) {
    return text.isEmpty() ? 0 : Numbers.notNegative(text);
  }

  /** Those that are driven, or both on a closed way. */
  private List<Direction> directions(Way way) {
    progress.checkCancelled();
    WayProfile profile = rules.profile(way);
    return Stream.of(profile.forward(), profile.backward())
        .filter(each -> each.isDriven() || !profile.isDriven())
        .toList();
  }

  /** For readings that take a while over a whole city. */
  private Tags checked(Way way) {
    progress.checkCancelled();
    return way.getTags();
  }

  private static boolean hasSpeedByDirection(Way way) {
    return way.getTags().has("maxspeed:forward") || way.getTags().has("maxspeed:backward");
  }

  private static String widthKey(Tags tags) {
    return Arrays.stream(WIDTHS).filter(tags::has).findFirst().orElse("width");
  }

  private static String quantity(String text, ToDoubleFunction<String> read, String refusal) {
    if (!text.isEmpty() && Double.isNaN(read.applyAsDouble(text))) {
      throw new EditRefused(refusal);
    }
    return text.replace(',', '.');
  }

  private static Tags put(Tags tags, String key, String value) {
    return value.isEmpty() ? tags.without(key) : tags.with(key, value);
  }

  private static Field<Way> tag(
      String label,
      String help,
      Function<Way, @Nullable Object> value,
      Function<String, UnaryOperator<Tags>> parse) {
    return Field.line(label, help, value, (text, ways) -> FreeTags.changing(parse.apply(text)));
  }
}
