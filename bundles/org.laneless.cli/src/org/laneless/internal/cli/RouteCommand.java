package org.laneless.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.run.Router;
import org.laneless.internal.core.run.Router.Answer;
import org.laneless.internal.core.run.Router.Place;
import org.laneless.internal.io.RouteEnds;
import org.laneless.internal.io.RouteEnds.Pair;
import org.laneless.model.Network;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

@Command(name = "route", description = "Find the best route between nodes or zones.")
final class RouteCommand extends Subcommand {
  enum Algorithm {
    DIJKSTRA
  }

  @Mixin private NetworkOptions source = new NetworkOptions();

  @Option(
      names = "--from",
      paramLabel = "ID",
      description = "A node, or else a zone. zone:ID always means a zone.")
  private @Nullable String from;

  @Option(names = "--to", paramLabel = "ID", description = "Likewise.")
  private @Nullable String to;

  @Option(
      names = "--pairs",
      paramLabel = "CSV",
      description = "Many routes, from the columns from and to.")
  private @Nullable Path pairs;

  @Option(
      names = "--class",
      paramLabel = "NAME",
      description = "The vehicle class. Default: the only one, or else car.")
  private @Nullable String vehicles;

  @Option(
      names = "--cost",
      paramLabel = "time|length",
      description = "What to minimise. Default: time, at free flow.")
  private Router.Cost cost = Router.Cost.TIME;

  @Option(names = "--algorithm", paramLabel = "NAME", description = "dijkstra, the default.")
  Algorithm algorithm = Algorithm.DIJKSTRA;

  @Option(names = "--json", description = "Print a line of JSON for each pair.")
  private boolean json;

  RouteCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() throws InputException {
    List<Pair> wanted = wanted();
    Network network = source.read(console);
    List<Place> ends = Places.of(wanted, network, source.file, console);
    source.filter(network);
    source.connect(network, console);
    Set<Long> nodes =
        ends.stream().filter(end -> !end.isZone()).map(Place::id).collect(Collectors.toSet());
    RoadGraph graph = source.compile(network, nodes, console);
    Router router = source.naming(() -> new Router(graph, className(graph), cost));
    for (int i = 0; i < ends.size(); i += 2) {
      console.checkCancelled();
      Place start = ends.get(i);
      Place end = ends.get(i + 1);
      Answer answer = router.find(start, end);
      console
          .out()
          .println(
              json
                  ? RouteText.json(start, end, answer)
                  : RouteText.plain(start, end, answer, network.getUnits()));
    }
    return Laneless.DONE;
  }

  private String className(RoadGraph graph) {
    if (vehicles != null) {
      return vehicles;
    }
    return graph.classes().size() == 1 ? graph.classes().get(0).name() : "car";
  }

  private List<Pair> wanted() throws InputException {
    String start = from;
    String end = to;
    Path file = pairs;
    if (file != null && start == null && end == null) {
      return RouteEnds.read(file, console.warnings(), console);
    } else if (file == null && start != null && end != null) {
      return List.of(new Pair(start, end, "--from " + start + " --to " + end));
    }
    throw new ParameterException(commandLine(), "Give either --from and --to, or --pairs");
  }
}
