package org.laneless.internal.core.validate;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.laneless.internal.core.Networks;
import org.laneless.internal.core.Sketch;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Connector;
import org.laneless.model.Demand;
import org.laneless.model.ModelFactory;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.TurnRestriction;
import org.laneless.model.Way;
import org.laneless.model.Zone;
import org.laneless.model.values.TripMatrix;

/** A sound block of four two-way streets, 1 km a side, for tests to spoil. */
abstract class Block {
  static final String STREET = "highway=residential";
  static final ModelFactory FACTORY = ModelFactory.eINSTANCE;

  final Sketch sketch = new Sketch();
  final Network network = sketch.network;
  final Way south;

  Block() {
    sketch.node(1, 0, 0);
    sketch.node(2, 1000, 0);
    sketch.node(3, 1000, 1000);
    sketch.node(4, 0, 1000);
    south = sketch.way(1, STREET + " + name=Phố Huế", 1, 2);
    sketch.way(2, STREET, 2, 3);
    sketch.way(3, STREET, 3, 4);
    sketch.way(4, STREET, 4, 1);
  }

  List<Finding> check() {
    Network before = EcoreUtil.copy(network);
    List<Finding> findings = Validator.check(network, Progress.NONE);
    assertTrue(EcoreUtil.equals(before, network), "checking changed the network");
    return findings;
  }

  List<Finding> found(String rule) {
    return check().stream().filter(finding -> finding.rule().equals(rule)).toList();
  }

  void assertSound() {
    assertEquals(List.of(), check().stream().map(Finding::message).toList());
  }

  /** The rule's only finding, once each of its fixes has removed it and has been undone. */
  Finding mended(String rule, Severity severity) {
    List<Finding> findings = found(rule);
    assertEquals(1, findings.size(), check().toString());
    Finding finding = findings.get(0);
    assertEquals(severity, finding.severity());
    assertFalse(finding.fixes().isEmpty());
    finding
        .fixes()
        .forEach(fix -> tryFix(fix, () -> assertEquals(List.of(), found(rule), fix.label())));
    return finding;
  }

  void tryFix(Fix fix, Runnable whileFixed) {
    Network before = EcoreUtil.copy(network);
    Document document = new Document(network);
    document.edit(fix.label(), assertDoesNotThrow(() -> document.read(Progress.NONE, fix.plan())));
    whileFixed.run();
    document.undo();
    assertTrue(EcoreUtil.equals(before, network), "undoing " + fix.label());
  }

  Zone zoneAt(long id, long nodeId) {
    Node node = sketch.node(nodeId);
    Zone zone = sketch.zone(id, node.getX() + 20, node.getY() + 20);
    Connector connector = FACTORY.createConnector();
    connector.setId(network.getConnectors().size() + 1);
    connector.setZone(zone);
    connector.setNode(node);
    network.getConnectors().add(connector);
    return zone;
  }

  Demand demand(String vehicles, String trips) {
    Demand demand = FACTORY.createDemand();
    demand.setVehicleClass(Networks.vehicleClass(network, vehicles).orElse(null));
    demand.setTrips(TripMatrix.valueOf(trips));
    network.getDemands().add(demand);
    return demand;
  }

  TurnRestriction turn(Way from, long via, Way to) {
    TurnRestriction turn = FACTORY.createTurnRestriction();
    turn.setFrom(from);
    turn.setViaNode(sketch.node(via));
    turn.setTo(to);
    network.getTurnRestrictions().add(turn);
    return turn;
  }
}
