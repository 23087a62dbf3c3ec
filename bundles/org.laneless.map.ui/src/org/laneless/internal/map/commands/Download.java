package org.laneless.internal.map.commands;

import org.eclipse.jface.dialogs.MessageDialog;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.edit.Additions;
import org.laneless.internal.map.tools.Desk;
import org.laneless.internal.panels.MapPreferences;
import org.laneless.internal.ui.Work;
import org.laneless.internal.web.Overpass;
import org.laneless.model.Coordinates;
import org.laneless.model.Network;
import org.laneless.model.Units;
import org.locationtech.jts.geom.Envelope;

/** Adds the roads in view from OpenStreetMap. */
final class Download {
  private static final String TITLE = "Download Roads";

  private Download() {}

  static boolean isPossible(Desk desk) {
    return desk.network().getCoordinates() == Coordinates.DEGREES
        && desk.network().getUnits() == Units.METRIC;
  }

  static void roadsInView(Desk desk) {
    Envelope box = desk.camera().visible();
    Overpass server = new Overpass(MapPreferences.overpassEndpoint());
    Warnings warnings = new Warnings();
    Work.modal(
            MapCommand.shell(),
            TITLE,
            progress -> {
              Network roads = server.roads(box, warnings, progress);
              return desk.site()
                  .document()
                  .read(progress, (own, reading) -> new Additions(own, roads));
            })
        .ifPresent(
            additions -> {
              desk.site().edit(TITLE, additions::addTo);
              if (additions.wayCount() == 0) {
                MessageDialog.openInformation(
                    MapCommand.shell(), TITLE, "The map already has all the roads in view.");
              } else {
                Work.showWarnings(MapCommand.shell(), TITLE, warnings.withFullLists());
              }
            });
  }
}
