package org.laneless.internal.core.validate;

import java.util.List;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Network;

/** The one validator, for the editor, the workspace and the command line. */
public final class Validator {
  private Validator() {}

  /**
   * What is wrong with the network, errors first and in the same order every time. It changes
   * nothing, takes any network however broken, and looks for cancellation every few milliseconds.
   */
  public static List<Finding> check(Network network, Progress progress) {
    Pulse pulse = new Pulse(progress);
    Report report = new Report(network, pulse);
    IdRules.check(network, report, pulse);
    return report.findings();
  }
}
