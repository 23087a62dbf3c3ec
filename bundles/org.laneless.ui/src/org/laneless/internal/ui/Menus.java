package org.laneless.internal.ui;

import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;

/** Menus that are filled each time that they open. */
public final class Menus {
  private Menus() {}

  public static MenuManager filledBy(IMenuListener items) {
    MenuManager manager = new MenuManager();
    manager.setRemoveAllWhenShown(true);
    manager.addMenuListener(items);
    return manager;
  }

  /** Gives the control a context menu. */
  public static void attach(Control control, IMenuListener items) {
    control.setMenu(filledBy(items).createContextMenu(control));
  }

  /** A button that drops its menu down. */
  public static Button button(Composite parent, String label, IMenuListener items) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(label + " ▾");
    MenuManager manager = filledBy(items);
    Menu menu = manager.createContextMenu(button);
    button.setMenu(menu);
    button.addListener(
        SWT.Selection,
        event -> {
          menu.setLocation(button.toDisplay(0, button.getSize().y));
          menu.setVisible(true);
        });
    button.addListener(SWT.Dispose, event -> manager.dispose());
    return button;
  }
}
