package org.laneless.internal.core.search;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The built-in list of countries and cities. */
public final class Gazetteer {
  private static final List<Country> COUNTRIES = load();

  private Gazetteer() {}

  /** In alphabetical order. */
  public static List<Country> countries() {
    return COUNTRIES;
  }

  private static List<Country> load() {
    try (InputStream in =
        Objects.requireNonNull(Gazetteer.class.getResourceAsStream("places.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(Gazetteer::country)
          .toList();
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  private static Country country(String line) {
    String[] parts = line.split(": ");
    List<City> cities = new ArrayList<>();
    for (String city : parts[1].split("; ")) {
      String[] fields = city.split(",");
      cities.add(new City(fields[0], Double.parseDouble(fields[1]), Double.parseDouble(fields[2])));
    }
    return new Country(parts[0], List.copyOf(cities));
  }
}
