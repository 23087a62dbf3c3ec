package org.laneless.internal.panels.follow;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.swt.widgets.Control;
import org.laneless.internal.core.edit.Change;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.editor.MapSite;
import org.laneless.internal.editor.NetworkEditor;

/** Tells a panel of one editor's loads, edits and selections, for as long as its control lasts. */
public final class EditorLink {
  /** What a panel hears. */
  public interface Panel {
    /** A document has opened, or has gone. */
    void loaded();

    void changed(Change change);

    void selected();
  }

  private final NetworkEditor editor;
  private final Panel panel;
  private Runnable detach = () -> {};

  public EditorLink(NetworkEditor editor, Panel panel) {
    this.editor = editor;
    this.panel = panel;
  }

  public void connect(Control control) {
    Runnable listener = this::attach;
    editor.addLoadListener(listener);
    control.addDisposeListener(
        event -> {
          editor.removeLoadListener(listener);
          detach.run();
        });
    attach();
  }

  /** Empty while no network is loaded. */
  public Optional<MapSite> site() {
    return Optional.ofNullable(editor.getAdapter(MapSite.class));
  }

  private void attach() {
    detach.run();
    detach = () -> {};
    site()
        .ifPresent(
            site -> {
              Document document = site.document();
              ISelectionProvider provider = editor.getSite().getSelectionProvider();
              Consumer<Change> changes = panel::changed;
              ISelectionChangedListener selections = event -> panel.selected();
              document.addListener(changes);
              provider.addSelectionChangedListener(selections);
              detach =
                  () -> {
                    document.removeListener(changes);
                    provider.removeSelectionChangedListener(selections);
                  };
            });
    panel.loaded();
  }
}
