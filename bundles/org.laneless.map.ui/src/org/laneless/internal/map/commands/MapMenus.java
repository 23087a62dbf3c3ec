package org.laneless.internal.map.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.IMenuService;

/** Gives a map its context menu, and the Edit menu's commands. */
public final class MapMenus {
  private static final Map<String, MapCommand> EDIT_MENU =
      Map.of(
          IWorkbenchCommandConstants.EDIT_DELETE, MapCommand.DELETE,
          IWorkbenchCommandConstants.EDIT_CUT, MapCommand.CUT,
          IWorkbenchCommandConstants.EDIT_COPY, MapCommand.COPY,
          IWorkbenchCommandConstants.EDIT_PASTE, MapCommand.PASTE,
          IWorkbenchCommandConstants.EDIT_SELECT_ALL, MapCommand.SELECT_ALL);

  private MapMenus() {}

  public static void install(IEditorSite site, Control map) {
    MenuManager menu = new MenuManager();
    IMenuService menus = site.getService(IMenuService.class);
    menus.populateContributionManager(menu, "popup:org.laneless.map");
    map.setMenu(menu.createContextMenu(map));

    // Only while the map is showing, so that the other tabs' text fields keep these keys.
    IHandlerService handlers = site.getService(IHandlerService.class);
    List<IHandlerActivation> active = new ArrayList<>();
    Runnable release =
        () -> {
          handlers.deactivateHandlers(active);
          active.clear();
        };
    map.addListener(
        SWT.FocusIn,
        event -> {
          if (active.isEmpty()) {
            EDIT_MENU.forEach(
                (id, command) -> active.add(handlers.activateHandler(id, MapHandler.of(command))));
          }
        });
    map.getParent().addListener(SWT.Hide, event -> release.run());
    map.addListener(
        SWT.Dispose,
        event -> {
          release.run();
          menus.releaseContributions(menu);
          menu.dispose();
        });
  }
}
