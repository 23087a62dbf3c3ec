package org.laneless.internal.matrices.tools;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.attributes.Numbers;
import org.laneless.internal.core.demand.Matrices;
import org.laneless.internal.core.edit.DemandSets;
import org.laneless.internal.core.edit.EditRefused;
import org.laneless.internal.core.run.ClassDemand;
import org.laneless.internal.io.ReadOptions;
import org.laneless.internal.io.text.DecimalMark;
import org.laneless.model.values.TripMatrix;

/** Rows that several tools have. */
final class Questions {
  /** Works out one class's new trips from its old ones. */
  interface Formula {
    TripMatrix apply(TripMatrix trips, Warnings warnings) throws InputException;
  }

  private Questions() {}

  /** One of the classes that have trips, or all of them. */
  static Supplier<List<String>> classes(Fields fields, Subject subject) {
    List<String> all = subject.classes();
    List<List<String>> options =
        Stream.concat(Stream.of(all), all.stream().map(List::of)).distinct().toList();
    return fields.choice(
        "Trips of", options, names -> names.size() > 1 ? "All classes" : names.get(0), all);
  }

  static Supplier<String> oneClass(
      Fields fields, String label, List<String> names, Subject subject) {
    return fields.choice(label, names, name -> name, subject.className());
  }

  /** How to read a table whose numbers, such as 1,250, leave their decimal mark open. */
  static Supplier<ReadOptions> decimalMark(Fields fields) {
    ReadOptions usual = ReadOptions.DEFAULT;
    return fields.choice(
        "Decimal mark",
        List.of(usual, usual.withDecimal(DecimalMark.POINT), usual.withDecimal(DecimalMark.COMMA)),
        options ->
            options
                .decimal()
                .map(mark -> mark == DecimalMark.POINT ? "Point: 1.5" : "Comma: 1,5")
                .orElse("Automatic"),
        usual);
  }

  /** Each class's share, from 0 to 1. They start equal, and must make a whole. */
  static Supplier<Map<String, Double>> shares(Fields fields, Subject subject) {
    List<String> names = DemandSets.classNames(subject.network());
    if (names.size() == 1) {
      return () -> Map.of(names.get(0), 1.0);
    }
    fields.heading("Share of each class");
    Map<String, DoubleSupplier> rows = new LinkedHashMap<>();
    for (String name : names) {
      int percent = 100 / names.size() + (rows.isEmpty() ? 100 % names.size() : 0);
      rows.put(
          name,
          fields.number(
              name, Integer.toString(percent), "%", text -> Numbers.between(0, 100, text)));
    }
    return () -> {
      double sum = rows.values().stream().mapToDouble(DoubleSupplier::getAsDouble).sum();
      if (Math.abs(sum - 100) > 0.15) {
        throw new EditRefused(
            String.format(Locale.ROOT, "The shares add up to %.1f%%. Make them 100%%.", sum));
      }
      Map<String, Double> shares = new LinkedHashMap<>();
      rows.forEach((name, percent) -> shares.put(name, percent.getAsDouble() / sum));
      return shares;
    };
  }

  static List<ClassDemand> split(
      TripMatrix trips, boolean synthetic, Map<String, Double> shares, Warnings warnings)
      throws InputException {
    return Matrices.split(trips, shares, warnings).entrySet().stream()
        .map(part -> new ClassDemand(part.getKey(), part.getValue(), synthetic))
        .toList();
  }

  static Tool.Task forEach(Subject subject, List<String> classes, Formula formula) {
    return (warnings, progress) -> {
      List<ClassDemand> results = new ArrayList<>();
      for (String name : classes) {
        progress.report(name, results.size() / (double) classes.size());
        ClassDemand old = subject.trips(name);
        results.add(new ClassDemand(name, formula.apply(old.trips(), warnings), old.synthetic()));
        progress.checkCancelled();
      }
      return new Outcome(results, List.of());
    };
  }
}
