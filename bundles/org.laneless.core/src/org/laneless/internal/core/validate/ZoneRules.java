package org.laneless.internal.core.validate;

import com.carrotsearch.hppc.LongHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.core.edit.Edit;
import org.laneless.internal.core.edit.EditRefused;
import org.laneless.internal.core.prepare.Connectors;
import org.laneless.model.Connector;
import org.laneless.model.Element;
import org.laneless.model.VehicleClass;
import org.laneless.model.Zone;

/** Finds zones that have no connector, and those that a class cannot reach or leave. */
final class ZoneRules {
  /** How many other zones a place has no route to, or from, and the trips that are lost by it. */
  private record Loss(int zones, double trips) {}

  private record CutOff(Element place, Loss outward, Loss inward) {
    double trips() {
      return outward.trips + inward.trips;
    }
  }

  private final Survey survey;
  private final DemandRules demand;
  private final Report report;

  /** Those with no connector are left out, so that they are reported once. */
  private final List<Element> attached;

  private final int[] sites;

  private ZoneRules(Survey survey, DemandRules demand, Report report) {
    this.survey = survey;
    this.demand = demand;
    this.report = report;
    attached =
        survey.pulse.filter(
            List.copyOf(demand.places()),
            place -> !(place instanceof Zone zone && isLoose(survey, zone)));
    sites =
        attached.stream()
            .mapToInt(
                place -> place instanceof Zone zone ? survey.site(zone) : survey.vertex(place))
            .toArray();
  }

  static void check(Survey survey, List<Reach> reaches, DemandRules demand, Report report) {
    ZoneRules rules = new ZoneRules(survey, demand, report);
    rules.looseZones();
    for (int vehicles = 0; vehicles < reaches.size(); vehicles++) {
      rules.cutOffZones(reaches.get(vehicles), survey.classes.get(vehicles));
    }
  }

  private static boolean isLoose(Survey survey, Zone zone) {
    int site = survey.site(zone);
    return zone.getNode() == null && survey.firstArm(site) == survey.firstArm(site + 1);
  }

  private void looseZones() {
    for (boolean matters : List.of(true, false)) {
      List<Zone> loose =
          survey.pulse.filter(
              survey.zones, zone -> isLoose(survey, zone) && demand.matters(zone) == matters);
      report
          .of(Rule.NO_CONNECTOR, matters ? Severity.ERROR : Severity.WARNING, loose)
          .fixByPlan("Generate connectors", "Generate connectors for them all", ZoneRules::connect)
          .say(
              "zones have no connector",
              zone -> Words.name(zone) + " has no connector, so no trip can start or end there");
    }
  }

  private void cutOffZones(Reach reach, VehicleClass vehicles) {
    List<CutOff> cutOff = new ArrayList<>();
    for (int i = 0; i < sites.length; i++) {
      survey.pulse.beat();
      CutOff each =
          new CutOff(
              attached.get(i), loss(reach, vehicles, i, true), loss(reach, vehicles, i, false));
      if (each.outward.zones + each.inward.zones > 0) {
        cutOff.add(each);
      }
    }
    for (boolean spoils : List.of(true, false)) {
      List<CutOff> some =
          survey.pulse.filter(cutOff, each -> (demand.isEmpty() || each.trips() > 0) == spoils);
      Report.Repeats<CutOff> repeats =
          report.of(
              Rule.CUT_OFF_ZONE,
              spoils ? Severity.ERROR : Severity.WARNING,
              some,
              each -> List.of(each.place));
      if (some.stream()
          .allMatch(each -> each.place instanceof Zone zone && zone.getNode() == null)) {
        repeats.fixByPlan(
            "Add connectors to the main network",
            "Add connectors from them all to the main network",
            all -> connect(all.stream().map(each -> (Zone) each.place).toList()));
      }
      repeats.say(
          "zones are cut off for "
              + vehicles.getName()
              + " traffic"
              + (spoils ? "" : ", which loses no trips by it"),
          each -> message(vehicles, each));
    }
  }

  /** Two places that both join the main part have a route. Only the others need a search. */
  private Loss loss(Reach reach, VehicleClass vehicles, int index, boolean outward) {
    if (reach.joinsMain(sites[index], outward)) {
      return new Loss(0, 0);
    }
    BitSet reached = new BitSet();
    reach.flood(sites[index], outward, reached);
    LongHashSet missed = new LongHashSet();
    for (int other = 0; other < sites.length; other++) {
      survey.pulse.beat();
      if (!reached.get(sites[other])) {
        missed.add(attached.get(other).getId());
      }
    }
    return new Loss(missed.size(), demand.trips(vehicles, attached.get(index), outward, missed));
  }

  private String message(VehicleClass vehicles, CutOff each) {
    String verb =
        each.outward.zones == 0 ? "reach" : each.inward.zones == 0 ? "leave" : "reach or leave";
    int others = sites.length - 1;
    int missed = Math.max(each.outward.zones, each.inward.zones);
    String extent =
        missed == others
            ? ""
            : String.format(Locale.ROOT, " for %,d of the %,d other zones", missed, others);
    String cost =
        demand.isEmpty()
            ? ""
            : each.trips() > 0
                ? ", which loses " + Words.trips(each.trips())
                : ", but loses no trips by it";
    return vehicles.getName()
        + " traffic cannot "
        + verb
        + " "
        + Words.name(each.place)
        + extent
        + cost;
  }

  private static Document.Reader<Consumer<Edit>> connect(List<Zone> zones) {
    return (network, progress) -> {
      try {
        List<Connector> proposed = Connectors.propose(network, zones, new Warnings(), progress);
        return edit -> add(edit, proposed);
      } catch (InputException impossible) {
        throw new InputException(
            impossible.getMessage() + ". Mend that, and then generate connectors.");
      }
    };
  }

  private static void add(Edit edit, List<Connector> proposed) {
    Set<List<Element>> known = new HashSet<>();
    edit.network()
        .getConnectors()
        .forEach(each -> known.add(Arrays.asList(each.getZone(), each.getNode())));
    List<Connector> added =
        proposed.stream()
            .filter(each -> known.add(Arrays.asList(each.getZone(), each.getNode())))
            .toList();
    if (added.isEmpty()) {
      throw new EditRefused(
          "No connector can be added: a zone needs a position, and a road that this traffic can reach and leave.");
    }
    added.forEach(edit::addNew);
  }
}
