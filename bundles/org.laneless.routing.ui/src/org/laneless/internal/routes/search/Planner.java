package org.laneless.internal.routes.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.core.run.RouteCosts;
import org.laneless.internal.core.run.Router;
import org.laneless.internal.core.run.Router.Answer;
import org.laneless.internal.core.run.TravelTree;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.render.BandOverlay;
import org.laneless.internal.routes.search.Choices.Goal;
import org.laneless.internal.routes.search.Outcome.Result;

/**
 * Answers questions about one document, and keeps what the next can use. For one thread at a time.
 */
final class Planner {
  /** Keys compare graphs by identity, since a {@link TurnGraph} has no other equality. */
  private record Timed(List<Object> key, Traffic.Times times, List<String> warnings) {}

  private record Prepared(List<Object> key, Router router) {}

  private final Document document;
  private Optional<Roads> compiled = Optional.empty();
  private Optional<Timed> timed = Optional.empty();
  private Optional<Prepared> prepared = Optional.empty();

  Planner(Document document) {
    this.document = document;
  }

  /**
   * @param preparing for work that a question with other ends needs too
   * @param searching for the rest
   */
  Outcome answer(Query query, Progress preparing, Progress searching) {
    try {
      Roads roads = roads(query, preparing);
      Choices choices = query.choices();
      List<String> problems = new ArrayList<>();
      Optional<Spot> from = query.from().flatMap(end -> spot(end, true, roads, choices, problems));
      Optional<Spot> to = query.to().flatMap(end -> spot(end, false, roads, choices, problems));
      List<Spot> needed =
          switch (choices.goal()) {
            case ROUTES ->
                from.isPresent() && to.isPresent() ? List.of(from.get(), to.get()) : List.of();
            case TREE_FROM_START -> from.stream().toList();
            case TREE_TO_END -> to.stream().toList();
          };
      Result result =
          problems.isEmpty() ? new Outcome.Incomplete() : new Outcome.Failure(problems.get(0));
      List<String> warnings = new ArrayList<>(roads.warnings());
      String caution = "";
      if (!needed.isEmpty()) {
        try {
          Timed times = times(roads, choices.traffic(), preparing);
          warnings.addAll(times.warnings);
          caution = times.times.caution();
          RouteCosts costs =
              new RouteCosts(choices.className(), choices.objectives(), times.times.perLink());
          result =
              choices.goal() == Goal.ROUTES
                  ? routes(needed.get(0), needed.get(1), roads, costs, choices, searching)
                  : tree(needed.get(0), roads, costs, choices, searching);
        } catch (InputException problem) {
          result = new Outcome.Failure(String.valueOf(problem.getMessage()));
        }
      }
      return new Outcome(query, from, to, result, caution, warnings);
    } catch (InputException problem) {
      return Outcome.failed(query, String.valueOf(problem.getMessage()));
    }
  }

  private Roads roads(Query query, Progress progress) throws InputException {
    if (compiled.filter(old -> old.state() == document.state()).isEmpty()) {
      // A city's old graph goes before its new one is made.
      compiled = Optional.empty();
      timed = Optional.empty();
      prepared = Optional.empty();
      compiled = Optional.of(Roads.compile(document, progress));
    }
    for (End end : Stream.concat(query.from().stream(), query.to().stream()).toList()) {
      Optional<Router.Place> node =
          end instanceof End.Typed typed
              ? Spots.parse(typed.text()).filter(place -> !place.isZone())
              : Optional.empty();
      if (node.isPresent()) {
        compiled = Optional.of(compiled.get().knowing(node.get().id(), document, progress));
      }
    }
    return compiled.get();
  }

  private static Optional<Spot> spot(
      End end, boolean start, Roads roads, Choices choices, List<String> problems) {
    try {
      return Optional.of(
          end instanceof End.Pointed pointed
              ? Spots.nearest(pointed.point(), roads.graph(), choices.className(), start)
              : Spots.named(((End.Typed) end).text(), roads));
    } catch (InputException problem) {
      problems.add(problem.getMessage());
      return Optional.empty();
    }
  }

  private Timed times(Roads roads, Traffic traffic, Progress progress) throws InputException {
    List<Object> key = List.of(roads.turns(), traffic);
    if (timed.filter(old -> old.key.equals(key)).isEmpty()) {
      progress.report("Working out the travel times", Double.NaN);
      Warnings warnings = new Warnings();
      timed =
          Optional.of(new Timed(key, traffic.on(roads, warnings, progress), warnings.messages()));
    }
    return timed.get();
  }

  private Result routes(
      Spot from, Spot to, Roads roads, RouteCosts costs, Choices choices, Progress progress)
      throws InputException {
    progress.report("Searching", Double.NaN);
    List<Object> key = List.of(roads.turns(), costs, choices.algorithm());
    if (prepared.filter(old -> old.key.equals(key)).isEmpty()) {
      prepared =
          Optional.of(new Prepared(key, new Router(roads.turns(), costs, choices.algorithm())));
    }
    Answer answer =
        prepared.get().router.find(from.place(), to.place(), choices.options(), progress);
    if (!answer.routes().isEmpty()) {
      return new Outcome.Routes(answer, roads.graph().about());
    }
    return new Outcome.Failure(
        answer
            .cutShort()
            .map(why -> "The search was cut short before it found a route. " + why + ".")
            .orElseGet(
                () ->
                    "There is no route. "
                        + NoRoute.between(from, to, roads.graph(), choices.className())));
  }

  private static Result tree(
      Spot root, Roads roads, RouteCosts costs, Choices choices, Progress progress)
      throws InputException {
    progress.report("Searching", Double.NaN);
    boolean outwards = choices.goal() == Goal.TREE_FROM_START;
    Optional<String> stuck = NoRoute.at(root, outwards, roads.graph(), choices.className());
    if (stuck.isPresent()) {
      return new Outcome.Failure(stuck.get());
    }
    TravelTree tree = TravelTree.of(roads.turns(), costs, root.junction(), outwards);
    return new Outcome.Tree(tree, new BandOverlay(tree, choices.bandWidth(), progress));
  }
}
