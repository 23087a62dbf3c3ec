package org.laneless.api.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.laneless.api.Place;
import org.laneless.api.Roads;

/**
 * An answer, which a problem fills, and Laneless then draws, lists and exports. Each {@code add}
 * method copies what it is given, and returns this solution. For one thread.
 */
public final class Solution {
  /** Links to draw as one line. Implemented by Laneless alone. */
  public interface Path {
    /** What the legend calls it. Paths of one name share a colour. */
    String name();

    /** The roads that number its links. */
    Roads roads();

    /** Its links, in the order of travel. */
    List<Integer> links();
  }

  /** A place with a badge. Implemented by Laneless alone. */
  public interface Mark {
    /** A few characters, such as a stop's number. */
    String label();

    /** Where the badge stands. */
    Place place();
  }

  /** A number for each link, drawn as bands. Implemented by Laneless alone. */
  public interface LinkValues {
    /** What the numbers are, with their unit. */
    String name();

    /** The roads that number the links. */
    Roads roads();

    /** The numbers, by link. NaN draws no band. */
    List<Double> values();
  }

  /** Rows under headings. Implemented by Laneless alone. */
  public interface Table {
    /** Its title. */
    String name();

    /** A heading for each column. */
    List<String> headings();

    /**
     * Rows of cells, each a {@link Number}, text, or a {@link Place}, which is shown by its label
     * and the name of its street.
     */
    List<List<Object>> rows();
  }

  // These are private because a public record could never gain a component.
  private record AddedPath(String name, Roads roads, List<Integer> links) implements Path {}

  private record AddedMark(String label, Place place) implements Mark {}

  private record AddedValues(String name, Roads roads, List<Double> values) implements LinkValues {}

  private record AddedTable(String name, List<String> headings, List<List<Object>> rows)
      implements Table {}

  private final String summary;
  private final List<Path> paths = new ArrayList<>();
  private final List<Mark> marks = new ArrayList<>();
  private final List<LinkValues> linkValues = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** Starts a solution from its summary, which is the answer in a sentence or two. */
  public Solution(String summary) {
    this.summary = summary;
  }

  /**
   * Adds links of the city's roads or of a variant's, in the order of travel. They need not join
   * up. Paths of one name share a colour.
   */
  public Solution addPath(String name, Roads roads, List<Integer> links) {
    links.forEach(link -> Objects.checkIndex(link, roads.linkCount()));
    paths.add(new AddedPath(name, roads, List.copyOf(links)));
    return this;
  }

  /** Marks a place of the city's roads with a badge, which shows up to four characters. */
  public Solution addMark(String label, Place place) {
    marks.add(new AddedMark(label, place));
    return this;
  }

  /** Adds a value for each link of the roads. The name carries the unit, and NaN draws nothing. */
  public Solution addLinkValues(String name, Roads roads, double[] values) {
    if (values.length != roads.linkCount()) {
      throw new IllegalArgumentException(
          values.length + " values for " + roads.linkCount() + " links");
    }
    linkValues.add(new AddedValues(name, roads, Arrays.stream(values).boxed().toList()));
    return this;
  }

  /**
   * Adds a table whose rows have a cell for each heading: a {@link Number}, text, or a {@link
   * Place}, which is shown by its label and the name of its street.
   */
  public Solution addTable(String name, List<String> headings, List<? extends List<?>> rows) {
    List<List<Object>> cells = new ArrayList<>();
    for (List<?> row : rows) {
      if (row.size() != headings.size()) {
        throw new IllegalArgumentException(row + " does not fit " + headings);
      }
      cells.add(List.<Object>copyOf(row));
    }
    tables.add(new AddedTable(name, List.copyOf(headings), List.copyOf(cells)));
    return this;
  }

  /** Says what was assumed or left out. */
  public Solution addWarning(String sentence) {
    warnings.add(sentence);
    return this;
  }

  /** The answer in a sentence or two. */
  public String summary() {
    return summary;
  }

  /** The paths, in the order in which they were added. */
  public List<Path> paths() {
    return List.copyOf(paths);
  }

  /** The marked places. */
  public List<Mark> marks() {
    return List.copyOf(marks);
  }

  /** The sets of link values. The first is drawn until the user chooses another. */
  public List<LinkValues> linkValues() {
    return List.copyOf(linkValues);
  }

  /** The tables. */
  public List<Table> tables() {
    return List.copyOf(tables);
  }

  /** What was assumed or left out. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
