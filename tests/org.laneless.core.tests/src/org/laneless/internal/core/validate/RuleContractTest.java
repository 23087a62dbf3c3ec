package org.laneless.internal.core.validate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.laneless.api.validation.ValidationRule;
import org.laneless.internal.core.extension.Contribution;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Network;
import org.laneless.model.Way;

class RuleContractTest extends Block {
  /** The trial rule has the id of a built-in finding. */
  private static final String TRIAL = "org.laneless.core:island";

  private static void surface(Way way, String value) {
    way.setTags(way.getTags().with("trial:surface", value));
  }

  private List<Finding> alone(Contribution<ValidationRule> rule, Network map) {
    Inspection inspection = new Inspection(map, Progress.NONE);
    inspection.apply(rule);
    return inspection.report.findings();
  }

  @Test
  void everyRulePassesASoundMapAndRepeatsItselfOnABrokenOne() {
    assertEquals(12, Validator.RULES.all().size());
    Validator.RULES.all().forEach(rule -> assertEquals(List.of(), alone(rule, network), rule.id()));
    surface(south, "mud");
    sketch.way(4, STREET, 1);
    sketch.zone(1, Double.NaN, 0);
    for (Contribution<ValidationRule> rule : Validator.RULES.all()) {
      assertFalse(rule.name().isBlank());
      List<String> first = alone(rule, network).stream().map(Finding::message).toList();
      assertEquals(first, alone(rule, network).stream().map(Finding::message).toList());
      assertTrue(first.stream().noneMatch(message -> message.contains("failed")), rule.id());
    }
  }

  @Test
  void aFindingHasItsElementsAndAnIdOfItsOwn() {
    surface(south, "mud");
    assertEquals(
        List.of(
            new Finding(
                TRIAL,
                Severity.ERROR,
                "Phố Huế is mud",
                List.of(south, sketch.node(1)),
                List.of(new Spot(500, 0)),
                List.of())),
        check());
    assertFalse(check().get(0).stopsRun());
  }

  @Test
  void aRuleCanGoFromLinksToWays() {
    surface(south, "measure");
    assertEquals(List.of("1000.0 m", "1000.0 m"), check().stream().map(Finding::message).toList());
  }

  @Test
  void repeatsAreGrouped() {
    for (int id = 10; id < 17; id++) {
      surface(sketch.way(id, STREET, 1, 3), "sand");
    }
    List<Finding> findings = found(TRIAL);
    assertEquals(2, findings.size(), "the way drawn last stays apart");
    assertEquals(
        "6 findings of \"Surfaces\". The first: way 10 is sand", findings.get(1).message());
  }

  @Test
  void aRuleThatFailsIsOneWarningAndTheOthersStillRun() {
    surface(south, "mud");
    sketch.zone(1, 10, 10);
    Map<String, String> causes =
        Map.of(
            "throw",
            "failed: IllegalStateException: no luck",
            "blank",
            "has no message",
            "stop",
            "was not cancelled",
            "refuse",
            "cannot use this map: it has no survey");
    causes.forEach(
        (fault, cause) -> {
          surface(network.getWays().get(3), fault);
          List<Finding> findings = found(TRIAL);
          assertEquals(
              List.of(Severity.WARNING), findings.stream().map(Finding::severity).toList());
          String message = findings.get(0).message();
          assertTrue(message.startsWith("\"Surfaces\"") && message.contains(cause), message);
          assertEquals(1, found("no-connector").size());
        });
  }
}
