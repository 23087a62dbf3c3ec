package org.laneless.internal.matrices.tools;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Shell;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.attributes.Numbers;
import org.laneless.internal.core.prepare.Connectors;
import org.laneless.internal.editor.MapSite;
import org.laneless.internal.ui.Ask;
import org.laneless.internal.ui.Work;
import org.laneless.model.Connector;
import org.laneless.model.Zone;

/** Offers to join zones to the roads, before a tool that needs routes between them. */
final class Connecting {
  private static final String GENERATE = "Generate Connectors";

  private Connecting() {}

  /** Returns whether to go on to the tool. */
  static boolean offer(Shell parent, String title, MapSite site) {
    List<Zone> loose = Connectors.unconnectedZones(site.document().network());
    if (loose.isEmpty()) {
      return true;
    }
    String question =
        "No connector joins %s to the roads, so no trip can start or end there."
            .formatted(
                loose.size() == 1
                    ? "zone " + loose.get(0).getId()
                    : Numbers.count(loose.size(), "zone"));
    int answer = Ask.choice(parent, title, question, GENERATE, "Go On Without", "Cancel");
    return answer == 1 || answer == 0 && connect(parent, site, loose);
  }

  private static boolean connect(Shell parent, MapSite site, List<Zone> zones) {
    Warnings warnings = new Warnings();
    Optional<List<Connector>> made =
        Work.modal(
            parent,
            GENERATE,
            progress ->
                site.document()
                    .read(
                        progress,
                        (network, reading) ->
                            Connectors.propose(network, zones, warnings, reading)));
    if (made.isEmpty() || !site.edit(GENERATE, edit -> edit.addAll(made.get()))) {
      return false;
    }
    Work.showWarnings(parent, GENERATE, warnings.messages());
    return true;
  }
}
