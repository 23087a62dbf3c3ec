package org.laneless.internal.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.laneless.internal.core.prepare.Connectors.Placing;
import org.laneless.internal.core.run.Fingerprint;
import org.laneless.internal.core.run.HourlyProfile;
import org.laneless.internal.core.run.RunSettings;

/**
 * What to run.
 *
 * @param demandSet empty for the base demand
 * @param scenario empty for the base
 * @param profile for a sequence of static runs, which takes the demand as daily
 * @param lowestRoadType kept once the scenario is applied, or empty for all. It is stored only as
 *     an option of the sources
 * @param fromBase whether a scenario starts from the base's solution, which changes last digits
 * @param connectors for the zones that have none
 */
public record RunRequest(
    String name,
    String demandSet,
    String scenario,
    RunSettings settings,
    Optional<HourlyProfile> profile,
    String lowestRoadType,
    boolean fromBase,
    Placing connectors,
    Sources sources) {

  /**
   * How the network was come by. A run records this and does not read it.
   *
   * @param options of the command line, which changed the network after it was read
   */
  public record Sources(List<Fingerprint> files, Map<String, List<String>> options) {
    public static final Sources NONE = new Sources(List.of(), Map.of());
  }

  public RunRequest(
      String name,
      String demandSet,
      String scenario,
      RunSettings settings,
      Optional<HourlyProfile> profile) {
    this(name, demandSet, scenario, settings, profile, "", false, Placing.SPREAD, Sources.NONE);
  }

  /** Of the base and its base demand. */
  public static RunRequest of(String name, RunSettings settings) {
    return new RunRequest(name, "", "", settings, Optional.empty());
  }

  public RunRequest from(Sources others) {
    return new RunRequest(
        name, demandSet, scenario, settings, profile, lowestRoadType, fromBase, connectors, others);
  }

  public RunRequest with(RunSettings others) {
    return new RunRequest(
        name, demandSet, scenario, others, profile, lowestRoadType, fromBase, connectors, sources);
  }

  public RunRequest downTo(String roadType) {
    return new RunRequest(
        name, demandSet, scenario, settings, profile, roadType, fromBase, connectors, sources);
  }

  /** A run that was called after its scenario is called after this one. */
  RunRequest withScenario(String other) {
    String called = name.equals(scenario) ? other : name;
    return new RunRequest(
        called, demandSet, other, settings, profile, lowestRoadType, fromBase, connectors, sources);
  }

  RunRequest ofBase() {
    return new RunRequest(
        "Base", demandSet, "", settings, profile, lowestRoadType, false, connectors, sources);
  }

  RunRequest afterBase(String scenarioName) {
    boolean warm = settings.method().remembers();
    return new RunRequest(
        scenarioName,
        demandSet,
        scenarioName,
        settings,
        profile,
        lowestRoadType,
        warm,
        connectors,
        sources);
  }
}
