package org.laneless.internal.core.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.compile.Link;
import org.laneless.internal.core.compile.NetworkCompiler;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.compile.TurnGraph;
import org.laneless.internal.core.compile.WholeLinks;
import org.laneless.internal.core.run.Router.Answer;
import org.laneless.internal.core.run.Router.Place;
import org.laneless.internal.core.run.Router.Route;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.Algorithm;
import org.laneless.internal.routing.RouteOptions;
import org.laneless.model.Network;

/**
 * Routes many pairs, whose ends may be bend points, so that no pair's ends show in the routes of
 * another. A route's links are those of a run: one that it drives only in part is named whole.
 */
public final class PairRouter {
  private final Network network;
  private final RoadGraph whole;
  private final WholeLinks wholeLinks;
  private final RouteCosts costs;
  private final Algorithm algorithm;
  private final Set<Long> bends;
  private final Router shared;

  /** The costs are those of the whole graph, which is the network's without extra cuts. */
  public PairRouter(
      Network network,
      RoadGraph whole,
      RouteCosts costs,
      Algorithm algorithm,
      List<Place> ends,
      Progress progress)
      throws InputException {
    this.network = network;
    this.whole = whole;
    this.costs = costs;
    this.algorithm = algorithm;
    wholeLinks = new WholeLinks(whole);
    bends = nodeIds(ends);
    whole.junctions().stream()
        .filter(junction -> !junction.isZone())
        .forEach(junction -> bends.remove(junction.id()));
    shared = cutAt(bends, progress);
  }

  private static Set<Long> nodeIds(Collection<Place> places) {
    return places.stream()
        .filter(place -> !place.isZone())
        .map(Place::id)
        .collect(Collectors.toCollection(HashSet::new));
  }

  private Router cutAt(Set<Long> nodes, Progress progress) throws InputException {
    if (nodes.isEmpty()) {
      return new Router(new TurnGraph(whole), costs, algorithm);
    }
    RoadGraph cut = NetworkCompiler.compile(network, nodes, new Warnings(), progress);
    double[] times = wholeLinks.timesIn(cut, costs.times());
    return new Router(
        new TurnGraph(cut),
        new RouteCosts(costs.className(), costs.objectives(), times),
        algorithm);
  }

  /**
   * All that the other pairs' cuts add to the graph is places to turn round. So the shared graph's
   * answer stands unless it turns at one, and only then does the pair get a graph of its own.
   */
  public Answer find(Place from, Place to, RouteOptions options, Progress progress)
      throws InputException {
    Set<Long> own = nodeIds(List.of(from, to));
    own.retainAll(bends);
    Optional<Answer> answer = joined(shared.find(from, to, options, progress), own);
    return answer.isPresent()
        ? answer.get()
        : joined(cutAt(own, progress).find(from, to, options, progress), own).orElseThrow();
  }

  /** Empty if a route turns round at another pair's end. */
  private Optional<Answer> joined(Answer answer, Set<Long> own) {
    if (bends.isEmpty()) {
      return Optional.of(answer);
    }
    List<Route> routes = new ArrayList<>();
    for (Route route : answer.routes()) {
      List<Long> nodes = new ArrayList<>(route.nodes().subList(0, 1));
      List<Link> links = new ArrayList<>();
      for (int i = 1; i <= route.links().size(); i++) {
        Link link = wholeLinks.of(route.links().get(i - 1));
        Long node = route.nodes().get(i);
        if (i == route.links().size() || own.contains(node) || !bends.contains(node)) {
          nodes.add(node);
          links.add(link);
        } else if (!link.id().equals(wholeLinks.of(route.links().get(i)).id())) {
          return Optional.empty();
        }
      }
      routes.add(
          new Route(
              route.cost(),
              route.length(),
              route.time(),
              route.objectives(),
              nodes,
              links,
              route.dissimilarity()));
    }
    return Optional.of(new Answer(routes, answer.visited(), answer.seconds(), answer.cutShort()));
  }
}
