package org.laneless.internal.panels.layers;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.IPageSite;
import org.laneless.internal.editor.NetworkEditor;
import org.laneless.internal.panels.ViewOptions;
import org.laneless.internal.panels.follow.MapView;

/** What the active map shows. */
public final class LayersView extends MapView {
  public LayersView() {
    super("Open a map, or go to its tab, to choose what it shows.");
  }

  @Override
  protected Control createPanel(Composite parent, NetworkEditor editor, IPageSite site) {
    return new LayersPanel(parent, editor, editor.getAdapter(ViewOptions.class)).control();
  }
}
