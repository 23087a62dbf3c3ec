package org.laneless.internal.report;

import org.laneless.internal.core.run.Run;

/** What the map and the report call a run. */
final class RunWords {
  private RunWords() {}

  static String title(Run run) {
    String name = run.graph().about().name();
    return name.isBlank() ? "Assigned traffic" : name + ": assigned traffic";
  }

  static String method(Run run) {
    String method = run.settings().method();
    return method.equals("ue") ? "User equilibrium" : "Method " + method;
  }
}
