package org.laneless.internal.ui.views;

import java.util.function.Function;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.viewers.ColumnViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.handlers.IHandlerService;
import org.laneless.internal.ui.Actions;

/** What the lists of maps and of problems both do. */
final class Lists {
  private Lists() {}

  /** Runs the body for one of the platform's commands while the view is active. */
  static void handle(IViewPart view, String command, Runnable body) {
    view.getSite()
        .getService(IHandlerService.class)
        .activateHandler(command, new ActionHandler(Actions.of(command, body)));
  }

  /** Native tips, because JFace's take the focus when they close, even from a dialog. */
  static void showTips(ColumnViewer list, Function<ViewerCell, String> tip) {
    Control control = list.getControl();
    control.addListener(
        SWT.MouseMove,
        event -> {
          ViewerCell cell = list.getCell(new Point(event.x, event.y));
          control.setToolTipText(
              cell == null || cell.getElement() == null
                  ? ""
                  : LegacyActionTools.escapeMnemonics(tip.apply(cell)));
        });
  }
}
