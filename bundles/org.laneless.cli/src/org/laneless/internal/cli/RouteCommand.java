package org.laneless.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.run.PairRouter;
import org.laneless.internal.core.run.RouteCosts;
import org.laneless.internal.core.run.RouteCosts.Objective;
import org.laneless.internal.core.run.Router.Answer;
import org.laneless.internal.core.run.Router.Place;
import org.laneless.internal.io.RouteEnds;
import org.laneless.internal.io.RouteEnds.Pair;
import org.laneless.internal.io.RunTimes;
import org.laneless.internal.io.UsualClass;
import org.laneless.internal.routing.Algorithm;
import org.laneless.internal.routing.RouteOptions;
import org.laneless.model.Network;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

@Command(name = "route", description = "Find the best routes between nodes or zones.")
final class RouteCommand extends Subcommand {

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
      description = "What to minimise. Default: time.")
  private Objective cost = Objective.TIME;

  @Option(
      names = "--objectives",
      split = ",",
      paramLabel = "NAME",
      description =
          "For pareto and hmoco, two or more of ${COMPLETION-CANDIDATES}. Default: time and length.")
  private List<Objective> objectives = new ArrayList<>();

  @Option(
      names = "--run",
      paramLabel = "DIR",
      description = "Use the congested times of this assignment's results.")
  private @Nullable Path run;

  @Mixin private AlgorithmOptions search = new AlgorithmOptions();

  @Option(names = "--json", description = "Print a line of JSON for each pair.")
  private boolean json;

  RouteCommand(Console console) {
    super(console);
  }

  @Override
  void addOptionsOfPlugIns(List<String> arguments) throws InputException {
    search.addOptionsOfPlugIns(commandLine(), arguments);
  }

  @Override
  public Integer call() throws InputException {
    Algorithm algorithm = search.algorithm(commandLine(), console.warnings());
    RouteOptions options = search.options(commandLine());
    List<Objective> minimised = minimised(algorithm);
    List<Pair> wanted = wanted();
    Network network = source.read(console);
    source.applyScenario(network, console);
    List<Place> ends = Places.of(wanted, network, source.file, console);
    source.filter(network);
    source.connect(network, console);
    RoadGraph graph = source.compile(network, console);
    RouteCosts costs = new RouteCosts(className(graph), minimised, times(graph));
    PairRouter router =
        source.naming(() -> new PairRouter(network, graph, costs, algorithm, ends, console));
    for (int i = 0; i < ends.size(); i += 2) {
      console.checkCancelled();
      Place start = ends.get(i);
      Place end = ends.get(i + 1);
      Answer answer = router.find(start, end, options, console);
      answer
          .cutShort()
          .ifPresent(
              why ->
                  console
                      .warnings()
                      .add("A search was cut short: " + why, start.id() + " to " + end.id()));
      console
          .out()
          .println(
              json
                  ? RouteText.json(start, end, answer, minimised)
                  : RouteText.plain(start, end, answer, network.getUnits()));
      console.checkWritten();
    }
    return Laneless.DONE;
  }

  private List<Objective> minimised(Algorithm algorithm) {
    boolean several = algorithm.problem() == Algorithm.Problem.SEVERAL_OBJECTIVES;
    if (objectives.isEmpty()) {
      return several
          ? List.of(cost, cost == Objective.LENGTH ? Objective.TIME : Objective.LENGTH)
          : List.of(cost);
    } else if (!several || Set.copyOf(objectives).size() < Math.max(2, objectives.size())) {
      throw new ParameterException(
          commandLine(),
          "--objectives names two or more, each once, and is for pareto and hmoco, or a plug-in of their kind");
    }
    if (commandLine().getParseResult().hasMatchedOption("--cost") && cost != objectives.get(0)) {
      console.warnings().add("--cost has no effect with --objectives, whose first is the cost");
    }
    return objectives;
  }

  private double[] times(RoadGraph graph) throws InputException {
    Path folder = run;
    return folder == null
        ? RouteCosts.freeFlow(graph)
        : RunTimes.read(folder, graph, console.warnings(), console);
  }

  private String className(RoadGraph graph) {
    return vehicles != null ? vehicles : UsualClass.of(graph);
  }

  private List<Pair> wanted() throws InputException {
    String start = from;
    String end = to;
    Path file = pairs;
    if (file != null && start == null && end == null) {
      return RouteEnds.read(file, console.reading(), console.warnings(), console);
    } else if (file == null && start != null && end != null) {
      return List.of(new Pair(start, end, "--from " + start + " --to " + end));
    }
    throw new ParameterException(commandLine(), "Give either --from and --to, or --pairs");
  }
}
