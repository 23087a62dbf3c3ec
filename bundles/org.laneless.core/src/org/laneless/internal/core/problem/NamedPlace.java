package org.laneless.internal.core.problem;

/**
 * A place in a solution's table. As text it is its label alone, which programs read in the files
 * and on standard output.
 *
 * @param name the label, and what a planner knows the place by
 */
public record NamedPlace(String label, String name) {
  @Override
  public String toString() {
    return label;
  }
}
