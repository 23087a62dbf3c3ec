package org.laneless.design;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.laneless.api.Arguments;
import org.laneless.api.Monitor;
import org.laneless.api.Parameter;
import org.laneless.api.Refusal;
import org.laneless.api.Roads;
import org.laneless.api.problem.City;
import org.laneless.api.problem.MapProblem;
import org.laneless.api.problem.Solution;

/** Network design: the projects within a budget that leave drivers the least time on the road. */
public final class DesignProblem implements MapProblem {
  private static final Parameter<Map<String, Double>> SCENARIOS =
      Parameter.scenarioAmounts("projects", "Projects and costs")
          .withHelp("Scenarios that could be built, each with its cost.");
  private static final Parameter<List<Integer>> LINKS =
      Parameter.links("links", "Candidate links", 0)
          .withHelp("Each is a project too: it is closed unless it is chosen.");
  private static final Parameter<String> LINK_COSTS =
      Parameter.text("link-costs", "Costs of the links", "1")
          .withHelp("One cost for each candidate link, with commas between, or one for them all.");
  private static final Parameter<Boolean> BOTH_WAYS =
      Parameter.flag("both-ways", "Links go both ways")
          .withHelp("A candidate link and the one in the opposite direction are one project.");
  private static final Parameter<Double> BUDGET =
      Parameter.number("budget", "Budget", Double.NaN, 0, Double.POSITIVE_INFINITY)
          .withHelp("The most to spend, in the unit of the costs.");
  private static final Parameter<Double> GAP =
      Parameter.number("gap", "Relative gap", 1e-6, 1e-12, 0.01)
          .withHelp("How closely each equilibrium is solved. Small savings need a small gap.");
  private static final Parameter<Integer> RUNS =
      Parameter.wholeNumber("runs", "Most plans to judge", 128, 2, 100_000)
          .withHelp("With no more affordable plans than this, all of them are judged.");

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(SCENARIOS, LINKS, LINK_COSTS, BOTH_WAYS, BUDGET, GAP, RUNS);
  }

  @Override
  public Solution solve(City city, Arguments arguments, Monitor monitor) throws Refusal {
    List<Project> projects = new ArrayList<>();
    arguments
        .get(SCENARIOS)
        .forEach((name, cost) -> projects.add(new Project(name, cost, Set.of(name), Set.of())));
    projects.addAll(linkProjects(city.roads(), arguments));
    if (projects.isEmpty()) {
      throw new Refusal("There is nothing to choose from. Give scenarios a cost, or pick links.");
    }
    double gap = arguments.get(GAP);
    monitor.report("Finding the traffic with nothing built", Double.NaN);
    Variants variants = new Variants(city, projects, gap);
    PlanSearch search =
        new PlanSearch(
            projects.stream().mapToDouble(Project::cost).toArray(),
            arguments.get(BUDGET),
            arguments.get(RUNS),
            variants,
            monitor);
    List<Plan> plans = search.run();
    Plan chosen = choose(plans, gap);
    monitor.report("Finding the flows of the chosen plan", Double.NaN);
    Appraisal appraisal = new Appraisal(projects, plans, chosen, city.roads().isMetric());
    Solution solution = appraisal.solution(arguments.get(BUDGET), gap, search);
    Changes.draw(
        solution,
        chosen.projects().stream().mapToObj(projects::get).toList(),
        city.roads(),
        variants.traffic(new BitSet()),
        variants.traffic(chosen.projects()));
    return solution;
  }

  /** The cheapest plan that is as good as the best, as far as the gap can tell. */
  private static Plan choose(List<Plan> plans, double gap) {
    Plan best = plans.stream().min(Plan.BEST_FIRST).orElseThrow();
    return plans.stream()
        .filter(best::servesAs)
        .filter(plan -> plan.time() <= best.time() * (1 + gap))
        .min(
            Comparator.comparingDouble(Plan::cost)
                .thenComparingInt(plan -> plan.projects().cardinality())
                .thenComparingDouble(Plan::time))
        .orElseThrow();
  }

  private static List<Project> linkProjects(Roads roads, Arguments arguments) throws Refusal {
    List<Integer> links = arguments.get(LINKS);
    String[] costs = arguments.get(LINK_COSTS).split(",", -1);
    if (costs.length != 1 && costs.length != links.size()) {
      throw new Refusal(
          "The number of link costs (%s) is not that of the candidate links (%s). Give one for each, or one for them all."
              .formatted(costs.length, links.size()));
    }
    List<Project> projects = new ArrayList<>();
    Set<Integer> taken = new HashSet<>();
    for (int i = 0; i < links.size(); i++) {
      int link = links.get(i);
      Set<Integer> own = new TreeSet<>(Set.of(link));
      if (arguments.get(BOTH_WAYS)) {
        IntStream.range(0, roads.linkCount())
            .filter(
                other -> roads.from(other) == roads.to(link) && roads.to(other) == roads.from(link))
            .boxed()
            .min(
                Comparator.comparingDouble(
                    other -> Math.abs(roads.length(other) - roads.length(link))))
            .ifPresent(own::add);
      }
      String name =
          "%s %s (%s %s %s)"
              .formatted(
                  roads.streetName(link).isEmpty() ? "link" : roads.streetName(link) + ", link",
                  roads.linkId(link),
                  roads.place(roads.from(link)).id(),
                  own.size() > 1 ? "to and from" : "to",
                  roads.place(roads.to(link)).id());
      if (own.stream().anyMatch(taken::contains)) {
        throw new Refusal("Two projects have " + name + ". Pick it once.");
      }
      taken.addAll(own);
      projects.add(new Project(name, cost(costs[costs.length == 1 ? 0 : i]), Set.of(), own));
    }
    return projects;
  }

  private static double cost(String text) throws Refusal {
    String wrong = "The link cost \"" + text + "\" must be a number that is not negative.";
    try {
      double cost = new BigDecimal(text.strip()).doubleValue();
      if (cost < 0 || Double.isInfinite(cost)) {
        throw new Refusal(wrong);
      }
      return cost;
    } catch (NumberFormatException notANumber) {
      throw new Refusal(wrong);
    }
  }
}
