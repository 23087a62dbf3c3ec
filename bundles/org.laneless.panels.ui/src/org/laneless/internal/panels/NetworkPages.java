package org.laneless.internal.panels;

import java.util.function.BiConsumer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.laneless.internal.core.attributes.RoadTypes;
import org.laneless.internal.core.attributes.Settings;
import org.laneless.internal.core.attributes.VehicleClasses;
import org.laneless.internal.editor.MapSite;
import org.laneless.internal.panels.pages.CataloguePage;
import org.laneless.internal.panels.pages.SettingsForm;
import org.laneless.model.Network;

/** The editor's tabs after the map. They show one document, so a reload needs new ones. */
public final class NetworkPages {
  private NetworkPages() {}

  public static void create(Composite parent, MapSite site, BiConsumer<String, Control> addPage) {
    Network network = site.document().network();
    addPage.accept(
        "File Information",
        SettingsForm.page(parent, site, () -> Settings.fileInformation(network)));
    addPage.accept(
        "Vehicle Classes",
        new CataloguePage<>(
                parent,
                site,
                new VehicleClasses(network),
                "Vehicle classes",
                "Each class has its own demand and routes. All share the road, each vehicle counting for its flow units.",
                () -> Settings.buses(network))
            .control());
    addPage.accept(
        "Road Types",
        new CataloguePage<>(
                parent,
                site,
                new RoadTypes(network),
                "Road types",
                "A way takes these defaults where it has no width, speed or access of its own.",
                () -> Settings.signals(network))
            .control());
  }
}
