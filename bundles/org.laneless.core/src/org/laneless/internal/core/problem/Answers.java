package org.laneless.internal.core.problem;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.api.Place;
import org.laneless.api.Roads;
import org.laneless.api.problem.Solution;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.extension.CompiledRoads;
import org.laneless.internal.core.extension.Contribution;

/** Checks what a problem returns, so that nothing fails later, where no plug-in can be blamed. */
final class Answers {
  private Answers() {}

  /** A copy, whose cells are longs, doubles and strings: it runs no more of the plug-in's code. */
  static Solution checked(@Nullable Solution given, CompiledRoads roads, Contribution<?> problem)
      throws InputException {
    if (given == null) {
      throw problem.failure("it returned nothing");
    }
    Solution copy = new Solution(named(given.summary(), "its summary", problem));
    for (Solution.Path path : given.paths()) {
      String name = named(path.name(), "the name of a path", problem);
      copy.addPath(name, own(path.roads(), name, problem), path.links());
    }
    for (Solution.Mark mark : given.marks()) {
      copy.addMark(
          present(mark.label(), "the label of a mark", problem), own(mark.place(), roads, problem));
    }
    for (Solution.LinkValues set : given.linkValues()) {
      String name = named(set.name(), "the name of a set of link values", problem);
      copy.addLinkValues(
          name,
          own(set.roads(), name, problem),
          set.values().stream().mapToDouble(Double::doubleValue).toArray());
    }
    PlaceNames names = new PlaceNames(roads);
    for (Solution.Table table : given.tables()) {
      String name = named(table.name(), "the name of a table", problem);
      if (table.headings().isEmpty()) {
        throw problem.failure("the table \"" + name + "\" has no columns");
      }
      copy.addTable(
          name,
          table.headings(),
          table.rows().stream()
              .map(row -> row.stream().map(cell -> plain(cell, roads, names)).toList())
              .toList());
    }
    given.warnings().forEach(copy::addWarning);
    return copy;
  }

  private static Object plain(Object cell, CompiledRoads roads, PlaceNames names) {
    if (cell instanceof Integer
        || cell instanceof Long
        || cell instanceof Short
        || cell instanceof Byte) {
      return ((Number) cell).longValue();
    } else if (cell instanceof Number number) {
      return number.doubleValue();
    } else if (cell instanceof Place place) {
      return MapCity.has(roads, place)
          ? new NamedPlace(place.label(), names.of(place))
          : place.label();
    }
    return Objects.requireNonNull(cell.toString());
  }

  private static String present(@Nullable String text, String what, Contribution<?> problem)
      throws InputException {
    if (text == null) {
      throw problem.failure(what + " is missing");
    }
    return text;
  }

  private static String named(@Nullable String text, String what, Contribution<?> problem)
      throws InputException {
    return present(text == null || text.isBlank() ? null : text, what, problem);
  }

  private static Roads own(Roads roads, String name, Contribution<?> problem)
      throws InputException {
    if (!(roads instanceof CompiledRoads)) {
      throw problem.failure("\"" + name + "\" is on roads that Laneless did not give it");
    }
    return roads;
  }

  private static Place own(@Nullable Place place, CompiledRoads roads, Contribution<?> problem)
      throws InputException {
    if (place == null || !MapCity.has(roads, place)) {
      throw problem.failure("it marks a place that is not of the city's roads: " + place);
    }
    return place;
  }
}
