package org.laneless.internal.core.validate;

import java.util.List;
import org.laneless.model.Element;

/**
 * Something that is wrong with a network, or a group of its repeats.
 *
 * @param rule a stable id, such as "near-miss"
 * @param elements what to select and zoom to; empty for a setting
 * @param spots one for each repeat that has a position
 */
public record Finding(
    String rule,
    Severity severity,
    String message,
    List<Element> elements,
    List<Spot> spots,
    List<Fix> fixes) {

  /** Whether it is about a scenario's changes, and not the network. */
  public boolean isOfScenario() {
    return rule.equals(Rule.LOST_CHANGE.id());
  }

  /** Whether a run would be meaningless, and not only lose some trips. */
  public boolean stopsRun() {
    return severity == Severity.ERROR && Rule.stopsRun(rule);
  }

  /** Whether a run repeats it among its own warnings. */
  public boolean skewsRun() {
    return severity == Severity.ERROR || (severity == Severity.WARNING && Rule.skewsRun(rule));
  }
}
