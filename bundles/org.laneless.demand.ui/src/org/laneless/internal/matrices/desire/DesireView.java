package org.laneless.internal.matrices.desire;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.IPageSite;
import org.laneless.internal.editor.NetworkEditor;
import org.laneless.internal.panels.follow.MapView;

/** Chooses the desire lines of the active map. Closing it takes them off. */
public final class DesireView extends MapView {
  public static final String ID = "org.laneless.desire.view";

  private final Map<NetworkEditor, DesirePanel> panels = new HashMap<>();

  public DesireView() {
    super("Open a map, or go to its tab, to see where its trips go.");
  }

  @Override
  protected Control createPanel(Composite parent, NetworkEditor editor, IPageSite site) {
    DesirePanel panel = new DesirePanel(parent, editor);
    panels.put(editor, panel);
    panel.control().addDisposeListener(event -> panels.remove(editor));
    return panel.control();
  }

  /** Shows the lines of a demand set: of one class, or with no name of all. */
  public void show(NetworkEditor editor, String set, String className) {
    Optional.ofNullable(panels.get(editor)).ifPresent(panel -> panel.choose(set, className));
  }
}
