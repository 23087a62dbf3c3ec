package org.laneless.internal.report;

import java.util.List;
import org.laneless.internal.assignment.AssignmentSettings;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Networks;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.compile.NetworkCompiler;
import org.laneless.internal.core.run.Assignments;
import org.laneless.internal.core.run.ClassDemand;
import org.laneless.internal.core.run.Method;
import org.laneless.internal.core.run.Run;
import org.laneless.internal.core.run.RunSettings;
import org.laneless.internal.graph.Progress;
import org.laneless.model.ModelFactory;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.Way;
import org.laneless.model.Zone;
import org.laneless.model.values.Tags;
import org.laneless.model.values.TripMatrix;

/** Runs on a one-way street of capacity 1000 from zone 1 at node 11 to zone 2 at node 12. */
final class SmallRuns {
  private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;

  private SmallRuns() {}

  static Network street(String name) {
    Network network = Networks.mixedTraffic(name);
    Way way = FACTORY.createWay();
    way.setId(5);
    way.setTags(Tags.of("highway", "primary", "oneway", "yes", "name", name));
    way.setCapacity(1000.0);
    for (int id = 1; id <= 2; id++) {
      Node node = FACTORY.createNode();
      node.setId(10 + id);
      node.setX(105.8 + id * 0.01);
      node.setY(21);
      network.getNodes().add(node);
      way.getNodes().add(node);
      Zone zone = FACTORY.createZone();
      zone.setId(id);
      zone.setNode(node);
      network.getZones().add(zone);
    }
    network.getWays().add(way);
    return network;
  }

  /** Cars with the street's direction, and cars against it, which have no route. */
  static Run run(Network network, double along, double against) throws InputException {
    TripMatrix trips = new TripMatrix(new long[] {1, 2}, new double[] {0, along, against, 0});
    Warnings warnings = new Warnings();
    return Assignments.run(
        NetworkCompiler.compile(network, warnings, Progress.NONE),
        List.of(new ClassDemand("car", trips, true)),
        RunSettings.of(Method.UE, new AssignmentSettings(1e-6, 10, 1)),
        warnings,
        Progress.NONE);
  }
}
