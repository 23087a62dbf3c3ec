package org.laneless.internal.flows.links;

import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.IPageSite;
import org.laneless.internal.editor.NetworkEditor;
import org.laneless.internal.panels.follow.MapView;
import org.laneless.internal.ui.Work;

/** A row for each link of the run that the active map shows. */
public final class LinkTableView extends MapView {
  /** Of the height that the view's stack shares with the map. */
  private static final double LEAST_SHARE = 0.4;

  public LinkTableView() {
    super("Open a map, or go to its tab, to list the flows on its links.");
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    Work.later(parent, this::makeRoom);
  }

  @Override
  protected Control createPanel(Composite parent, NetworkEditor editor, IPageSite site) {
    return new LinkTable(parent, editor).control();
  }

  /** The stack is sized for a few problems, which would leave room for one row. */
  private void makeRoom() {
    MPart part = getSite().getService(MPart.class);
    MUIElement stack = (part.getCurSharedRef() == null ? part : part.getCurSharedRef()).getParent();
    MUIElement around = stack == null ? null : stack.getParent();
    if (stack != null && around instanceof MPartSashContainer sash && !sash.isHorizontal()) {
      double others =
          sash.getChildren().stream()
              .filter(other -> other != stack && other.isToBeRendered() && other.isVisible())
              .mapToDouble(LinkTableView::weight)
              .sum();
      long wanted = Math.round(others * LEAST_SHARE / (1 - LEAST_SHARE));
      if (weight(stack) < wanted) {
        stack.setContainerData(Long.toString(wanted));
      }
    }
  }

  private static double weight(MUIElement element) {
    String data = String.valueOf(element.getContainerData());
    return data.matches("\\d+") ? Double.parseDouble(data) : 0;
  }
}
