package org.laneless.internal.routes;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.IPageSite;
import org.laneless.internal.editor.NetworkEditor;
import org.laneless.internal.panels.follow.MapView;
import org.laneless.internal.ui.Icons;

/** Routes and travel times on the active map. */
public final class RoutingView extends MapView {
  public RoutingView() {
    super("Open a map, or go to its tab, to find routes on it.");
  }

  @Override
  protected Control createPanel(Composite parent, NetworkEditor editor, IPageSite site) {
    return new RoutingPanel(parent, editor, site.getActionBars().getToolBarManager()).control();
  }

  static ImageDescriptor icon(String name) {
    return Icons.descriptor(RoutingView.class, name);
  }
}
