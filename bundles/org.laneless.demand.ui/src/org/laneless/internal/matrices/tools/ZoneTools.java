package org.laneless.internal.matrices.tools;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.laneless.internal.core.demand.Balancing;
import org.laneless.internal.core.demand.Matrices;
import org.laneless.internal.core.run.ClassDemand;
import org.laneless.internal.io.ReadOptions;
import org.laneless.internal.io.ZoneFigures;

/** The tools that take a figure or a group for each zone. */
final class ZoneTools {
  private ZoneTools() {}

  static Supplier<Tool.Task> balance(Fields fields, Subject subject) {
    Supplier<String> className = Questions.oneClass(fields, "Trips of", subject.classes(), subject);
    Supplier<Path> file = fields.requiredFile("Totals");
    fields.remark(
        "A CSV table with the columns zone, origins and destinations. A zone that it lacks keeps its totals.");
    Supplier<ReadOptions> reading = Questions.decimalMark(fields);
    Supplier<Balancing.Keep> kept =
        fields.choice(
            "If the sums differ",
            List.of(Balancing.Keep.values()),
            keep ->
                switch (keep) {
                  case ORIGINS -> "Keep the origins' sum";
                  case DESTINATIONS -> "Keep the destinations' sum";
                  case MEAN -> "Meet halfway";
                },
            Balancing.Keep.ORIGINS);
    return () -> {
      String name = className.get();
      Path path = file.get();
      ReadOptions options = reading.get();
      Balancing.Keep keep = kept.get();
      return (warnings, progress) -> {
        ZoneFigures.Ends totals = ZoneFigures.totals(path, options, warnings);
        ClassDemand seed = subject.trips(name);
        Balancing.Settings settings =
            new Balancing.Settings(
                totals.origins(),
                totals.destinations(),
                keep,
                Balancing.Settings.TOLERANCE,
                Balancing.Settings.MAX_ITERATIONS);
        Balancing.Result result = Balancing.run(seed.trips(), settings, warnings, progress);
        return new Outcome(
            List.of(new ClassDemand(name, result.trips(), seed.synthetic())), result.figures());
      };
    };
  }

  static Supplier<Tool.Task> grow(Fields fields, Subject subject) {
    Supplier<List<String>> classes = Questions.classes(fields, subject);
    Supplier<Path> file = fields.requiredFile("Factors");
    fields.remark(
        "A CSV table with the columns zone, origin_factor and destination_factor. A zone that it lacks has the factor 1.");
    Supplier<ReadOptions> reading = Questions.decimalMark(fields);
    return () -> {
      ReadOptions options = reading.get();
      List<String> names = classes.get();
      Path path = file.get();
      return (warnings, progress) -> {
        ZoneFigures.Ends factors = ZoneFigures.factors(path, options, warnings);
        return Questions.forEach(
                subject,
                names,
                (trips, notes) ->
                    Matrices.grow(trips, factors.origins(), factors.destinations(), notes))
            .run(warnings, progress);
      };
    };
  }

  static Supplier<Tool.Task> aggregate(Fields fields, Subject subject) {
    Supplier<List<String>> classes = Questions.classes(fields, subject);
    Map<String, Grouping> ways =
        Grouping.offered(subject.network().getZones(), subject.site().selection());
    String fromFile = "As a file says";
    List<String> options = Stream.concat(ways.keySet().stream(), Stream.of(fromFile)).toList();
    Supplier<String> way = fields.choice("Group the zones", options, name -> name, "");
    fields.remark(
        ways.isEmpty()
            ? "You can also select zones on the map first, or give them a tag such as district."
            : "A group's trips go to its zone with the lowest id. The map keeps all its zones.");
    Supplier<Path> file = fields.requiredFile("File");
    fields.remark(
        "A CSV table with the columns zone and group, which is the id of the zone that gets the trips.");
    return () -> {
      List<String> names = classes.get();
      Optional<Grouping> grouping = Optional.ofNullable(ways.get(way.get()));
      fields.enable("File", grouping.isEmpty());
      Optional<Path> path = grouping.isEmpty() ? Optional.of(file.get()) : Optional.empty();
      return (warnings, progress) -> {
        Map<Long, Long> groups =
            path.isPresent()
                ? ZoneFigures.groups(path.get(), ReadOptions.DEFAULT, warnings)
                : grouping.orElseThrow().leaders(subject.network().getZones());
        return Questions.forEach(
                subject, names, (trips, notes) -> Matrices.aggregate(trips, groups, notes))
            .run(warnings, progress);
      };
    };
  }
}
